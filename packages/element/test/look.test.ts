// Preact is not React, so the elements run the suite of every look too, as far as descriptors can ask for it.
import * as v from 'fieldwright';
import { createEntry, defineFlow, form, next, review } from 'fieldwright/flow';
import { serialize } from 'fieldwright/serialize';
import { beforeEach, describe, expect, test } from 'vitest';
import { serveFlow } from '../../flow/test/wizard-flow.js';
import { everyWidget } from '../../react-form/test/every-widget.js';
import { fileOf } from '../../react-form/test/files.js';
import { expectSound } from '../../react-form/test/kits/checks.js';
import { errors } from '../../react-form/test/kits/errors.js';
import { files } from '../../react-form/test/kits/files.js';
import { layout } from '../../react-form/test/kits/layout.js';
import { rows } from '../../react-form/test/kits/rows.js';
import { stages } from '../../react-form/test/kits/stages.js';
import { typing } from '../../react-form/test/kits/typing.js';
import { fields, values } from '../../react-form/test/kits/values.js';
import { wizard } from '../../react-form/test/kits/wizard.js';
import { inStrictPage, json, look, SCRIPT } from './site.js';

const open = inStrictPage();

const site = {
  async form(given) {
    const { schema, fields, initialValues, strings, onSubmit } = typeof given === 'function' ? given({ v }) : given;
    const attributes = `src="/fields" action="/save" ${json('values', initialValues)} ${json('strings', strings)}`;
    const driver = await open(`${SCRIPT}<fieldwright-form ${attributes}></fieldwright-form>`, {
      fields: fields ?? serialize(schema),
      save: onSubmit?.() ?? {},
    });
    await driver.role('button', 'Submit').waitFor();
    await driver.settle();
    return driver;
  },
  wizard(api, { handler, flowId, strings }) {
    const attributes = `api="/api" handler="${handler}" flow-id="${flowId}" ${json('strings', strings)}`;
    return open(`${SCRIPT}<fieldwright-flow ${attributes}></fieldwright-flow>`, { api });
  },
};

async function takePictures(page, name) {
  for (const width of [360, 800]) {
    await page.setViewportSize({ width, height: 600 });
    await page.screenshot({ path: `.cache/screenshots/element-${name}-${width}.png`, fullPage: true });
  }
}

beforeEach(({ task, skip }) => skip(/^a (read-only form|value set from code)/.test(task.name), 'needs a prop'));

for (const topic of [values, typing, files, errors, rows, layout, wizard, stages])
  describe(topic.name, () => topic(site, look));

test('every widget is sound, with errors showing', { timeout: 120_000 }, async () => {
  const form = await site.form({ ...everyWidget, fields });
  await form.press('Submit');
  await form.expectFocus(form.field('Nickname'));
  await expectSound(form, look);
  await takePictures(form.page, 'every-widget');
});

test('a secret that is shown is not spell-checked', async () => {
  const { field, press } = await site.form({ fields: [{ name: 'token', type: 'string', secret: true }] });
  await press('Show: Token');
  expect(await field('Token').evaluate((box) => [box.type, box.spellcheck])).toEqual(['text', false]);
});

test('a colour that is not touched stays unset', async () => {
  const { submit } = await site.form({ fields: [{ name: 'tint', selector: { color_rgb: {} } }] });
  expect(await submit()).toEqual({});
});

test('Markdown, with entities and a table, needs no looser policy', async () => {
  const description = '**&copy; &#169; &notes;**\n\n| a |\n| -: |\n| 1 |';
  const { page } = await site.form({ fields: [], strings: { description } });
  expect(await page.locator('strong').textContent()).toBe('© © &notes;');
  expect(await page.locator('td').evaluate((cell) => getComputedStyle(cell).textAlign)).toBe('right');
});

const tables = Array.from({ length: 250 }, (_, at) => [`t${at}`, `Table ${at}`]);

const exportFlow = defineFlow({
  handler: 'export',
  stages: ['tables', 'review'],
  start: 'tables',
  steps: {
    tables: form({
      stage: 'tables',
      schema: v.schema({
        name: v.required(String, { check: 'free' }),
        schema: v.required(String, { source: 'schemas' }),
        tables: v.required([String], { source: 'tables', dependsOn: ['schema'] }),
        logo: v.required(v.file()),
      }),
      checks: { free: ({ value }) => (value === 'taken' ? 'name_taken' : undefined) },
      sources: {
        schemas: () => ({ shop: 'Shop', blog: 'Blog' }),
        tables: {
          search: ({ query }) => ({ options: tables.filter(([, label]) => label.includes(query)).slice(0, 100) }),
          find: ({ values }) => tables.filter(([value]) => values.includes(value)),
        },
      },
      actions: { test: { needs: ['schema'], run: () => ({ message: 'it_works' }) } },
      submit: ({ input }) => next('check', input),
    }),
    check: review({
      stage: 'review',
      lastStep: true,
      submit: ({ state }) => createEntry({ title: 'It', data: state }),
    }),
  },
});

test('a flow with a check, live options, an action, a file and a review', { timeout: 120_000 }, async () => {
  const { id, flows, backend } = await serveFlow(exportFlow);
  const form = await site.wizard(backend, { handler: 'export', flowId: id });
  const { page, field, role, press } = form;
  await field('Name').fill('taken');
  await page.keyboard.press('Tab');
  await expect.poll(form.alerts).toEqual(['Name taken']);
  await field('Name').fill('nightly');
  await role('combobox', 'Schema').click();
  await role('option', 'Shop').click();
  await press('Test');
  await page.getByText('It works').waitFor();
  await field('Logo').setInputFiles(fileOf('logo.png', 'abc', 'image/png'));
  await role('combobox', 'Tables').pressSequentially('e 24');
  await role('option', 'Table 249').waitFor();
  await expectSound(form, look);
  await takePictures(page, 'live');
  await role('option', 'Table 249').click();
  await page.keyboard.press('Escape');
  await press('Next');
  await page.getByRole('definition').getByText('logo.png').waitFor();
  await expectSound(form, look);
  await takePictures(page, 'review');
  await press('Finish');
  await form.expectFocus(role('heading', 'All set'));
  const logo = { name: 'logo.png', type: 'image/png', data: 'YWJj' };
  expect((await flows.entries())[0].data).toEqual({ name: 'nightly', schema: 'shop', tables: ['t249'], logo });
});
