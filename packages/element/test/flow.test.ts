import * as v from 'fieldwright';
import { createEntry, createFlowManager, defineFlow, form, memoryStore, updateEntry } from 'fieldwright/flow';
import { flowApi } from 'fieldwright/flow/http';
import { expect, test } from 'vitest';
import { inStrictPage, json, SCRIPT } from './site.js';

const open = inStrictPage();
const tag = (attributes) => `<fieldwright-flow api="/api" ${attributes}></fieldwright-flow>`;

function serve() {
  const steps = {
    naming: form({
      schema: v.schema({ name: v.required(String) }),
      submit: ({ input }) => createEntry({ title: input.name, data: input }),
    }),
    dim: form({ schema: v.schema({ level: v.int() }), submit: ({ input }) => updateEntry({ data: input }) }),
  };
  const flows = ['lamp', 'fan'].map((handler) => defineFlow({ handler, start: 'naming', entrySteps: ['dim'], steps }));
  const manager = createFlowManager({ flows, store: memoryStore() });
  const { fetch } = flowApi(manager, { authenticate: () => 'a' });
  const requests = [];
  const api = (request) => {
    requests.push(request);
    return fetch(request);
  };
  return { api, requests, user: manager.forUser('a') };
}

test('two wizards each tell the page of their steps and their end, and send their headers', async () => {
  const { api, requests } = serve();
  const headers = json('headers', { 'X-CSRFToken': 'token' });
  const html = tag(`id="a" handler="lamp" ${headers}`) + tag(`id="b" handler="fan" heading-level="3" ${headers}`);
  const { page, field, role, events } = await open(SCRIPT + html, { api });
  await field('Name', page.locator('#a')).fill('Desk');
  await page.keyboard.press('Enter');
  await page.getByText('Desk is saved.').waitFor();
  await role('button', 'Cancel', page.locator('#b')).click();
  await page.getByRole('heading', { level: 3, name: 'Setup has ended' }).waitFor();
  const from = async (id) => (await events()).filter((event) => event.from === id);
  expect(await from('a')).toMatchObject([
    { type: 'step', detail: { step_id: 'naming' } },
    { type: 'step', detail: { type: 'create_entry' } },
    { type: 'done', detail: { title: 'Desk', entry_id: expect.any(String) } },
  ]);
  expect((await from('b')).at(-1)).toMatchObject({ type: 'abort', detail: { reason: 'cancelled' } });
  expect(new Set(requests.map((request) => request.headers.get('x-csrftoken')))).toEqual(new Set(['token']));
});

test('attributes that change together start one flow, at the step of an entry', async () => {
  const { api, user } = serve();
  const { result } = await user.submit((await user.start('fan')).flow_id, { name: 'Hall' });
  const { page, field } = await open(SCRIPT + tag('handler="lamp" entry-id="" step=""'), { api });
  await field('Name').waitFor();
  await page.locator('fieldwright-flow').evaluate((element, entryId) => {
    Object.assign(element, { handler: 'fan', entryId });
    element.setAttribute('step', 'dim');
  }, result.entry_id);
  await field('Level').fill('3');
  await page.keyboard.press('Enter');
  await expect.poll(async () => (await user.entries())[0].data).toEqual({ name: 'Hall', level: 3 });
  expect((await user.list()).map(({ handler }) => handler)).toEqual(['lamp']);
});

test('moved, it stays as it is; removed and put back, it resumes with what was typed', async () => {
  const { api, user } = serve();
  const { page, field } = await open(SCRIPT + tag('handler="lamp"'), { api });
  await field('Name').fill('Half');
  const [element, box] = await Promise.all([page.$('fieldwright-flow'), field('Name').elementHandle()]);
  await element.evaluate((each) => document.body.append(each));
  expect(await box.evaluate((each) => each.isConnected)).toBe(true);
  await field('Name').fill('Half done');
  await element.evaluate((each) => each.remove());
  expect(await element.evaluate((each) => each.shadowRoot.childElementCount)).toBe(0);
  await element.evaluate((each) => document.body.append(each));
  expect([await field('Name').inputValue(), (await user.list()).length]).toEqual(['Half done', 1]);
});

test('without a handler it says what it lacks, and starts when it has one', async () => {
  const { page, field, faults } = await open(SCRIPT + tag(''), serve());
  await expect.poll(() => faults).toEqual([expect.stringContaining('"api" and "handler"')]);
  faults.pop();
  await page.locator('fieldwright-flow').evaluate((element) => element.setAttribute('handler', 'lamp'));
  await field('Name').waitFor();
});
