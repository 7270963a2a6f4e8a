import { once } from 'node:events';
import { createServer } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import * as v from 'fieldwright';
import { createEntry, FlowError, form, menu, next } from 'fieldwright/flow';
import { flowClient } from 'fieldwright/flow/client';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { faultsOf, refusal, serve } from './live-server.js';

const schema = v.schema({
  host: v.required(v.all(String, v.lower())),
  port: v.optional(v.port(), { default: 5432 }),
  name: v.required(v.all(String, v.length({ min: 2 })), { check: 'free', dependsOn: ['host'] }),
  table: v.required(String, { source: 'tables', dependsOn: ['host', 'port'] }),
});
const input = { host: 'DB', name: 'shop', table: 'orders' };

/** Each of the step's functions first waits for `hook`. */
const stepsWith = (hook = () => {}, submit = () => next('choose')) => ({
  connect: form({
    schema,
    sources: { tables: (context) => Promise.resolve(hook(context)).then(() => ({ orders: 'Orders', users: 'Users' })) },
    checks: {
      free: (context) => Promise.resolve(hook(context)).then(() => (context.value === 'taken' ? 'name_taken' : null)),
    },
    actions: {
      test: {
        needs: ['host', 'port'],
        run: (context) => Promise.resolve(hook(context)).then(() => ({ message: 'ok' })),
      },
    },
    submit,
  }),
  choose: menu({ options: ['save'] }),
  save: form({ schema: { name: String, table: String }, submit: () => createEntry({ title: 'db', data: {} }) }),
});

const routes = [
  ['options', { path: ['table'], input }, { options: Object.entries({ orders: 'Orders', users: 'Users' }) }],
  ['check', { path: ['name'], input: { ...input, name: 'taken' } }, { errors: { name: 'name_taken' } }],
  ['action', { name: 'test', input }, { message: 'ok' }],
];

function deferred() {
  let resolve;
  const promise = new Promise((settle) => {
    resolve = settle;
  });
  return { promise, resolve };
}

/** A hook that never ends, and a promise of the signal that it gets. */
function hanging() {
  const { promise: started, resolve } = deferred();
  const hook = ({ signal }) => {
    resolve(signal);
    return new Promise(() => {});
  };
  return { hook, started };
}

const post = (body, headers) => ({
  method: 'POST',
  body: typeof body === 'string' ? body : JSON.stringify(body),
  headers: { 'x-user': 'a', 'content-type': 'application/json', ...headers },
});

describe.each(routes)('%s', (route, request, answer) => {
  async function open(hook, options) {
    const served = serve(stepsWith(hook), options);
    const { flow_id: id, revision } = await served.client.start('db');
    return { ...served, id, revision, path: `/flow/${id}/${route}` };
  }

  test('answers over HTTP and from code, with the context and the declared keys alone', async () => {
    const hook = vi.fn();
    const { client, manager, id, revision } = await open(hook);
    expect(await client[route](id, request, { revision })).toMatchObject(answer);
    expect(await manager.forUser('a')[route](id, request)).toMatchObject(answer);
    const [context] = hook.mock.lastCall;
    expect(context).toMatchObject({ flowId: id, user: 'a', state: {}, signal: expect.any(AbortSignal) });
    expect(context.input).toEqual(route === 'check' ? { host: 'db' } : { host: 'db', port: 5432 });
  });

  test('has the authentication, ownership and limits of the other routes', async () => {
    const hook = vi.fn();
    const { send, path, reported } = await open(hook);
    const statusOf = async (...args) => (await send(path, post(...args))).status;
    expect(await statusOf(request, { 'x-user': '' })).toBe(401);
    expect(await statusOf(request, { 'x-user': 'b' })).toBe(404);
    expect(await statusOf(request, { 'content-type': 'text/plain' })).toBe(415);
    expect(await statusOf({ ...request, input: { host: 'x'.repeat(2 ** 20) } })).toBe(413);
    const deep = `{"input":${'['.repeat(5000)}${']'.repeat(5000)}}`;
    for (const body of ['{', '', 'null', '[]', '"text"', '{"path":"name","name":1}', deep])
      expect(await statusOf(body), body.slice(0, 30)).toBe(400);
    expect([hook.mock.calls, reported]).toEqual([[], []]);
  });

  test("runs only the current step's functions", async () => {
    const hook = vi.fn();
    const { client, id, revision } = await open(hook);
    await client.submit(id, input);
    hook.mockClear();
    expect((await refusal(client[route](id, request, { revision }))).status).toBe(409);
    for (const following of [{ next_step_id: 'save' }, {}]) {
      expect((await refusal(client[route](id, request))).status).toBe(404);
      await client.submit(id, following);
    }
    expect((await refusal(client[route](id, request))).status).toBe(404);
    expect(hook).not.toHaveBeenCalled();
  });

  test('holds up no submit, and is held up by none', async () => {
    const { hook, started } = hanging();
    const [entered, leave] = [deferred(), deferred()];
    const submit = () => {
      entered.resolve();
      return leave.promise;
    };
    const { client } = serve(stepsWith(vi.fn().mockImplementationOnce(hook), submit));
    const { flow_id: id } = await client.start('db');
    refusal(client[route](id, request));
    await started;
    const submitted = client.submit(id, input);
    await entered.promise;
    expect(await client[route](id, request)).toMatchObject(answer);
    leave.resolve(next('choose'));
    expect(await submitted).toMatchObject({ step_id: 'choose' });
  });

  test('is aborted when the caller closes its connection', async () => {
    const { hook, started } = hanging();
    const { api, id, reported } = await open(hook);
    const server = createServer(getRequestListener(api.fetch, { overrideGlobalObjects: false })).listen(0, '127.0.0.1');
    onTestFinished(() => void server.close().closeAllConnections());
    await once(server, 'listening');
    const client = flowClient(`http://127.0.0.1:${server.address().port}`, { headers: { 'x-user': 'a' } });
    const caller = new AbortController();
    const call = refusal(client[route](id, request, { signal: caller.signal }));
    const signal = await started;
    expect(signal.aborted).toBe(false);
    caller.abort();
    await Promise.all([once(signal, 'abort'), call]);
    expect(reported).toEqual([]);
  });

  test.each([
    ['the flow is cancelled', ({ client, id }) => client.cancel(id)],
    ['the manager closes', ({ manager }) => manager.close()],
  ])('is aborted when %s', async (_, end) => {
    const { hook, started } = hanging();
    const opened = await open(hook);
    const call = refusal(opened.client[route](opened.id, request));
    const signal = await started;
    await end(opened);
    expect([signal.aborted, (await call).status]).toEqual([true, 409]);
  });

  test('what it throws on an abort is not reported', async () => {
    const caller = new AbortController();
    const hook = vi.fn(({ signal }) => {
      caller.abort();
      signal.throwIfAborted();
    });
    const { manager, id, reported } = await open(hook);
    const call = () => refusal(manager.forUser('a')[route](id, request, { signal: caller.signal }));
    expect([(await call()).status, (await call()).status]).toEqual([499, 499]);
    await new Promise(setImmediate);
    expect([hook.mock.calls.length, reported]).toEqual([1, []]);
  });

  test.each([new Error('password hunter2 refused'), new FlowError(400, 'hunter2'), 'hunter2'])(
    'the exception %s goes to onError, and its text nowhere else',
    async (error) => {
      const { client, id, reported, answers } = await open(() => Promise.reject(error));
      expect((await refusal(client[route](id, request))).status).toBe(500);
      expect(reported).toEqual([{ error, source: { flowId: id, handler: 'db', step: 'connect' } }]);
      expect((await client.get(id)).errors).toBe(null);
      expect(answers.join()).not.toContain('hunter2');
    },
  );
});

describe('the rate limit', () => {
  function stopClock() {
    vi.useFakeTimers({ toFake: ['performance'] });
    onTestFinished(() => void vi.useRealTimers());
  }

  test("is one user's, over all routes and flows, says when to come back, and stops no submit", async () => {
    stopClock();
    const hook = vi.fn();
    const { client, clientOf, send } = serve(stepsWith(hook), { maxCallsPerMinute: 3 });
    const [first, second] = [await client.start('db'), await client.start('db')];
    for (const [route, request] of routes) await client[route](first.flow_id, request);
    const again = async () => {
      const { status, headers } = await send(`/flow/${second.flow_id}/action`, post({ name: 'test', input }));
      return [status, headers.get('retry-after')];
    };
    expect(await again()).toEqual([429, '20']);
    expect(hook).toHaveBeenCalledTimes(3);

    const other = await clientOf('b').start('db');
    expect(await clientOf('b').action(other.flow_id, { name: 'test', input })).toEqual({ message: 'ok' });
    expect(await client.submit(first.flow_id, input)).toMatchObject({ step_id: 'choose' });
    vi.advanceTimersByTime(19_000);
    expect(await again()).toEqual([429, '1']);
    vi.advanceTimersByTime(1000);
    expect(await again()).toEqual([200, null]);
    expect(await again()).toEqual([429, '20']);
  });

  test('is 600 a minute unless it is set', async () => {
    stopClock();
    const flows = serve(stepsWith()).manager.forUser('a');
    const { flow_id: id } = await flows.start('db');
    for (let count = 0; count < 600; count++) await flows.action(id, { name: 'test', input });
    expect(await refusal(flows.action(id, { name: 'test', input }))).toMatchObject({ status: 429, retryAfter: 1 });
    expect(() => serve(stepsWith(), { maxCallsPerMinute: 0 })).toThrow('maxCallsPerMinute must be a positive integer');
  });
});

test('a result lists its actions, and a function waits for valid input', async () => {
  const hook = vi.fn();
  const { client } = serve(stepsWith(hook));
  const { flow_id: id, actions } = await client.start('db');
  expect(actions).toEqual([{ name: 'test', needs: ['host', 'port'] }]);
  const bad = { ...input, name: 'x', port: 0 };
  const refused = await refusal(client.options(id, { path: ['table'], input: bad }));
  expect([refused.status, Object.keys(refused.errors)]).toEqual([400, ['port']]);
  expect(faultsOf(await client.check(id, { path: ['name'], input: bad }))).toEqual([[expect.any(String), 'name']]);
  expect(Object.keys((await client.action(id, { name: 'test', input: bad })).errors)).toEqual(['port']);
  expect(hook).not.toHaveBeenCalled();
});

describe('100,000 options', () => {
  const names = Array.from({ length: 100_000 }, (_, at) => `table_${at}`);
  const searched = {
    search({ query, cursor = '0' }) {
      const [found, end] = [names.filter((name) => name.includes(query)), Number(cursor) + 250];
      return { options: found.slice(Number(cursor), end), cursor: end < found.length ? `${end}` : undefined };
    },
    find: ({ values }) => values.filter((value) => names.includes(value)),
  };

  test.each([
    ['listed', () => names],
    ['searched', searched],
  ])('that are %s go out 100 at a time', async (_, tables) => {
    const schema = { table: v.required(String, { source: 'tables' }) };
    const submit = ({ input }) => createEntry({ title: input.table, data: input });
    const { client, answers } = serve({ pick: form({ schema, sources: { tables }, submit }) });
    const { flow_id: id } = await client.start('db');
    const ask = (request) => client.options(id, { path: ['table'], input: {}, ...request });
    expect((await ask()).options.map(([name]) => name)).toEqual(names.slice(0, 100));

    const pages = [await ask({ query: '999' })];
    while (pages.at(-1).cursor) pages.push(await ask({ query: '999', cursor: pages.at(-1).cursor }));
    expect(pages.flatMap(({ options }) => options.map(([name]) => name))).toEqual(
      names.filter((name) => name.includes('999')),
    );
    expect(Math.max(...pages.map(({ options }) => options.length))).toBe(100);
    expect(await ask({ values: ['gone', 'table_99999'] })).toEqual({ options: [['table_99999', 'table_99999']] });
    expect(await client.submit(id, { table: 'table_99999' })).toMatchObject({ title: 'table_99999' });
    expect(Math.max(...answers.map(({ length }) => length))).toBeLessThan(4000);
  });
});

test.each([
  [{ schema: { a: v.required(String, { source: 'lost' }) } }, /source "lost"/],
  [{ schema: { rows: [{ a: v.required(String, { check: 'lost' }) }] } }, /check "lost"/],
  [{ schema: { a: v.required(String, { secret: true, dependsOn: ['hots'] }) } }, /depends on "hots"/],
  [{ schema: { a: String }, actions: { test: { needs: ['b'], run() {} } } }, /needs "b"/],
  [{ actions: { test() {} } }, /must be \{ run \}/],
  [{ sources: { a: { search() {} } } }, /\{ search, find \}/],
])('a mistake in a step is named where it is defined, or else where it is shown: %#', async (step, message) => {
  expect(() => form({ ...step, submit: () => next('pick') })).toThrow(message);
  if (!step.schema) return;
  const { client, reported } = serve({
    pick: form({ ...step, schema: () => step.schema, submit: () => next('pick') }),
  });
  expect((await refusal(client.start('db'))).status).toBe(500);
  expect(reported[0].error.message).toMatch(message);
});
