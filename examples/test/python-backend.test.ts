import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { bundleElement } from '../../scripts/element/bundle.mjs';
import { accessibilityViolations, launchBrowser, watchForFaults } from '../../testing/browser.js';
import { findPython } from '../../testing/find-python.mjs';
import { startProcess } from '../../testing/processes.js';

const folder = mkdtempSync(join(tmpdir(), 'fieldwright-'));
let server;
let browser;
let page;
let faults;

beforeAll(async () => {
  writeFileSync(join(folder, 'fieldwright.js'), (await bundleElement()).code);
  const env = { ...process.env, PORT: '0', ELEMENT_DIR: folder };
  server = await startProcess(findPython(), ['examples/python-backend/app.py'], /(http:\S+) /, { env });
  browser = await launchBrowser();
  page = await browser.newPage();
  faults = watchForFaults(page);
  await page.goto(server.found);
});
afterEach(() => expect(faults).toEqual([]));
afterAll(async () => {
  await browser?.close();
  await server?.stop();
  rmSync(folder, { recursive: true });
});

test("the wizard drives a backend with only Home Assistant's four routes", async () => {
  const wizard = page.locator('fieldwright-flow');
  const press = (name) => wizard.getByRole('button', { name }).click();
  const password = wizard.getByLabel('Password', { exact: true });
  await press('Cancel');
  await press('Start again');

  await wizard.getByLabel('Host').fill('no spaces');
  await password.fill('wrong');
  await press('Submit');
  await expect
    .poll(() => wizard.locator('.fw-field[data-invalid]').textContent())
    .toContain('Hostdoes not match regular expression');
  await wizard.getByLabel('Host').fill('office');
  await press('Submit');
  await wizard.getByText('Wrong password').waitFor();
  expect(await accessibilityViolations(page)).toEqual([]);
  await page.screenshot({ path: '.cache/screenshots/flask.png', fullPage: true });
  await password.fill('printer');
  await press('Submit');
  await wizard.getByText('How should it be watched?').waitFor();
  await page.reload();
  await wizard.getByText('How should it be watched?').waitFor();
  expect(await wizard.getByRole('button', { name: 'Back' }).count()).toBe(0);
  await press('Polling');
  await wizard.getByLabel('Scan interval').selectOption('Seldom');
  await press('Submit');
  await wizard.getByText('office:80, every 300 s is saved.').waitFor();
});

test("the form shows voluptuous's refusal on its field, saves, and comes back filled", async () => {
  const form = page.locator('fieldwright-form');
  await form.getByLabel('Queue').fill('Front desk');
  await form.getByLabel('Paper').selectOption('Letter');
  await form.getByLabel('Queue').press('Enter');
  await expect.poll(() => form.locator('.fw-field[data-invalid]').textContent()).toBe('QueueUse small letters only');
  await form.getByLabel('Queue').fill('front');
  await form.getByRole('button', { name: 'Submit' }).click();
  await form.getByText('Your settings are saved.').waitFor();
  await page.reload();
  expect(await form.getByLabel('Queue').inputValue()).toBe('front');
});

test('a request without the token is refused', async () => {
  const response = await page.request.post(`${server.found}/settings`, { data: { queue: 'a' } });
  expect(response.status()).toBe(403);
});
