// Programs written against a release keep compiling and running against the built package. They are never edited: a
// failure here is a broken promise. RELEASED_PACKAGE names another built checkout to run them against.
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchBrowser, watchForFaults } from '../testing/browser.js';
import { startPostgres } from '../testing/postgres.js';
import { serveLocally } from '../testing/serve.js';
import { buildSite, reactAliases } from '../testing/site.js';

/** Each release, with the SHA-256 of its programs. */
const RELEASES = [['afe9fcf', 'bc80782fa6ebeef0ca568b1470a1a256e2bae4025d1ec606ac2087036826d329']];

// Inside the checkout, so that the package finds its dependencies and the programs their peers.
const app = resolve('.cache/released');
const installed = join(app, 'node_modules/fieldwright');
const TSCONFIG = {
  compilerOptions: {
    strict: true,
    target: 'ES2022',
    lib: ['ES2023', 'DOM', 'DOM.Iterable'],
    module: 'NodeNext',
    jsx: 'react-jsx',
    skipLibCheck: true,
    types: ['node'],
  },
  include: ['*', resolve('testing/assets.d.ts')],
};

/** Runs a script, and gives what it printed if it failed. */
const failureOf = (cwd, ...args) =>
  promisify(execFile)(process.execPath, args, { cwd }).then(
    () => undefined,
    ({ message, stdout }) => `${message}${stdout}`,
  );

let browser;
let postgres;
beforeAll(async () => {
  rmSync(app, { recursive: true, force: true });
  mkdirSync(installed, { recursive: true });
  writeFileSync(join(app, 'package.json'), '{ "type": "module", "private": true }');
  const other = process.env.RELEASED_PACKAGE;
  cpSync(join(other ?? '.', 'package.json'), join(installed, 'package.json'));
  if (other) cpSync(join(other, 'dist'), join(installed, 'dist'), { recursive: true });
  else await promisify(execFile)(process.execPath, ['scripts/build.mjs', join(installed, 'dist')]);
  browser = await launchBrowser();
  postgres = await startPostgres();
});
afterAll(() => Promise.all([browser?.close(), postgres?.stop()]));

describe.each(RELEASES)('the programs of %s', (release, digest) => {
  const source = join('test/released', release);
  const folder = join(app, release);
  const files = readdirSync(source).sort();
  const textOf = (name) => readFileSync(join(source, name), 'utf8').replaceAll('\r\n', '\n');
  const compiled = (kind) =>
    files.filter((name) => name.includes(`.${kind}.`)).map((name) => name.replace(/tsx?$/, 'js'));
  let typeErrors;

  beforeAll(async () => {
    cpSync(source, folder, { recursive: true });
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(TSCONFIG));
    typeErrors = await failureOf(folder, resolve('node_modules/typescript/bin/tsc'));
  });

  test('are as they were written', () => {
    const contents = JSON.stringify(files.map((name) => [name, textOf(name)]));
    expect(createHash('sha256').update(contents).digest('hex')).toBe(digest);
  });

  test('type-check', () => {
    expect(typeErrors).toBeUndefined();
  });

  test.each(compiled('node'))('%s runs in Node', async (name) => {
    expect(await failureOf(folder, name, await postgres.createDatabase())).toBeUndefined();
  });

  test.each(compiled('vitest'))('%s passes in Vitest', async (name) => {
    writeFileSync(join(folder, 'vitest.config.mjs'), `export default { test: { include: ['${name}'] } };`);
    expect(await failureOf(folder, resolve('node_modules/vitest/vitest.mjs'), 'run')).toBeUndefined();
  });

  test.each(
    compiled('page').flatMap((name) => [
      [name, 18],
      [name, 19],
    ]),
  )('%s runs in Chromium, with React %i', async (name, major) => {
    const server = await serveLocally(await buildSite(join(folder, name), { alias: reactAliases(major) }));
    const page = await browser.newPage();
    onTestFinished(() => page.close().then(server.close));
    const faults = watchForFaults(page);
    await page.goto(server.url);
    const outcome = await page.evaluate(() => window.finished?.then(() => 'finished'));
    expect({ outcome, faults }).toEqual({ outcome: 'finished', faults: [] });
  });
});
