// Installs what a fresh clone lacks: the dependencies, and with --test or --browser also the programs that tests
// and benchmarks drive. It is plain JavaScript because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { findChromium } from '../testing/find-chromium.mjs';
import { findPython, VENV, VENV_PYTHON } from '../testing/find-python.mjs';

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
 * @type {(name: string) => boolean}
 */
const installDebianPackage = (name) =>
  process.getuid?.() === 0 &&
  existsSync('/usr/bin/apt-get') &&
  run('apt-get', 'update', '-qq') &&
  run('apt-get', 'install', '-y', '-qq', '--no-install-recommends', name);

const stamp = 'node_modules/.lock-hash';
const lockHash = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');
if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== lockHash) {
  if (!run('npm', 'ci', '--include=dev')) stop('the dependencies could not be installed.');
  writeFileSync(stamp, lockHash);
}

const isForTests = process.argv.includes('--test');

if ((isForTests || process.argv.includes('--browser')) && !(await findChromium())) {
  if (!installDebianPackage('chromium')) run('npx', 'playwright-core', 'install', 'chromium', '--no-shell');
  if (!(await findChromium())) stop('no Chromium. Install it, or set CHROMIUM_PATH to Chromium or Chrome.');
}

if (isForTests && !findPython()) {
  if (!installDebianPackage('python3-voluptuous-serialize') && run('python3', '-m', 'venv', VENV)) {
    run(VENV_PYTHON, '-m', 'pip', 'install', 'voluptuous-serialize');
  }
  if (!findPython()) stop('no Python 3.10 or later with voluptuous-serialize. Install it, or set PYTHON to one.');
}
