import * as v from 'fieldwright';
import { createEntry, form, next, review } from 'fieldwright/flow';
import { fromJsonSchema } from 'fieldwright/json-schema';
import { fromZod } from 'fieldwright/zod';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { faultsOf, serve } from './live-server.js';

const TABLES = { shop: { orders: 'Orders', users: 'Users' }, blog: { posts: 'Posts' } };
const functions = {
  sources: { tables: ({ input }) => TABLES[input.db] ?? {} },
  checks: { free: ({ value }) => (value === 'taken' ? 'name_taken' : undefined) },
};
const marks = { table: { source: 'tables', dependsOn: ['db'] }, name: { check: 'free' } };

async function open(schema, step) {
  const submit = vi.fn(() => next('look'));
  const served = serve({
    pick: form({ schema, ...functions, submit, ...step }),
    look: review({ submit: () => createEntry({ title: 'db', data: {} }) }),
  });
  const { flow_id: id } = await served.client.start('db');
  return { ...served, id, submit, answer: (input) => served.client.submit(id, input) };
}

function native() {
  const part = {
    db: v.required(String),
    table: v.required(String, marks.table),
    name: v.required(String, marks.name),
  };
  const via = v.union('kind', [{ kind: v.required('none') }, { kind: v.required('sql'), ...part }]);
  return v.schema({ ...part, part: v.section(part), via, rows: [part] });
}

function zod() {
  const part = z.object({ db: z.string(), table: z.string().meta(marks.table), name: z.string().meta(marks.name) });
  const kinds = [z.object({ kind: z.literal('none') }), part.extend({ kind: z.literal('sql') })];
  return fromZod(part.extend({ part, via: z.discriminatedUnion('kind', kinds), rows: z.array(part) }));
}

function jsonSchema() {
  const text = (options) => ({ type: 'string', 'x-fieldwright': options });
  const object = (properties) => ({ type: 'object', properties, required: Object.keys(properties) });
  const part = { db: { type: 'string' }, table: text(marks.table), name: text(marks.name) };
  const via = { oneOf: [object({ kind: { const: 'none' } }), object({ kind: { const: 'sql' }, ...part })] };
  return fromJsonSchema(object({ ...part, part: object(part), via, rows: { type: 'array', items: object(part) } }));
}

describe.each([native, zod, jsonSchema].map((make) => [make.name, make]))('a %s schema', (_, make) => {
  const [shop, blog] = [
    { db: 'shop', table: 'orders', name: 'a' },
    { db: 'blog', table: 'posts', name: 'b' },
  ];
  const valid = () => ({ ...shop, part: { ...blog }, via: { kind: 'sql', ...shop }, rows: [{ ...shop }, { ...blog }] });

  test.each([[[]], [['part']], [['via']], [['rows', 1]]])('is held to its sources and checks at %j', async (path) => {
    const { answer, submit, client, id } = await open(make());
    const input = valid();
    const place = path.reduce((value, key) => value[key], input);
    // The table is on offer, but for the database of another place.
    Object.assign(place, { table: place.db === 'shop' ? 'posts' : 'orders', name: 'taken' });
    const result = await answer(input);
    expect(faultsOf(result)).toEqual([
      ['no_longer_offered', ...path, 'table'],
      ['invalid', ...path, 'name'],
    ]);
    expect([result.step_id, result.error_details[1].message, submit.mock.calls]).toEqual(['pick', 'name_taken', []]);

    const { options } = await client.options(id, { path: [...path, 'table'], input });
    expect(options).toEqual(Object.entries(TABLES[place.db]));
    expect(await answer(valid())).toMatchObject({ step_id: 'look', errors: null });
  });

  test('gives the review the label of each chosen option, and of no other', async () => {
    const { answers } = await (await open(make())).answer(valid());
    const labels = JSON.stringify(answers).match(/Orders|Users|Posts/g);
    expect(labels).toEqual(['Orders', 'Posts', 'Orders', 'Orders', 'Posts']);
  });
});

test('each item of a list is confirmed, 100 at a time, and the error names those that are not on offer', async () => {
  const find = vi.fn(({ values }) => values.filter((value) => value < 250));
  const sources = { ids: { search: () => ({ options: [] }), find } };
  const { answer } = await open({ ids: v.required([v.int()], { source: 'ids' }) }, { sources });
  const ids = Array.from({ length: 252 }, (_, at) => at);
  expect((await answer({ ids })).errors).toEqual({ ids: 'is not on offer: 250, 251' });
  expect(find.mock.calls.map(([{ values }]) => values.length)).toEqual([100, 100, 52]);
  expect((await answer({ ids: ids.slice(0, 250) })).step_id).toBe('look');
});

test('rows with the same siblings share a call', async () => {
  const tables = vi.fn(functions.sources.tables);
  const { answer } = await open(
    { rows: [{ db: String, table: v.required(String, marks.table) }] },
    { sources: { tables } },
  );
  const rows = Array.from({ length: 50 }, (_, at) => ({ db: 'shop', table: at % 2 ? 'orders' : 'users' }));
  expect((await answer({ rows: [...rows, { db: 'blog', table: 'posts' }] })).step_id).toBe('look');
  expect(tables.mock.calls.map(([{ input }]) => input)).toEqual([{ db: 'shop' }, { db: 'blog' }]);
});

test('a field that is hidden or left out is not asked about, and a default is', async () => {
  const { answer } = await open({
    db: v.required(String),
    named: v.required(Boolean),
    name: v.required(String, { ...marks.name, visible: { field: 'named', value: true } }),
    other: v.optional(String, marks.table),
    table: v.optional(String, { ...marks.table, default: 'orders' }),
  });
  const input = { db: 'blog', named: false, name: 'taken' };
  expect(faultsOf(await answer(input))).toEqual([['no_longer_offered', 'table']]);
  expect((await answer({ ...input, db: 'shop' })).step_id).toBe('look');
});

test('a check runs again on submit, so one that passed a moment ago counts for nothing', async () => {
  const free = vi.fn().mockReturnValueOnce(undefined).mockReturnValue('name_taken');
  const { answer, client, id } = await open({ name: v.required(String, marks.name) }, { checks: { free } });
  expect(await client.check(id, { path: ['name'], input: { name: 'a' } })).toEqual({});
  expect((await answer({ name: 'a' })).errors).toEqual({ name: 'name_taken' });
});

test.each(['sources', 'checks'])('an exception of the %s stops a submit, and goes to onError alone', async (kind) => {
  const error = new Error('hunter2');
  const failsOnce = Object.entries(functions[kind]).map(([name, run]) => [
    name,
    vi.fn(run).mockRejectedValueOnce(error),
  ]);
  const { answer, reported, answers, submit } = await open(native(), { [kind]: Object.fromEntries(failsOnce) });
  const input = { db: 'shop', table: 'orders', name: 'a' };
  const whole = { ...input, part: input };
  expect((await answer(whole)).errors).toEqual({ base: 'unknown' });
  expect([reported.map((each) => each.error), submit.mock.calls]).toEqual([[error], []]);
  expect(answers.join()).not.toContain('hunter2');
  expect((await answer(whole)).step_id).toBe('look');
});

test('an answer that needs more than 1,000 calls is refused before any is made', async () => {
  const free = vi.fn();
  const { answer } = await open({ rows: [{ name: v.required(String, marks.name) }] }, { checks: { free } });
  const rows = Array.from({ length: 1001 }, (_, at) => ({ name: `${at}` }));
  expect([faultsOf(await answer({ rows })), free.mock.calls]).toEqual([[['too_many_checks']], []]);
  expect((await answer({ rows: rows.slice(1) })).step_id).toBe('look');
  expect(free).toHaveBeenCalledTimes(1000);
});

test('what a check changes in its arguments does not reach `submit`', async () => {
  function free({ value, state }) {
    value.push('added');
    state.added = true;
  }
  const { answer, submit } = await open({ names: v.required(Array, marks.name) }, { checks: { free } });
  await answer({ names: ['a'] });
  const [{ input, state }] = submit.mock.lastCall;
  expect([input, state]).toEqual([{ names: ['a'] }, {}]);
});
