// The keeping law in a reconfigured entry, where the server holds what has no field.
import * as v from 'fieldwright';
import { createEntry, createFlowManager, defineFlow, form, memoryStore, next, reject } from 'fieldwright/flow';
import { fromJsonSchema } from 'fieldwright/json-schema';
import { describe, expect, test } from 'vitest';

const open = (keys) => v.schema(keys, { extra: 'allow' });
const save = ({ state, input }) => createEntry({ title: 'A', data: { ...state, ...input } });
const prefills = (fields) =>
  Object.fromEntries(
    fields.map(({ name, schema, description }) => [name, schema ? prefills(schema) : description?.suggested_value]),
  );
const shownIn = (step) => prefills(step.data_schema);

/** Stores the data as an entry, and opens the first of the steps on it. */
async function reconfigure(data, steps) {
  const start = ({ entry }) => (entry ? next(Object.keys(steps)[0]) : createEntry({ title: 'A', data }));
  const manager = createFlowManager({ flows: [defineFlow({ handler: 'a', start, steps })], store: memoryStore() });
  const flows = manager.forUser('a');
  const entryId = (await flows.start('a')).result.entry_id;
  const step = await flows.start('a', { entryId });
  async function stored(...answers) {
    let result;
    for (const answer of answers) result = await flows.submit(step.flow_id, answer);
    expect(result).not.toMatchObject({ type: 'form' });
    return (await flows.entry(entryId)).data;
  }
  return { step, stored };
}
const inOneForm = (schema, data, submit = save) => reconfigure(data, { edit: form({ schema, submit }) });

describe('keys without a field', () => {
  const text = { type: 'string' };
  const server = { type: 'object', properties: { host: text } };
  const data = {
    host: 'a',
    note: 'unseen',
    tls: { host: 'b', pin: 'unseen' },
    rows: [
      { host: 'c', id: 'unseen-c' },
      { host: 'd', id: 'unseen-d' },
    ],
  };

  describe.each([
    ['ours', open({ host: String, tls: { host: String }, rows: [{ host: String }] })],
    [
      'a JSON Schema',
      fromJsonSchema({
        type: 'object',
        properties: { host: text, tls: server, rows: { type: 'array', items: server } },
      }),
    ],
  ])('in %s', (_, schema) => {
    test('are not sent out, and are still there afterwards', async () => {
      const { step, stored } = await inOneForm(schema, data);
      expect(JSON.stringify(step)).not.toContain('unseen');
      expect(await stored({ ...shownIn(step), host: 'z' })).toEqual({ ...data, host: 'z' });
    });

    test('stay with a row that is moved and edited, and go with one that is removed', async () => {
      const { step, stored } = await inOneForm(schema, data);
      const shown = shownIn(step);
      const { rows } = await stored({ ...shown, rows: [{ host: 'new' }, { ...shown.rows[1], host: 'e' }] });
      expect(rows).toEqual([{ host: 'new' }, { host: 'e', id: 'unseen-d' }]);
    });

    test('are not copied with a row', async () => {
      const { step, stored } = await inOneForm(schema, data);
      const [row] = shownIn(step).rows;
      expect((await stored({ rows: [row, row] })).rows).toEqual([data.rows[0], { host: 'c' }]);
    });

    test('find their row when a client of an earlier release sends it back', async () => {
      const { stored } = await inOneForm(schema, data);
      expect((await stored({ rows: [{ host: 'd' }, { host: 'c' }] })).rows).toEqual(data.rows.toReversed());
    });

    test('outlast a rejection', async () => {
      const submit = (context) => (context.input.host === 'bad' ? reject({ base: 'no' }) : save(context));
      const { step, stored } = await inOneForm(schema, data, submit);
      expect(await stored({ ...shownIn(step), host: 'bad' }, shownIn(step))).toEqual(data);
    });
  });

  test.each([String, v.optional(String, { readOnly: true })])(
    'do not bring back a row of a record, %#',
    async (host) => {
      const { stored } = await inOneForm(open({ hosts: v.record(String, { host }) }), {
        hosts: { a: { host: 'a', id: 1 } },
      });
      expect(await stored({ hosts: {} })).toEqual({ hosts: {} });
    },
  );

  test('do not keep an emptied section that would then be refused, and the others stay', async () => {
    const { stored } = await inOneForm(open({ tls: { host: v.required(String) } }), { tls: data.tls, note: 'unseen' });
    expect(await stored({})).toEqual({ note: 'unseen' });
  });

  test('do not reach a schema that refuses them', async () => {
    const { stored } = await inOneForm(v.schema({ host: String }), data);
    expect(await stored({ host: 'z' })).toEqual({ host: 'z' });
  });

  test('are kept across several forms, and a key that one of them cleared stays cleared', async () => {
    const { stored } = await reconfigure(
      { host: 'a', label: 'old', port: 1, note: 'unseen' },
      {
        first: form({ schema: open({ host: String, label: String }), submit: ({ input }) => next('second', input) }),
        second: form({ schema: open({ port: Number }), submit: save }),
      },
    );
    expect(await stored({ host: 'b' }, { port: 2 })).toEqual({ host: 'b', port: 2, note: 'unseen' });
  });
});

describe('a read-only key', () => {
  const id = v.optional(String, { readOnly: true });
  const schema = v.schema({ id, device: { id, name: String }, rows: [{ id, name: String }] });
  const data = { id: 'own', device: { id: 'own' }, rows: [{ id: 'own', name: 'a' }] };

  test('keeps the value of the server, whatever is sent', async () => {
    const { step, stored } = await inOneForm(schema, data);
    const rows = [
      { ...shownIn(step).rows[0], id: 'forged' },
      { id: 'forged', name: 'b' },
    ];
    expect(await stored({ id: 'forged', device: { id: 'forged' }, rows })).toEqual({
      ...data,
      rows: [...data.rows, { name: 'b' }],
    });
  });

  test('is not removed by leaving it out', async () => {
    const { stored } = await inOneForm(schema, data);
    expect(await stored({})).toEqual({ id: 'own', device: { id: 'own' } });
  });
});
