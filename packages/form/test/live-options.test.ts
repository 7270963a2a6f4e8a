import * as v from 'fieldwright';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { liveNote } from '../src/live/texts.js';
import { read } from '../src/store/read.js';
import { optionsOf } from '../src/texts/field-texts.js';
import { createTexts } from '../src/texts/texts.js';
import { openLive, page, wait } from './live-form.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const pair = {
  db: v.required(v.all(String, v.length({ min: 2 }))),
  table: v.optional(String, { source: 'tables', dependsOn: ['db'] }),
};
const schema = v.schema({ ...pair, password: v.optional(String, { secret: true }) });
const rows = v.schema({ rows: v.required([pair]) });
const values = ({ listed }) => listed.map(([value]) => value);

test('options are fetched once their dependency is valid, with that alone', async () => {
  const form = await openLive(schema);
  expect(liveNote(form.field('table'), createTexts({}))).toBe('Fill in Db first.');
  form.set('password', 'hunter2');
  form.set('db', 'a');
  await wait();
  expect([form.offer('table').status, form.calls]).toEqual(['waiting', []]);
  for (const text of ['ab', 'abc']) {
    form.set('db', text);
    await wait(100);
  }
  await wait();
  expect(form.calls.map(({ path, input }) => [path, input])).toEqual([[['table'], { db: 'abc' }]]);
  expect(form.offer('table').status).toBe('loading');
  await form.calls[0].answer(page(['x']));
  expect(optionsOf(form.field('table'), createTexts({}))).toEqual([['x', 'Label of x']]);
});

test('pages add up, a search starts at the first, and a late answer is dropped', async () => {
  const form = await openLive(schema, { initial: { db: 'ab' } });
  const offer = form.offer('table');
  await form.calls[0].answer(page(['a', 'b'], 'two'));
  offer.more();
  offer.more();
  await wait(1);
  await form.calls[1].answer(page(['b', 'c'], 'three'));
  expect(values(offer)).toEqual(['a', 'b', 'c']);
  for (const [text, ms] of [
    ['x', 100],
    ['xy', 400],
    ['xyz', 400],
  ]) {
    offer.search(text);
    await wait(ms);
  }
  expect(form.calls.map(({ query, cursor }) => [query, cursor])).toEqual([
    [undefined, undefined],
    [undefined, 'two'],
    ['xy', undefined],
    ['xyz', undefined],
  ]);
  await form.calls[3].answer(page(['new']));
  await form.calls[2].answer(page(['old']));
  expect([values(offer), offer.hasMore, form.calls[2].signal.aborted]).toEqual([['new'], false, true]);
});

test.each([
  ['is refused', (call) => call.fail({ status: 429 })],
  ['hangs', () => wait(30_000)],
  ['is no page', (call) => call.answer('<html>')],
])('a page that %s can be asked for again, and the earlier ones stay', async (_, spoil) => {
  const form = await openLive(schema, { initial: { db: 'ab' } });
  const offer = form.offer('table');
  await form.calls[0].answer(page(['a'], 'two'));
  offer.more();
  await wait(1);
  await spoil(form.calls[1]);
  expect(offer.status).toBe('failed');
  offer.retry();
  await wait(1);
  await form.calls[2].answer(page(['b']));
  expect([form.calls[2].cursor, values(offer)]).toEqual(['two', ['a', 'b']]);
});

test('a dependency that only the server refuses is one to fill in', async () => {
  const form = await openLive(schema, { initial: { db: 'ab' } });
  await form.calls[0].fail({ status: 400, errors: { db: 'no such database' } });
  expect(form.offer('table')).toMatchObject({ status: 'waiting', waitingFor: ['db'] });
});

test('a saved choice gets its label, stays while it is offered, and is flagged and kept when it is not', async () => {
  const form = await openLive(schema, { initial: { db: 'ab', table: 't' } });
  const change = async (db, offered) => {
    form.set('db', db);
    await wait();
    await form.lookups().at(-1).answer(page(offered));
  };
  await form.lookups()[0].answer(page(['t']));
  expect(form.offer('table').labelOf('t')).toBe('Label of t');
  await change('cd', ['t']);
  expect(form.field('table').live.problem).toBeUndefined();
  await change('ef', []);
  expect(form.field('table').live.problem).toEqual({ code: 'no_longer_offered', params: { names: 'Label of t' } });
  expect(read(form.store.root).value).toEqual({ db: 'ef', table: 't' });

  const submitting = form.store.submit();
  await wait(5);
  await form.lookups().at(-1).answer(page([]));
  expect([await submitting, form.onSubmit.mock.calls]).toEqual([false, []]);
  await change('ab', ['t']);
  expect(form.field('table').live.problem).toBeUndefined();
});

test('a label that could not be fetched is asked for again, and flags nothing', async () => {
  const form = await openLive(schema, { initial: { db: 'ab', table: 't' } });
  await form.lookups()[0].fail({ status: 429 });
  expect(form.field('table').live.problem).toBeUndefined();
  await wait(6000);
  await form.lookups()[1].answer(page(['t']));
  expect(form.offer('table').labelOf('t')).toBe('Label of t');
});

test('a name that is typed in full stands for its option, also where the submit comes first', async () => {
  const form = await openLive(schema, { initial: { db: 'ab' } });
  form.store.change(form.field('table'), { draft: 'label of X', problem: { code: 'one_of' } });
  form.offer('table').search('label of X');
  form.store.submit();
  await wait(5);
  await form.calls.at(-1).answer(page(['x', 'xy']));
  expect(form.onSubmit.mock.calls).toEqual([[{ db: 'ab', table: 'x' }]]);
});

test('many chosen values are looked up 100 at a time', async () => {
  const tables = Array.from({ length: 250 }, (_, at) => at);
  const form = await openLive(v.schema({ tables: v.required([Number], { source: 's' }) }), { initial: { tables } });
  expect(form.lookups().map((call) => call.values.length)).toEqual([100, 100, 50]);
  for (const call of form.lookups()) await call.answer(page(call.values.filter((value) => value !== 200)));
  expect(form.offer('tables').missing).toEqual([200]);
});

test('each row asks with its own siblings, also after it has moved', async () => {
  const form = await openLive(rows, { initial: { rows: [{ db: 'aa' }, { db: 'bb' }] } });
  expect(form.calls.map(({ input }) => input)).toEqual([{ rows: [{ db: 'aa' }] }, { rows: [null, { db: 'bb' }] }]);
  const list = form.field('rows');
  form.store.change(list, { children: list.children.toReversed() });
  await form.calls[1].answer(page(['of b']));
  expect(values(form.offer(['rows', 0, 'table']))).toEqual(['of b']);
  form.offer(['rows', 0, 'table']).search('q');
  await wait();
  expect(form.calls.slice(2)).toMatchObject([{ path: ['rows', 0, 'table'], input: { rows: [{ db: 'bb' }] } }]);
  form.store.change(list, { children: [] });
  expect(form.calls[2].signal.aborted).toBe(true);
});

test('rows that ask the same share one request, which outlives the first of them', async () => {
  const initial = { rows: Array.from({ length: 80 }, (_, at) => ({ db: 'aa', table: `t${at}` })) };
  const form = await openLive(rows, { initial });
  expect([form.pages().length, form.lookups().length, form.lookups()[0].values.length]).toEqual([1, 1, 80]);
  form.set(['rows', 0, 'db'], undefined);
  await form.pages()[0].answer(page(['x']));
  await form.lookups()[0].answer(page(['t79']));
  form.offer(['rows', 50, 'table']).search('');
  await wait();
  expect(values(form.offer(['rows', 50, 'table']))).toEqual(['x']);
  expect([form.calls.length, form.offer(['rows', 79, 'table']).labelOf('t79')]).toEqual([2, 'Label of t79']);
});

test('a long list of different rows asks a few at a time, and the row in use goes first', async () => {
  const initial = { rows: Array.from({ length: 300 }, (_, at) => ({ db: `db${at}`, table: 't' })) };
  const form = await openLive(rows, { initial });
  expect(form.calls).toHaveLength(4);
  for (let at = 0; at < form.calls.length; at++) await form.calls[at].answer(page(['t']));
  expect(form.calls).toHaveLength(20);
  form.offer(['rows', 299, 'table']).search('');
  await wait(5);
  expect(form.pages().at(-1).path).toEqual(['rows', 299, 'table']);
});

test('a field in a branch or under a condition is asked about with what leads to it', async () => {
  const table = v.optional(String, { source: 's', visible: { field: 'mode', value: 'one' } });
  const target = v.union('kind', [
    { kind: v.required('file'), path: v.optional(String) },
    { kind: v.required('sql'), mode: v.required(String), note: v.optional(String), table },
  ]);
  const initial = { target: { kind: 'sql', mode: 'all', note: 'long' } };
  const form = await openLive(v.schema({ target: v.required(target) }), { initial });
  expect(form.calls).toEqual([]);
  form.set(['target', 'mode'], 'one');
  await wait();
  expect(form.calls.map(({ input }) => input)).toEqual([{ target: { kind: 'sql', mode: 'one' } }]);
});

test('after a reset the options are those of the initial values', async () => {
  const form = await openLive(schema, { initial: { db: 'ab' } });
  await form.calls[0].answer(page(['first']));
  form.set('db', 'cd');
  await wait();
  form.store.inUse.reset();
  await form.calls[1].answer(page(['late']));
  await wait();
  expect(values(form.offer('table'))).toEqual(['first']);
});

test.each([true, false])("the page's own source confirms a value on submit (with a schema: %s)", async (hasSchema) => {
  let offered = ['t'];
  const functions = { sources: { tables: ({ input }) => offered.map((name) => `${input.db}.${name}`) } };
  const form = await openLive(schema, { initial: { db: 'ab', table: 'ab.t' }, functions, hasSchema });
  const submit = async () => (await Promise.all([form.store.submit(), wait()]))[0];
  expect(await submit()).toBe(true);
  offered = [];
  expect(await submit()).toBe(false);
  expect(form.offer('table').missing).toEqual(['ab.t']);
});

test('a field in a section asks with the siblings there, not with their namesakes outside', async () => {
  const nested = v.schema({ db: v.required(String), copy: v.required(v.section(pair)) });
  const form = await openLive(nested, { initial: { db: 'outer', copy: { db: 'inner' } } });
  form.set('db', 'other');
  await wait();
  expect(form.calls).toMatchObject([{ path: ['copy', 'table'] }]);
  expect(form.calls[0].input).toEqual({ copy: { db: 'inner' } });
});

test.each([
  [String, ' 007 ', '007'],
  [Number, '42', 42],
  [Number, '0x10', undefined],
  [Number, '9007199254740993', undefined],
])('where a server has no such route, the text is the value: %o, %j', async (type, draft, value) => {
  const form = await openLive(v.schema({ id: v.required(type, { source: 's' }) }));
  form.store.change(form.field('id'), { draft, problem: { code: 'one_of' } });
  await form.calls[0].fail({ status: 404 });
  form.offer('id').search(draft);
  await wait();
  expect([form.field('id').value, !!form.field('id').problem]).toEqual([value, value === undefined]);
  expect(form.calls).toHaveLength(1);
  form.offer('id').retry();
  await wait();
  await form.pages()[1].answer(page([1]));
  expect(form.offer('id')).toMatchObject({ status: 'ready', takesText: false });
});
