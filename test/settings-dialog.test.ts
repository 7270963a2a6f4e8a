// A settings dialog in MUI with a Zod schema, as a new user writes it, built from the packed package.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import * as vite from 'vite';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { accessibilityViolations, launchBrowser, watchForFaults } from '../testing/browser.js';
import { codeBlocks } from '../testing/markdown.js';
import { installPackage, run } from '../testing/packed.js';
import { serveLocally } from '../testing/serve.js';

const SOURCE = 'test/settings-dialog';
// Inside the checkout, so that the app finds React, MUI and Zod without a download.
const app = resolve('.cache/settings-dialog');

beforeAll(async () => {
  rmSync(app, { recursive: true, force: true });
  cpSync(SOURCE, app, { recursive: true });
  writeFileSync(join(app, 'package.json'), '{ "type": "module", "private": true }');
  await installPackage(app);
});

test.each([
  ['cast', /\bas\s|\bany\b|@ts-|[\w)\]]!(?!=)/],
  ['DOM query', /querySelector|getElements?By|\.closest\(|\.elements\b|document\.forms|\bref=/],
  ['CSS', /fw-|\.css|<style|\b(sx|style|className)=|styled|GlobalStyles|styleOverrides/],
])('the app has no %s', (_, pattern) => {
  const lines = readdirSync(SOURCE).flatMap((name) => readFileSync(join(SOURCE, name), 'utf8').split('\n'));
  expect(lines.filter((line) => pattern.test(line))).toEqual([]);
});

test('the dialog is the example of the docs', () => {
  const [{ code }] = codeBlocks(readFileSync('docs/mui.md', 'utf8'));
  expect(code).toBe(readFileSync(join(SOURCE, 'settings-dialog.tsx'), 'utf8'));
});

test('the app type-checks', { timeout: 180_000 }, async () => {
  expect(await run(app, process.execPath, resolve('node_modules/typescript/bin/tsc'))).toBe('');
});

test('plain Node imports the kit, and renders a form with it', async () => {
  const program = `
    import { SchemaForm } from 'fieldwright/react';
    import { muiKit } from 'fieldwright/react/mui';
    import { createElement } from 'react';
    import { renderToString } from 'react-dom/server';
    const fields = [{ name: 'host', type: 'string', default: 'db.example' }];
    console.log(renderToString(createElement(SchemaForm, { ...muiKit, fields, onSubmit() {} })));`;
  const html = await run(app, process.execPath, '--input-type=module', '--eval', program);
  expect(html).toMatch(/<input[^>]*MuiOutlinedInput-input[^>]*value="db.example"/);
});

describe('built with Vite, in Chromium', () => {
  let browser;
  let files;
  beforeAll(async () => {
    const { output } = await vite.build({ root: app, configFile: false, logLevel: 'error', build: { write: false } });
    files = new Map(output.map(({ fileName, code, source }) => [`/${fileName}`, code ?? source]));
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());

  async function openDialog() {
    const saves = [];
    const server = await serveLocally(async (request) => {
      if (request.method === 'PUT') return Response.json(saves.push(await request.json()));
      const script = files.get(new URL(request.url).pathname);
      const headers = { 'content-type': script ? 'text/javascript' : 'text/html' };
      return new Response(script ?? files.get('/index.html'), { headers });
    });
    const page = await browser.newPage();
    const faults = watchForFaults(page);
    onTestFinished(async () => {
      await page.close().finally(server.close);
      expect(faults).toEqual([]);
    });
    await page.goto(server.url);
    const button = (name) => page.getByRole('button', { name });
    await button('Settings').click();
    return { page, saves, button, field: (name) => page.getByRole('textbox', { name }) };
  }

  test('host and port share a row, and the slug follows the name key by key', async () => {
    const { page, field } = await openDialog();
    const [host, port] = [await field('Host').boundingBox(), await field('Port').boundingBox()];
    expect([port.y, port.x > host.x + host.width, Math.round(host.width / port.width)]).toEqual([host.y, true, 2]);

    await field('Name').press('Home');
    for (const [key, slug] of Object.entries({ S: 'sotter', e: 'seotter', a: 'seaotter', ' ': 'sea-otter' })) {
      await page.keyboard.type(key);
      await expect.poll(() => field('Slug').inputValue()).toBe(slug);
    }
    await field('Slug').fill('mine');
    await field('Name').fill('River Otter');
    await page.screenshot({ path: '.cache/screenshots/settings-dialog.png', animations: 'disabled' });
    expect(await accessibilityViolations(page)).toEqual([]);
    expect(await field('Slug').inputValue()).toBe('mine');
  });

  test('Reset, in the footer, takes back edits and errors', async () => {
    const { page, field, button, saves } = await openDialog();
    const disabled = () => Promise.all([button('Reset').isDisabled(), button('Save').isDisabled()]);
    expect(await disabled()).toEqual([true, true]);
    await field('Name').fill('Beaver');
    await field('Slug').fill('Not a slug');
    await button('Save').click();
    expect(await page.getByRole('alert').textContent()).toBe('Use small letters, digits and hyphens');
    await button('Reset').click();
    await expect.poll(disabled).toEqual([true, true]);
    expect([await field('Name').inputValue(), await field('Slug').inputValue()]).toEqual(['Otter', 'otter']);
    expect([await page.getByRole('alert').count(), saves]).toEqual([0, []]);
  });

  test("Save, in the footer, sends the schema's output, which the dialog then opens with", async () => {
    const { page, field, button, saves } = await openDialog();
    await field('Name').fill('Sea Otter');
    await field('Port').fill('6432');
    await page.getByRole('combobox', { name: 'Visibility' }).click();
    await page.getByRole('option', { name: 'public' }).click();
    await button('Save').click();
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    expect(saves).toEqual([
      { name: 'Sea Otter', slug: 'sea-otter', host: 'db.example', port: 6432, visibility: 'public' },
    ]);
    await button('Settings').click();
    expect([await field('Slug').inputValue(), await button('Save').isDisabled()]).toEqual(['sea-otter', true]);
  });
});
