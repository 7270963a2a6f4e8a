// What both elements take from their page: the script, texts and styles.
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { listCatalogs } from '../../../scripts/element/bundle.mjs';
import { inStrictPage, json, SCRIPT } from './site.js';

const open = inStrictPage();
const fields = [{ name: 'host', type: 'string', required: true }];
const tag = (more = '') => `<fieldwright-form src="/fields" ${more}></fieldwright-form>`;
const MODULE = '<script type="module" src="/fieldwright.js"></script>';
const code = (text) => () => new Response(text, { headers: { 'content-type': 'text/javascript' } });

test.each([
  ['as a module', MODULE],
  ['three times', SCRIPT + SCRIPT + MODULE],
])('the script may be loaded %s, and adds no global', async (_, scripts) => {
  const before = '<script src="/before"></script>';
  const form = await open(before + tag() + scripts, { fields, before: code('kit.names = Object.keys(window)') });
  expect(await form.page.evaluate('Object.keys(window).filter((name) => !kit.names.includes(name))')).toEqual([]);
  await form.field('Host').fill('a');
  expect(await form.submit()).toEqual({ host: 'a' });
});

test('properties that were set before the script ran count, ahead of attributes, and can be set again', async () => {
  const early = code(`Object.assign(document.querySelector('fieldwright-form'), {
    src: '/fields', strings: { data: { host: 'Early' } }, values: { host: 'a' }, messages: { submit: 'Go' } })`);
  const html = `<fieldwright-form ${json('strings', {})}></fieldwright-form><script src="/early"></script>${SCRIPT}`;
  const { page, field, role } = await open(html, { fields, early });
  await role('button', 'Go').waitFor();
  await page.locator('fieldwright-form').evaluate((element) => {
    element.strings = { data: { host: 'Late' } };
  });
  expect(await field('Late').inputValue()).toBe('a');
});

test('texts come from an address, and a slow answer does not replace a later one', async () => {
  let release;
  const held = new Promise((resolve) => {
    release = () => resolve(Response.json({ data: { host: 'Slow' } }));
  });
  const routes = { fields, slow: () => held, quick: { data: { host: 'Quick' } }, words: { submit: 'Go' } };
  const { page, field, role } = await open(SCRIPT + tag('strings="/slow" messages="/words"'), routes);
  await role('button', 'Go').waitFor();
  await page.locator('fieldwright-form').evaluate((element) => element.setAttribute('strings', '/quick'));
  await field('Quick').waitFor();
  await Promise.all([page.waitForEvent('requestfinished'), release()]);
  await field('Quick').fill('a');
  expect(await field('Slow').count()).toBe(0);
});

test.each([
  [`strings="{'a': 1}"`, '"strings" cannot be read'],
  ['strings="/missing"', '/missing answered 404'],
  ['headers="[]"', 'not a JSON object'],
  ['lang="no such"', 'is no language tag'],
])('%s is logged, and the form goes on without it', async (attribute, cause) => {
  const { field, faults } = await open(SCRIPT + tag(attribute), { fields });
  await field('Host').waitFor();
  await expect.poll(() => faults).toContainEqual(expect.stringContaining(cause));
  expect(faults.splice(0).filter((fault) => !fault.includes(cause))).toEqual([]);
});

test.each(listCatalogs())('the catalog $tag has a script, which may come last', async ({ tag: lang, source }) => {
  const [catalog] = Object.values(await import(resolve(source)));
  const { page } = await open(`${SCRIPT}${tag(`lang="${lang}"`)}`, { fields });
  const label = () => page.locator('[type=submit]').textContent();
  expect(await label()).toBe('Submit');
  await page.evaluate(`import('/lang/${lang}.js').then(() => {})`);
  await expect.poll(label).toBe(catalog.submit);
});

test("the language follows the page's, in any region, and messages go ahead of its catalog", async () => {
  const html = `<script src="/lang/de.js"></script>${SCRIPT}${tag(json('messages', { submit: 'Los' }))}`;
  const { page, press, alerts } = await open(html, { fields });
  await press('Los');
  await expect.poll(alerts).toEqual(['Fill in this field']);
  await page.evaluate('document.documentElement.lang = "de_AT"');
  await expect.poll(alerts).toEqual(['Füllen Sie dieses Feld aus']);
});

test('variables work from the root of the page and from the element, and no other style gets in', async () => {
  const { page } = await open(SCRIPT + tag() + tag('id="own"'), { fields });
  await page.evaluate(() => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(`:root { --fw-accent: rgb(1, 2, 3) } #own { --fw-accent: rgb(4, 5, 6); --fw-radius: 1px }
      button { border-radius: 9px !important }`);
    document.adoptedStyleSheets = [sheet];
  });
  const styles = () =>
    page
      .locator('[type=submit]')
      .evaluateAll((all) => all.map((each) => getComputedStyle(each)).map((s) => [s.backgroundColor, s.borderRadius]));
  await page.mouse.move(0, 0);
  await expect.poll(styles).toEqual([
    ['rgb(1, 2, 3)', '8px'],
    ['rgb(4, 5, 6)', '1px'],
  ]);
});
