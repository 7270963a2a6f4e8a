import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { freePort } from '../../testing/processes.js';
import { errorAt, field, fill, heading, inspect, LOOKS, page, press, startDemo } from './driver.js';

let env;
let demo;

const getJson = async (path) => (await fetch(`${demo.found}/api/${path}`)).json();

async function start() {
  demo = await startDemo(env);
  await vi.waitUntil(async () => (await getJson('database')).state !== 'starting', { timeout: 120_000, interval: 250 });
}

beforeAll(async () => {
  env = { PORT: `${await freePort()}` };
  await start();
});
afterAll(() => demo?.stop());

const combobox = (name) => page.getByRole('combobox', { name });
const option = (name) => page.getByRole('option', { name, exact: true });
const shownPassword = () => page.locator('dt:text-is("Password") + dd').innerText();
const connection = (name) =>
  page.getByRole('region', { name: 'Connections' }).getByRole('listitem').filter({ hasText: name });

/** Downloads the certificate from the page, and gives that file to the form. */
async function chooseCertificate() {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'Download certificate' }).click(),
  ]);
  const buffer = readFileSync(await download.path());
  await page.locator('[type=file]').setInputFiles({ name: download.suggestedFilename(), mimeType: '', buffer });
  await expect.poll(() => field('Server certificate').inputValue()).toContain('BEGIN CERTIFICATE');
}

async function fillLogin(name) {
  await fill({ 'Connection name': name, User: 'reader', Password: await shownPassword() });
  await chooseCertificate();
}

async function choose(label, text, name = text) {
  await combobox(label).fill(text);
  await option(name).click();
}

test('the flow is under 150 lines', () => {
  expect(readFileSync('demo/server/flows/database.ts', 'utf8').split('\n').length).toBeLessThan(150);
});

test('a connection is made, with a reload and a restart, and gets a new password', { timeout: 240_000 }, async () => {
  await page.goto(demo.found);
  await fillLogin('Orders');
  const [host, port] = await Promise.all(['Host', 'Port'].map((label) => field(label).boundingBox()));
  expect(host.y).toBe(port.y);
  await field('Password').fill('wrong');
  await press('Test connection');
  await expect.poll(() => errorAt('Password')).toBe('The server refused this user and password');

  await page.reload();
  expect(await field('Connection name').inputValue()).toBe('Orders');
  await expect.poll(() => field('Server certificate').inputValue()).toContain('BEGIN CERTIFICATE');
  expect(await field('Password').inputValue()).toBe('');
  const password = await shownPassword();
  await field('Password').fill(password);
  await press('Next');

  await choose('Schema', 'sales');
  await combobox('Tables').click();
  await option('carts').waitFor();
  expect(await option('orders').count()).toBe(0);
  await choose('Tables', 'orders');

  await demo.stop('SIGKILL');
  await start();
  await choose('Tables', 'visits_2025_1', 'visits_2025_12');
  await page.keyboard.press('Escape');
  await press('Next');
  await heading('Check your answers');
  await page.reload();
  await page.getByText('visits_2025_12').waitFor();
  expect(await page.locator('.middle').innerHTML()).not.toContain(password);
  expect(await page.evaluate(() => JSON.stringify([localStorage, sessionStorage]))).not.toContain(password);

  await press('Edit: Where is the database?');
  await field('Connection name').fill('Sales');
  await press('Next');
  await page.getByRole('button', { name: 'Remove: orders' }).waitFor();
  await press('Next');
  await press('Connect');
  await heading('All set');
  // The seed gives these two tables 125 and 33 rows.
  await connection('Sales').getByText('2 tables of sales, 158 rows').waitFor();

  await press('Add a connection');
  await field('Connection name').fill('sales');
  await expect.poll(() => errorAt('Connection name')).toBe('You already have a connection of this name');

  await press('Rotate password');
  await expect.poll(shownPassword).not.toBe(password);
  await press('Change password: Sales');
  await field('New password for reader').fill(password);
  await press('Save');
  await expect.poll(() => errorAt('New password for reader')).toBe('The server refused this user and password');
  await page.reload();
  await field('New password for reader').fill(await shownPassword());
  await press('Save');
  await page.getByText('Sales is saved.').waitFor();

  // The login works only if the entry has the new password, which the form is not sent.
  await press('Reconfigure: Sales');
  await field('Connection name').waitFor();
  expect(await field('Password').inputValue()).toBe('');
  await press('Test connection');
  await page.getByText('Connected.').waitFor();
  await field('Host').fill('localhost');
  await press('Test connection');
  await expect.poll(() => errorAt('Password')).toContain('Enter this again');
  await press('Delete: Sales');
  await page.getByText('Finish the wizard').waitFor();
});

test('another port is refused at its field, and is not connected to', async () => {
  let connections = 0;
  const other = createServer((socket) => {
    connections += 1;
    socket.destroy();
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void other.close());
  await once(other, 'listening');
  await page.goto(demo.found);
  await fillLogin('Elsewhere');
  for (const button of ['Test connection', 'Next']) {
    await field('Port').fill('');
    await field('Port').fill(`${other.address().port}`);
    await press(button);
    await expect
      .poll(() => errorAt('Port'))
      .toBe(`The demo connects only to its own port, ${(await getJson('database')).port}`);
  }
  expect(connections).toBe(0);
});

test.for(LOOKS)('every step works in the look $title', { timeout: 180_000 }, async ({ title, id, box }) => {
  const name = `Shop in ${title}`;
  await page.goto(demo.found);
  await press(title);
  await field('Connection name').and(page.locator(box)).waitFor();
  await fillLogin(name);
  await press('Test connection');
  await page.getByText('Connected.').waitFor();
  await inspect(`database-${id}-connect`);
  await press('Next');

  await choose('Schema', 'uploads');
  for (const table of ['50% sale 2020', 'Q4 "final" forecast 2024', "O'Brien's leads 2016"])
    await choose('Tables', table);
  await page.keyboard.press('Escape');
  await inspect(`database-${id}-tables`);
  await press('Next');
  await page.getByText("O'Brien's leads 2016").waitFor();
  await heading('Check your answers');
  await inspect(`database-${id}-review`);
  await Promise.all([page.getByRole('progressbar').waitFor(), press('Connect')]);
  await connection(name).getByText('3 tables of uploads').waitFor();
  await inspect(`database-${id}-done`);

  await press(`Change password: ${name}`);
  await field('New password for reader').fill(await shownPassword());
  await inspect(`database-${id}-password`);
  await press('Save');
  await page.getByText(`${name} is saved.`).waitFor();
  await press(`Delete: ${name}`);
  await connection(name).waitFor({ state: 'detached' });
});
