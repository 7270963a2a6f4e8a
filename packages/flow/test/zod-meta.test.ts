import * as v from 'fieldwright';
import { createEntry, defineFlow, form } from 'fieldwright/flow';
import { fromJsonSchema, fromStandard } from 'fieldwright/json-schema';
import { fromZod } from 'fieldwright/zod';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { deploy } from './deploy.js';

const submit = ({ input }) => createEntry({ title: 'saved', data: input });
const input = { name: 'a', plan: 'free', tags: ['b'], rows: [{ note: 'c' }] };
const account = (meta) =>
  z.object({
    name: z.string().meta(meta),
    plan: z.enum(['free', 'paid']).meta(meta),
    tags: z.array(z.string().meta(meta)),
    rows: z.array(z.object({ note: z.string().meta(meta) })).default([{ note: 'x' }]),
  });

async function start(options) {
  const server = await deploy('memory', [
    defineFlow({ handler: 'h', start: 'a', steps: { a: form({ submit, ...options }) } }),
  ]);
  return { ...server, first: await server.flows.start('h') };
}

describe.each([fromZod, fromStandard])('%o', (convert) => {
  test.each([
    { source: 'crm' },
    { check: 'manual' },
    { dependsOn: ['billing'] },
    { sameAs: 'https://schema.org/name' },
    { visible: { role: 'admin' } },
    { visible: [{ role: 'admin' }] },
  ])('metadata %o that is for another tool changes nothing in a flow', async (meta) => {
    const plain = await start({ schema: convert(account({})) });
    for (const schema of [convert(account(meta)), () => convert(account(meta))]) {
      const { flows, first, onError } = await start({ schema });
      // With no function and no secret, `dependsOn` asks nothing of a form.
      const shown = JSON.stringify(first.data_schema, (key, value) => (key === 'dependsOn' ? undefined : value));
      expect(shown).toBe(JSON.stringify(plain.first.data_schema));
      await expect(flows.options(first.flow_id, { path: ['name'], input })).rejects.toMatchObject({ status: 404 });
      await flows.submit(first.flow_id, input);
      expect([(await flows.entries())[0].data, onError.mock.calls]).toEqual([input, []]);
    }
  });

  test("a step's checks run beside a source that is for another tool", async () => {
    const schema = convert(z.object({ name: z.string().meta({ source: 'crm', check: 'free' }) }));
    const { flows, first } = await start({ schema, checks: { free: () => 'taken' } });
    expect([first.data_schema[0].source, first.data_schema[0].check]).toEqual([undefined, 'free']);
    expect((await flows.submit(first.flow_id, { name: 'a' })).errors).toEqual({ name: 'taken' });
  });

  test.each([
    [{ source: 'nmes' }, 'name: its source "nmes" is not among the `sources`'],
    [{ check: 'fre' }, 'name: its check "fre" is not among the `checks`'],
    [{ source: 'names', dependsOn: ['hots'] }, 'name: it depends on "hots"'],
    [{ secret: true, dependsOn: ['hots'] }, 'name: it depends on "hots"'],
  ])('a misspelling in %o is reported', (meta, message) => {
    const schema = convert(z.object({ host: z.string(), name: z.string().meta(meta) }));
    expect(() => form({ schema, sources: { names: () => [] }, checks: { free() {} }, submit })).toThrow(message);
  });

  test('x-fieldwright sets such a key aside in a step that has sources', async () => {
    const schema = convert(
      z.object({ name: z.string().meta({ source: 'crm', 'x-fieldwright': { source: undefined } }) }),
    );
    const { first } = await start({ schema, sources: { names: () => [] } });
    expect(first.data_schema[0].source).toBe(undefined);
  });
});

test.each([
  ['a marker', { name: v.required(String, { source: 'names' }) }],
  ['x-fieldwright', fromJsonSchema({ properties: { name: { type: 'string', 'x-fieldwright': { source: 'names' } } } })],
])('a source that %s names must be supplied', (_, schema) => {
  expect(() => form({ schema, submit })).toThrow('its source "names" is not among');
});
