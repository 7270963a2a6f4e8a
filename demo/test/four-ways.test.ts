// One wizard on one server, taken to its end by each renderer.
import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { createFlowManager } from 'fieldwright/flow';
import { sqliteStore } from 'fieldwright/flow/sqlite';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { elementScripts, strictPage } from '../../testing/element.js';
import { inPseudoTerminal, KEYS } from '../../testing/terminal.js';
import { field, fill, folder, heading, page, press, startDemo } from './driver.js';

const FIELDWRIGHT = ['--import=tsx', 'packages/terminal/src/cli/main.ts'];
const STRINGS = 'demo/page/database-strings.json';
const CERTIFICATE = join(folder, 'server.crt');
const NAME_TAKEN = 'You already have a connection of this name';
const REFUSED = 'The server refused this user and password';
const COUNTING = 'Counting the rows of each table that you chose in sales.';
/** Neither is on the first page of options, so both must be searched for. */
const TABLES = ['orders', 'visits_2025_12'];

let demo;
let server;
let script;

beforeAll(async () => {
  [demo, script] = await Promise.all([startDemo({ STORE_KEY: '' }), elementScripts()]);
  const status = async () => (await fetch(`${demo.found}/api/database`)).json();
  await vi.waitUntil(async () => (await status()).state !== 'starting', { timeout: 120_000, interval: 250 });
  server = await status();
  writeFileSync(CERTIFICATE, server.certificate);
});
afterAll(() => demo?.stop());

const command = (...more) => [...FIELDWRIGHT, 'run', `${demo.found}/api`, 'database', '--strings', STRINGS, ...more];

async function choose(label, name) {
  await page.getByRole('combobox', { name: label }).fill(name);
  await page.getByRole('option', { name, exact: true }).click();
}

async function clickThrough() {
  await fill({ 'Connection name': 'taken' });
  await page.getByText(NAME_TAKEN).first().waitFor();
  await fill({ 'Connection name': 'Sales', User: 'reader', Password: server.password });
  await page.locator('[type=file]').setInputFiles(CERTIFICATE);
  await expect.poll(() => field('Server certificate').inputValue()).toContain('BEGIN CERTIFICATE');
  await press('Test connection');
  await page.getByText('Connected.').waitFor();
  await press('Next');

  await choose('Schema', 'sales');
  for (const table of TABLES) await choose('Tables', table);
  await page.keyboard.press('Escape');
  await press('Next');

  await heading('Check your answers');
  await page.getByText('visits_2025_12').waitFor();
  await Promise.all([page.getByText(COUNTING).waitFor(), press('Connect')]);
  await heading('All set');
}

async function inReact() {
  await page.goto(demo.found);
  await clickThrough();
}

/** The demo has no such page, so it and its two files are added to the demo's origin. */
async function inElement() {
  const html = `<script src="/fieldwright.js"></script>
    <fieldwright-flow api="/api" handler="database" strings="/strings.json"></fieldwright-flow>`;
  const files = {
    '/plain.html': strictPage(html),
    '/fieldwright.js': script(new Request(`${demo.found}/fieldwright.js`)),
    '/strings.json': new Response(readFileSync(STRINGS)),
  };
  for (const [path, response] of Object.entries(files)) {
    const [headers, body] = [Object.fromEntries(response.headers), await response.text()];
    await page.route(demo.found + path, (route) => route.fulfill({ headers, body }));
  }
  await page.goto(`${demo.found}/plain.html`);
  await clickThrough();
}

/** Answers the first step, pauses, and gives the arguments of the command that is printed to go on. */
async function beginInTerminal() {
  const person = inPseudoTerminal(command());
  await person.answer('Connection name', 'taken');
  await person.answer(NAME_TAKEN, KEYS.ctrlU, 'Sales');
  for (const withDefault of ['Host', 'Port', 'Database']) await person.answer(withDefault);
  await person.answer('User', 'reader');
  await person.answer('Password', 'wrong');
  await person.choose('Server certificate', 'Read');
  await person.answer('Server certificate', CERTIFICATE);
  await person.choose('What next?', 'Test connection');
  await person.answer(REFUSED, KEYS.ctrlU, server.password);
  await person.choose('What next?', 'Test connection');
  await person.sees('Connected.');
  await person.choose('What next?', 'Next');
  await person.isAsked('Schema');
  person.press(KEYS.ctrlC);
  await person.ended();
  await person.sees('fieldwright run');
  expect(person.written()).not.toContain(server.password);
  return /^fieldwright (.*)/m.exec(person.screen())[1].split(' ');
}

async function inTerminal() {
  const person = inPseudoTerminal([...FIELDWRIGHT, ...(await beginInTerminal())]);
  await person.choose('Schema', 'sales');
  for (const table of TABLES) {
    await person.isAsked('Tables');
    person.press(table);
    await person.answer(`› ◻ ${table}\n`);
  }
  await person.answer(`(2) ${TABLES.join(', ')}`);

  await person.sees(`Tables: ${TABLES.join(', ')}`);
  await person.choose('What next?', 'Connect');
  expect(await person.ended()).toEqual({ status: 0, isRestored: true });
  await person.sees('Sales is saved.');
  expect(person.written()).toContain(COUNTING);
  expect(person.written()).not.toContain(server.password);
}

function runAnswers(name) {
  const path = join(folder, 'answers.yaml');
  writeFileSync(
    path,
    `connect:
  name: ${name}
  username: reader
  password: \${DATABASE_PASSWORD}
  certificate: { file: server.crt }
tables:
  schema: sales
  tables: [${TABLES.join(', ')}]
`,
  );
  const env = { ...process.env, DATABASE_PASSWORD: server.password };
  return promisify(execFile)(process.execPath, command('--answers', path), { env });
}

async function fromAnswers() {
  await expect(runAnswers('taken')).rejects.toMatchObject({ code: 1, stderr: expect.stringContaining(NAME_TAKEN) });
  expect(await runAnswers('Sales')).toEqual({ stdout: expect.stringMatching(/^Sales is saved\./), stderr: '' });
}

test('React, the element, the terminal and an answers file save the same entry', { timeout: 240_000 }, async () => {
  // The API gives out no secret, so the entries are read from the server's own file.
  const store = await sqliteStore(join(folder, 'demo.db'));
  onTestFinished(() => store.close());
  const flows = createFlowManager({ flows: [], store }).forUser('demo');
  await runAnswers('Taken');

  const saved = {};
  for (const way of [inReact, inElement, inTerminal, fromAnswers]) {
    await way();
    const [{ id, createdAt, modifiedAt, ...entry }] = (await flows.entries()).filter(({ title }) => title === 'Sales');
    saved[way.name] = entry;
    // The next way takes the same name.
    await fetch(`${demo.found}/api/entry/${id}`, { method: 'DELETE' });
  }

  const { host, port, database, username, password, certificate } = server;
  const login = { host, port, database, username, password, certificate: certificate.trim() };
  // The seed gives these two tables 125 and 33 rows.
  expect(saved.inReact.data).toEqual({ name: 'Sales', ...login, schema: 'sales', tables: TABLES, rows: 158 });
  const same = saved.inReact;
  expect(saved).toEqual({ inReact: same, inElement: same, inTerminal: same, fromAnswers: same });
});
