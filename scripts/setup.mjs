// Installs what a fresh clone lacks: the dependencies, and with --test, --browser, --database or --other-browsers
// also the programs that the demo, the tests and the benchmarks drive. It is plain JavaScript because it runs before
// anything is installed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { findChromium } from '../testing/find-chromium.mjs';
import { findFirefox } from '../testing/find-firefox.mjs';
import { findPostgres, NO_POSTGRES, POSTGRES_PREFIX } from '../testing/find-postgres.mjs';
import { placesOnPath } from '../testing/find-program.mjs';
import { findPython, VENV, VENV_PYTHON } from '../testing/find-python.mjs';
import { findMiniBrowser, findWebKitDriver, findXvfb } from '../testing/find-webkit.mjs';

/** @type {(command: string, ...args: string[]) => boolean} */
function run(command, ...args) {
  console.log(`Set-up: ${command} ${args.join(' ')}`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return spawnSync(command, args, { stdio: 'inherit', env, shell: process.platform === 'win32' }).status === 0;
}

/** @type {(message: string) => never} */
function stop(message) {
  console.error(`Set-up failed: ${message}`);
  process.exit(1);
}

/**
 * Only as root, as in a container: no one's own machine is changed without their asking.
 * @type {(...names: string[]) => boolean}
 */
const installFromDebian = (...names) =>
  process.getuid?.() === 0 &&
  existsSync('/usr/bin/apt-get') &&
  run('apt-get', 'update', '-qq') &&
  run('apt-get', 'install', '-y', '-qq', '--no-install-recommends', ...names);

const stamp = 'node_modules/.lock-hash';
const lockHash = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');
if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== lockHash) {
  if (!run('npm', 'ci', '--include=dev')) stop('the dependencies could not be installed.');
  writeFileSync(stamp, lockHash);
}

const isForTests = process.argv.includes('--test');
const isForOtherBrowsers = process.argv.includes('--other-browsers');
const needsChromium = isForTests || isForOtherBrowsers || process.argv.includes('--browser');

if (needsChromium && !(await findChromium())) {
  if (!installFromDebian('chromium')) run('npx', 'playwright-core', 'install', 'chromium', '--no-shell');
  if (!(await findChromium())) stop('no Chromium. Install it, or set CHROMIUM_PATH to Chromium or Chrome.');
}

if (isForTests && !findPython()) {
  if (!installFromDebian('python3-flask', 'python3-voluptuous-serialize') && run('python3', '-m', 'venv', VENV)) {
    run(VENV_PYTHON, '-m', 'pip', 'install', 'flask', 'voluptuous-serialize');
  }
  if (!findPython())
    stop('no Python 3.10 or later with Flask and voluptuous-serialize. Install them, or set PYTHON to one.');
}

function installPostgresFromCondaForge() {
  const conda = placesOnPath('micromamba', 'mamba', 'conda').find((path) => existsSync(path));
  if (conda)
    run(conda, 'create', '-y', '-q', '-p', POSTGRES_PREFIX, '--override-channels', '-c', 'conda-forge', 'postgresql');
}

if ((isForTests || process.argv.includes('--database')) && !findPostgres()) {
  if (!installFromDebian('postgresql')) installPostgresFromCondaForge();
  // The demo goes on without it, and the page that needs it says what is missing.
  if (isForTests && !findPostgres()) stop(NO_POSTGRES);
}

const OTHER_BROWSERS = [
  { name: 'Firefox', find: findFirefox, debian: 'firefox-esr', variable: 'FIREFOX_PATH' },
  { name: 'WebKitWebDriver', find: findWebKitDriver, debian: 'webkit2gtk-driver', variable: 'WEBKIT_DRIVER_PATH' },
  { name: 'MiniBrowser', find: findMiniBrowser, debian: 'webkit2gtk-driver', variable: 'MINIBROWSER_PATH' },
  { name: 'Xvfb', find: findXvfb, debian: 'xvfb', variable: 'XVFB_PATH' },
];

function installOtherBrowsers() {
  const findMissing = () => OTHER_BROWSERS.filter(({ find }) => !find());
  const packages = [...new Set(findMissing().map(({ debian }) => debian))];
  if (packages.length > 0) installFromDebian(...packages);
  const missing = findMissing();
  if (missing.length === 0) return;
  const lines = [
    `no ${missing.map(({ name }) => name).join(', ')}.`,
    `On Debian, run: sudo apt-get install ${packages.join(' ')}`,
    `Elsewhere, install the same, and set ${missing.map(({ variable }) => variable).join(', ')} if they are not found.`,
  ];
  if (process.platform !== 'linux') lines.push('WebKitGTK needs Linux, so run these tests in a Debian container.');
  stop(lines.join('\n'));
}

if (isForOtherBrowsers) installOtherBrowsers();
