import * as v from 'fieldwright';
import { createEntry, defineFlow, form, updateEntry } from 'fieldwright/flow';
import { describe, expect, test } from 'vitest';
import { deploy, openTab } from './deploy.js';

const host = v.required(String);
const bound = v.optional(String, { secret: true, dependsOn: ['host'] });
const saved = { host: 'a', password: 'hunter2' };
const create = ({ input }) => createEntry({ title: 'db', data: input });
const update = ({ input }) => updateEntry({ data: input });

/** An entry that holds `saved`, of a flow with a wizard of one form and one entry step. */
async function withEntry(fields, submit, wizard = { host, password: bound }) {
  const steps = {
    connect: form({ schema: v.schema(wizard), submit: create }),
    edit: form({ schema: v.schema(fields), submit }),
  };
  const definition = defineFlow({ handler: 'db', start: 'connect', entrySteps: ['edit'], steps });
  const { flows, onError } = await deploy('memory', [definition]);
  const entryId = (await (await openTab(flows, 'db')).send({ host: 'a' })).result.entry_id;
  await flows.updateEntry(entryId, () => ({ data: saved }));
  const open = (step) => openTab(flows, 'db', { entryId, step });
  return { onError, open, data: async () => (await flows.entry(entryId)).data };
}

describe.each([
  ['updateEntry', update],
  ['createEntry', create],
])('an entry step that ends in %s', (_, submit) => {
  test('cannot move a secret that it does not ask for to another host', async () => {
    const { open, data, onError } = await withEntry({ host, note: v.optional(String) }, submit);
    const tab = await open('edit');
    expect((await tab.send({ host: 'b' })).errors).toEqual({ base: 'unknown' });
    expect(onError.mock.calls[0][0].message).toContain('what the secret "password" depends on');
    expect(await data()).toEqual(saved);
    await tab.send({ host: 'a', note: 'n' });
    expect(await data()).toEqual({ ...saved, note: 'n' });
  });

  test('keeps a host and secret that another tab has saved', async () => {
    const { open, data } = await withEntry({ host, note: v.optional(String) }, submit);
    const tab = await open('edit');
    await (await open()).send({ host: 'b', password: 'for b' });
    await tab.send({ note: 'n' });
    expect(await data()).toEqual({ host: 'b', password: 'for b', note: 'n' });
  });

  test('removes a secret that was cleared for another host', async () => {
    const { open, data } = await withEntry({ host, password: bound }, submit);
    await (await open('edit')).send({ host: 'b', password: null });
    expect(await data()).toEqual({ host: 'b' });
  });

  test('warns once before it saves a new secret beside a host that another tab has changed', async () => {
    const { open, data } = await withEntry({ password: v.required(String, { secret: true }) }, submit);
    const tab = await open('edit');
    await (await open()).send({ host: 'b', password: 'hunter2' });
    expect(await tab.send({ password: 'new' })).toMatchObject({
      errors: { base: 'entry_changed' },
      description_placeholders: { changed: 'host' },
    });
    expect(await data()).toEqual({ ...saved, host: 'b' });
    await tab.send({ password: 'new' });
    expect(await data()).toEqual({ host: 'b', password: 'new' });
  });
});

test('code that names the secret may take it along', async () => {
  const submit = ({ input, entry }) => updateEntry({ data: { ...input, password: entry.data.password } });
  const { open, data } = await withEntry({ host }, submit);
  await (await open('edit')).send({ host: 'b' });
  expect(await data()).toEqual({ ...saved, host: 'b' });
});

test("the whole wizard keeps an entry step's secret only for the same host", async () => {
  const { open, data } = await withEntry({ host, password: bound }, update, { host });
  await (await open()).send({});
  expect(await data()).toEqual(saved);
  await (await open()).send({ host: 'b' });
  expect(await data()).toEqual({ host: 'b' });
});
