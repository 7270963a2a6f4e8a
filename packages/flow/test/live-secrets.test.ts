import * as v from 'fieldwright';
import { createEntry, form, next, reject, review } from 'fieldwright/flow';
import { restoreSecrets } from 'fieldwright/serialize';
import { describe, expect, onTestFinished, test } from 'vitest';
import { openStore } from '../../../testing/open-store.js';
import { provideDatabases } from './databases.js';
import { faultsOf, refusal, serve } from './live-server.js';

const databases = provideDatabases();

const bound = { secret: true, dependsOn: ['host'] };
const login = { host: v.required(v.all(String, v.lower())), password: v.required(String, bound) };
const saved = { host: 'db.example', password: 'hunter2', name: 'shop', table: 'orders' };
const { password: _, ...kept } = saved;
const moved = { ...kept, host: 'other.example' };
const AGAIN = [['secret_again', 'password']];

const connect = v.schema({
  ...login,
  name: v.optional(String, { check: 'free', dependsOn: ['host', 'password'] }),
  table: v.optional(String, { source: 'tables', dependsOn: ['host', 'password'] }),
});

/** `seen` has the input that each function got. */
function wizard({ schema = connect, run = () => ({ message: 'connected' }), ...options } = {}) {
  const seen = [];
  const noting = (answer) => (context) => {
    seen.push(context.input);
    return answer(context);
  };
  const steps = {
    connect: form({
      schema,
      sources: { tables: noting(() => ({ orders: 'All orders' })) },
      checks: { free: noting(() => undefined) },
      actions: { test: { run: noting(run) } },
      submit: noting(({ input }) => (input.name === 'no' ? reject({ name: 'no' }) : next('look', input))),
    }),
    look: review({ submit: ({ state }) => createEntry({ title: 'db', data: state }) }),
  };
  return { ...serve(steps, options), seen };
}

async function answered(client, input = saved) {
  const { flow_id: id } = await client.start('db');
  await client.submit(id, input);
  return id;
}

const afterBack = async (client, input) => (await client.back(await answered(client, input))).flow_id;

async function reconfiguring(client, input) {
  const { result } = await client.submit(await answered(client, input), {});
  return (await client.start('db', { entryId: result.entry_id })).flow_id;
}

describe.each(databases.durable)('on %s', (_, create) => {
  /** Two servers on one database. */
  async function twoServers() {
    const location = await create();
    const stores = [await openStore(location), await openStore(location)];
    onTestFinished(() => Promise.all(stores.map((store) => store.close())));
    return stores.map((store) => ({ ...wizard({ store }), store }));
  }

  test.each([
    ['after Back', afterBack],
    ['when reconfiguring', reconfiguring],
  ])('%s, a stored secret goes to its own host and to no other', async (_, reopen) => {
    const [first, { client, seen, answers, store }] = await twoServers();
    const id = await reopen(first.client);
    const record = await store.get(id);

    expect(await client.action(id, { name: 'test', input: kept })).toEqual({ message: 'connected' });
    await client.options(id, { path: ['table'], input: kept });
    await client.check(id, { path: ['name'], input: { ...kept, host: 'DB.example' } });
    expect(seen.splice(0)).toMatchObject(Array(3).fill({ host: 'db.example', password: 'hunter2' }));

    for (const input of [moved, { ...moved, password: { $secret: '["password"]' } }]) {
      expect(faultsOf(await client.action(id, { name: 'test', input }))).toEqual(AGAIN);
      expect(faultsOf(await client.check(id, { path: ['name'], input }))).toEqual(AGAIN);
      expect(faultsOf(await refusal(client.options(id, { path: ['table'], input })))).toEqual(AGAIN);
      expect(faultsOf(await refusal(client.submit(id, input)))).toEqual(AGAIN);
    }
    expect(seen).toEqual([]);
    expect(await store.get(id), 'no call has written to the flow').toEqual(record);

    await client.submit(id, { ...moved, password: 'another' });
    expect(seen).toMatchObject(Array(3).fill({ host: 'other.example', password: 'another' }));
    expect([...first.answers, ...answers].join()).not.toMatch(/hunter2|another/);
  });

  test('another server shows the labels in the review, and asks no source for them', async () => {
    const [first, { client, seen }] = await twoServers();
    const { answers } = await client.get(await answered(first.client));
    expect(JSON.stringify(answers)).toContain('["orders","All orders"]');
    expect(seen).toEqual([]);
  });
});

describe('a changed host does not become the one that the secret was stored for', () => {
  test.each([
    ['through a draft', (client, id) => client.draft(id, moved)],
    ['through a rejection', (client, id) => client.submit(id, { ...moved, password: 'another', name: 'no' })],
    [
      'through an action',
      (client, id) => client.action(id, { name: 'test', input: { ...moved, password: 'another' } }),
    ],
  ])('%s', async (_, change) => {
    const { client } = wizard();
    const id = await reconfiguring(client);
    await change(client, id);
    expect(faultsOf(await refusal(client.submit(id, moved)))).toEqual(AGAIN);
    expect((await client.submit(id, kept)).step_id).toBe('look');
  });

  test('through Back, which keeps what was typed', async () => {
    const { client, manager } = serve({
      intro: form({ submit: () => next('connect') }),
      connect: form({
        schema: login,
        suggested: () => saved,
        submit: ({ input }) => createEntry({ title: 'db', data: input }),
      }),
    });
    const id = await answered(client, {});
    await client.back(id, { draft: { host: moved.host } });
    await client.submit(id, {});
    expect(Object.keys((await refusal(client.submit(id, { host: moved.host }))).errors)).toEqual(['password']);
    expect(await manager.entries()).toEqual([]);
  });
});

test('an optional secret is not dropped in silence: it is typed again or cleared', async () => {
  const { client, seen } = wizard({ schema: { ...login, password: v.optional(String, bound) } });
  const id = await reconfiguring(client, { host: 'a', password: 'hunter2' });
  expect(faultsOf(await refusal(client.submit(id, { host: 'b' })))).toEqual(AGAIN);
  await client.submit(id, { host: 'b', password: null });
  expect(seen.at(-1)).toEqual({ host: 'b' });
});

test("a row's secret follows its row, and stays with that row's host", async () => {
  const { client, seen } = wizard({ schema: { rows: [login] } });
  const rows = [
    { host: 'a', password: 'for a' },
    { host: 'b', password: 'for b' },
  ];
  const id = await reconfiguring(client, { rows });
  const row = (host, from) => ({ host, password: { $secret: JSON.stringify(['rows', from, 'password']) } });
  const run = (...rows) => client.action(id, { name: 'test', input: { rows } });
  await run(row('b', 1), row('a', 0));
  expect(seen.at(-1)).toEqual({ rows: rows.toReversed() });
  expect(faultsOf(await run(row('a', 0), row('b', 0)))).toEqual([['secret_again', 'rows', 1, 'password']]);
});

test('a secret in a section or a branch is bound to the host beside it', async () => {
  const via = v.union('kind', [{ kind: v.required('none') }, { kind: v.required('proxy'), ...login }]);
  const { client, seen } = wizard({ schema: { main: v.section(login), via } });
  const stored = { main: { host: 'a', password: 'for a' }, via: { kind: 'proxy', host: 'b', password: 'for b' } };
  const id = await reconfiguring(client, stored);
  const at = (main, via) => ({
    main: { host: main },
    via: { kind: 'proxy', host: via, password: { $secret: '["via","password"]' } },
  });
  expect(faultsOf(await refusal(client.submit(id, at('b', 'b'))))).toEqual([['secret_again', 'main', 'password']]);
  expect(faultsOf(await refusal(client.submit(id, at('a', 'a'))))).toEqual([['secret_again', 'via', 'password']]);
  await client.submit(id, at('a', 'b'));
  expect(seen.at(-1)).toEqual(stored);
});

describe("an action's values", () => {
  async function valuesOf(run) {
    const { client, reported } = wizard({ run });
    const { values } = await client.action(await reconfiguring(client), { name: 'test', input: kept });
    return [values, reported.map(({ error }) => error.message)];
  }

  test('may be its input with a change, and then leave the stored secret out', async () => {
    expect(await valuesOf(({ input }) => ({ values: { ...input, name: 'found' } }))).toEqual([
      { ...kept, name: 'found' },
      [],
    ]);
  });

  test('do not show a stored secret in another field', async () => {
    const run = ({ input }) => ({ values: { name: `postgres://me:${input.password}@db`, table: 'orders' } });
    expect(await valuesOf(run)).toEqual([{ table: 'orders' }, [expect.stringContaining('"name" that holds a stored')]]);
  });

  test.each([true, false])('do not show the secret of an earlier step, with back: %s', async (back) => {
    const run = ({ state }) => ({ values: { url: `postgres://me:${state.password}@db`, table: 'orders' } });
    const { client } = serve({
      login: form({ schema: v.schema(login), submit: ({ input }) => next('between', input) }),
      between: form({ back, schema: v.schema({}), submit: () => next('tables') }),
      tables: form({
        back,
        schema: v.schema({ url: v.optional(String), table: v.optional(String) }),
        actions: { test: { run } },
        submit: ({ input }) => createEntry({ title: 'db', data: input }),
      }),
    });
    const id = await answered(client, { host: 'a', password: 'hunter2' });
    await client.submit(id, {});
    expect((await client.action(id, { name: 'test', input: {} })).values).toEqual({ table: 'orders' });
  });
});

test('restoreSecrets keeps to the same rule outside a flow', () => {
  const errors = [];
  const restore = (host) => restoreSecrets(login, { host }, saved, { onWithheld: (error) => errors.push(error) });
  expect([restore('db.example'), restore('b')]).toEqual([{ host: 'db.example', password: 'hunter2' }, { host: 'b' }]);
  expect(faultsOf({ error_details: errors })).toEqual(AGAIN);
});
