// Does what docs/guide.md tells its reader to do, with the packed package and the demo's database.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { startDatabase } from '../demo/server/postgres/server.js';
import { accessibilityViolations, launchBrowser, watchForFaults } from '../testing/browser.js';
import { followGuide, writeFiles } from '../testing/guide.js';
import { installPackage, run } from '../testing/packed.js';
import { freePort, startProcess } from '../testing/processes.js';

// Inside the checkout, so that the app finds the other packages without a download.
const app = resolve('.cache/guide');
const guide = readFileSync('docs/guide.md', 'utf8');
const files = followGuide().at(-1);

beforeAll(async () => {
  rmSync(app, { recursive: true, force: true });
  writeFiles(app, files);
  writeFileSync(join(app, 'package.json'), '{ "name": "connector" }');
  await run(app, 'sh', '-c', /^npm pkg set .*/m.exec(guide)[0]);
  await installPackage(app);
});

test('the guide installs every package that its code imports', () => {
  const installed = [...guide.matchAll(/^npm install (.*)/gm)].flatMap(([, names]) => names.split(' '));
  const imports = Object.values(files)
    .join('\n')
    .matchAll(/ from '((?:@[\w-]+\/)?[\w-]+)['/]/g);
  const missing = [...imports].map(([, name]) => name).filter((name) => !installed.includes(name));
  expect(new Set(missing)).toEqual(new Set(['fieldwright']));
});

test('its `npm test` passes', { timeout: 180_000 }, async () => {
  // Vitest would otherwise take the settings of the checkout, which lead to the sources.
  writeFileSync(join(app, 'vitest.config.js'), 'export default {};');
  expect(await run(app, 'npm', 'test', '--', '--no-color')).toMatch(/Tests +3 passed/);
});

test('its app connects a database, over a restart, and changes the password', { timeout: 240_000 }, async () => {
  const folder = mkdtempSync(join(tmpdir(), 'fieldwright-'));
  const database = await startDatabase(join(folder, 'postgres'));
  const browser = await launchBrowser();
  const env = { ...process.env, PORT: `${await freePort()}` };
  const start = () => startProcess(process.execPath, ['--import=tsx', 'server.ts'], /(http:\S+)\s/, { cwd: app, env });
  let server;
  onTestFinished(async () => {
    await Promise.all([browser.close(), server?.stop(), database.stop()]);
    rmSync(folder, { recursive: true });
  });
  await run(app, 'npm', 'exec', '--no', 'vite', 'build');
  server = await start();
  await database.settled;

  const page = await browser.newPage();
  const faults = watchForFaults(page);
  const field = (label) => page.getByLabel(label, { exact: true });
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  const see = (text) => page.getByText(text).waitFor();
  const { port, password, certificate } = database.status();
  await page.goto(server.found);
  const login = { 'Connection name': 'Shop', Port: `${port}`, Database: 'shop', User: 'reader', Password: 'wrong' };
  for (const [label, text] of Object.entries(login)) await field(label).fill(text);
  await field('Server certificate').fill(certificate);
  await press('Test connection');
  await see('The server refused this user and password');
  await field('Password').fill(password);
  await press('Test connection');
  await see('The connection works.');
  expect(await accessibilityViolations(page)).toEqual([]);
  await press('Next');
  for (const [label, name] of Object.entries({ Schema: 'sales', Tables: 'orders' })) {
    await page.getByRole('combobox', { name: label }).fill(name);
    await page.getByRole('option', { name, exact: true }).click();
  }
  await page.keyboard.press('Escape');
  await press('Next');
  await see('Check your answers');

  await server.stop();
  server = await start();
  await page.reload();
  await press('Connect');
  await see(`Shop at 127.0.0.1:${port}, 125 rows`);

  await database.rotatePassword();
  await press('Change password');
  await field('New password').fill(password);
  await press('Save');
  await see('The server refused this user and password');
  await field('New password').fill(database.status().password);
  await press('Save');
  await see('Shop is saved.');
  await press('Add a connection');
  await field('Connection name').fill('Shop');
  await see('You already have a connection of this name');
  expect(faults).toEqual([]);
});
