import { once } from 'node:events';
import { setTimeout as pause } from 'node:timers/promises';
import * as v from 'fieldwright';
import {
  createEntry,
  createFlowManager,
  defineFlow,
  external,
  form,
  memoryStore,
  menu,
  next,
  progress,
} from 'fieldwright/flow';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { provideDatabases } from './databases.js';
import { deploy } from './deploy.js';

const { durable } = provideDatabases();
const never = () => new Promise(() => {});
const save = () => createEntry({ title: 'saved', data: {} });
const flowOf = (step, more) =>
  defineFlow({ handler: 'job', start: 'work', steps: { work: step, done: form({ submit: save }) }, ...more });
const reasons = (cleanup) => cleanup.mock.calls.map(([{ reason }]) => reason);
const reported = (onError) => onError.mock.calls.map(([error]) => error.message);
afterEach(() => vi.useRealTimers());

/** Work that ignores its signal, and saves an entry when the test lets it. */
function deafWork() {
  const gate = new AbortController();
  const work = vi.fn(async ({ report }) => {
    await once(gate.signal, 'abort');
    report?.(1);
    return save();
  });
  return { work, finish: () => gate.abort(), signal: () => work.mock.lastCall[0].signal };
}

/** Each kind of work: a flow that has it, and how it is set off. */
const KINDS = {
  submit: [(submit, options) => form({ submit, ...options }), ({ flows }, { flow_id }) => flows.submit(flow_id, {})],
  check: [
    (free, options) =>
      form({ schema: { name: v.required(String, { check: 'free' }) }, checks: { free }, submit: save, ...options }),
    ({ flows }, { flow_id }) => flows.submit(flow_id, { name: 'a' }),
  ],
  task: [
    (run, options) => progress({ run, ...options }),
    async ({ flows }, { flow_id }) => {
      for await (const result of flows.watch(flow_id, new AbortController().signal))
        if (result.type !== 'progress') return result;
    },
  ],
  callback: [
    (callback, options) => external({ url: ({ token }) => `https://idp.example/#${token}`, callback, ...options }),
    ({ manager }, { url }) => manager.callback({ state: new URL(url).hash.slice(1) }),
  ],
};

describe.each(durable)('on %s', (_, empty) => {
  /** A short lease also shortens the wait for a step that ignores its signal. */
  const quick = { leaseMs: 600 };

  async function expectUntouched(store, id, act) {
    const before = await store.get(id);
    act();
    await pause(quick.leaseMs / 2);
    expect([await store.get(id), await store.list('entry')]).toEqual([before, []]);
  }

  test.each(Object.keys(KINDS))('a %s that never returns times out, and its result comes too late', async (kind) => {
    const [stepOf, setOff] = KINDS[kind];
    const [{ work, finish, signal }, cleanup] = [deafWork(), vi.fn()];
    const server = await deploy(await empty(), [flowOf(stepOf(work, { timeoutMs: 50 }), { cleanup })], quick);
    const first = await server.flows.start('job');
    expect(await setOff(server, first)).toMatchObject({ type: 'abort', reason: 'timed_out' });
    expect(signal().reason.name).toBe('TimeoutError');
    await expect.poll(async () => (await server.store.get(first.flow_id)).body).not.toContain('"lease"');
    await expectUntouched(server.store, first.flow_id, finish);
    expect([reasons(cleanup), await server.flows.list()]).toEqual([['timed_out'], []]);
    expect(server.onError.mock.calls).toMatchObject([
      [{ message: 'The step "work" did not finish within 50 ms.' }, { flowId: first.flow_id, step: 'work' }],
    ]);
  });

  test.each([
    ['task', 'this'],
    ['task', 'another'],
    ['submit', 'another'],
  ])('a %s that ignores a cancel on %s server is left behind', async (kind, where) => {
    const [{ work, finish, signal }, cleanup, revert] = [deafWork(), vi.fn(), vi.fn()];
    const [location, definitions] = [await empty(), [flowOf(KINDS[kind][0](work, { revert }), { cleanup })]];
    const server = await deploy(location, definitions, quick);
    const canceller = where === 'this' ? server : await deploy(location, definitions, quick);
    const first = await server.flows.start('job');
    const answer = KINDS[kind][1](server, first).catch((error) => error.status);
    await expect.poll(() => work).toHaveBeenCalled();
    await canceller.flows.cancel(first.flow_id);
    await expect.poll(() => server.store.get(first.flow_id)).toBe(undefined);
    await expectUntouched(server.store, first.flow_id, finish);
    expect([await answer, signal().aborted, reasons(cleanup)]).toEqual([404, true, ['cancelled']]);
    expect(revert).toHaveBeenCalledTimes(kind === 'task' ? 1 : 0);
  });

  test('hooks that hang hold up no answer, no sweep and no close, and the next server cleans up', async () => {
    const [location, cleanup] = [await empty(), vi.fn(never)];
    const options = { onEntry: never, idleMs: 60_000, maxOpenFlows: 50 };
    const { flows, manager, store } = await deploy(location, [flowOf(form({ submit: save }), { cleanup })], options);
    const [saved, cancelled] = await Promise.all(Array.from({ length: 42 }, () => flows.start('job')));
    const [end] = await Promise.all([flows.submit(saved.flow_id, {}), flows.cancel(cancelled.flow_id)]);
    expect(end.type).toBe('create_entry');
    vi.setSystemTime(Date.now() + 61_000);
    await manager.sweep();
    expect(reasons(cleanup).filter((reason) => reason === 'expired')).toHaveLength(40);
    await manager.close();

    const again = vi.fn();
    await (await deploy(location, [flowOf(form({ submit: save }), { cleanup: again })])).manager.sweep();
    expect([again.mock.calls.length, await store.list('result')]).toEqual([41, []]);
  });

  test('a task outlasts any number of clean shutdowns, though a page keeps looking at the closed server', async () => {
    const [location, run] = [await empty(), vi.fn(never)];
    const restart = () => deploy(location, [flowOf(progress({ run }))]);
    let server = await restart();
    const { flow_id } = await server.flows.start('job');
    for (let runs = 1; runs <= 5; runs++) {
      await server.manager.close();
      expect(await server.flows.get(flow_id)).toMatchObject({ type: 'progress', errors: null });
      expect(run).toHaveBeenCalledTimes(runs);
      if (runs === 5) run.mockImplementation(() => next('done'));
      server = await restart();
      await server.flows.get(flow_id);
    }
    await expect.poll(() => server.flows.get(flow_id)).toMatchObject({ step_id: 'done' });
  });

  test('a task that is starting while its server closes is handed over too', async () => {
    const [location, run] = [await empty(), vi.fn(never)];
    let closed;
    const wrap = (store) => ({
      ...store,
      commit(changes) {
        if (changes[0].put.body.includes('"attempts":1')) closed ??= Promise.resolve().then(server.manager.close);
        return store.commit(changes);
      },
    });
    const server = await deploy(location, [flowOf(progress({ run }))], { wrap });
    const { flow_id } = await server.flows.start('job');
    await closed;
    expect(run).not.toHaveBeenCalled();
    await (await deploy(location, [flowOf(progress({ run }))])).flows.get(flow_id);
    expect(run).toHaveBeenCalledOnce();
  });
});

describe('timeoutMs', () => {
  const slowly = () => pause(80).then(save);

  test.each([
    ['unset', undefined, undefined, 'create_entry'],
    ["the manager's", 20, undefined, 'abort'],
    ["a step's longer one", 20, 5000, 'create_entry'],
    ["a step's Infinity", 20, Infinity, 'create_entry'],
  ])('%s applies', async (_, ofManager, timeoutMs, type) => {
    const { flows } = await deploy('memory', [flowOf(form({ submit: slowly, timeoutMs }))], { timeoutMs: ofManager });
    expect((await flows.submit((await flows.start('job')).flow_id, {})).type).toBe(type);
  });

  test("the manager's bounds a start function and a summary", async () => {
    const definitions = [flowOf(form({ submit: save }), { summary: never })];
    definitions.push(flowOf(form({ submit: save }), { handler: 'stuck', start: never }));
    const { flows, onError } = await deploy('memory', definitions, { timeoutMs: 20 });
    expect((await flows.start('stuck')).reason).toBe('timed_out');
    expect((await flows.submit((await flows.start('job')).flow_id, {})).type).toBe('create_entry');
    expect(reported(onError)).toEqual([
      '`start` did not finish within 20 ms.',
      '`summary` did not finish within 20 ms.',
    ]);
  });

  test("the manager's bounds a migration, which leaves its entry as it is and the others readable", async () => {
    const store = memoryStore();
    const saving = form({
      schema: { name: String },
      submit: ({ input }) => createEntry({ title: input.name, data: input }),
    });
    const before = createFlowManager({ flows: [flowOf(saving)], store }).forUser('a');
    for (const name of ['stuck', 'fine']) await before.submit((await before.start('job')).flow_id, { name });
    const migrate = ({ data }) => (data.name === 'stuck' ? never() : { label: data.name });
    const onError = vi.fn();
    const after = createFlowManager({
      flows: [flowOf(saving, { version: 2, migrate })],
      store,
      timeoutMs: 20,
      onError,
    });
    const entries = Object.fromEntries((await after.entries()).map((entry) => [entry.title, entry]));
    expect(entries).toMatchObject({
      stuck: { version: 1, data: { name: 'stuck' }, migrationFailed: true },
      fine: { version: 2, data: { label: 'fine' } },
    });
    expect(reported(onError)).toEqual(['`migrate` did not finish within 20 ms.']);
  });

  test.each([
    ['schema', (options) => form({ submit: save, ...options })],
    ['suggested', (options) => form({ submit: save, ...options })],
    ['placeholders', (options) => form({ submit: save, ...options })],
    ['options', menu],
    ['url', (options) => external({ callback: save, ...options })],
  ])('a step whose %s hangs is not entered', async (name, stepOf) => {
    const steps = { work: form({ submit: () => next('stuck') }), stuck: stepOf({ [name]: never, timeoutMs: 20 }) };
    const { flows, onError } = await deploy('memory', [flowOf(undefined, { steps })]);
    const result = await flows.submit((await flows.start('job')).flow_id, {});
    expect(result).toMatchObject({ step_id: 'work', errors: { base: 'unknown' } });
    expect(reported(onError)).toEqual([`\`${name}\` did not finish within 20 ms.`]);
  });

  test('an asynchronous validation that hangs is an error at its step', async () => {
    const schema = { name: { '~standard': { version: 1, vendor: 'test', validate: never } } };
    const { flows } = await deploy('memory', [flowOf(form({ schema, submit: save, timeoutMs: 20 }))]);
    const result = await flows.submit((await flows.start('job')).flow_id, { name: 'a' });
    expect(result).toMatchObject({ step_id: 'work', errors: { base: 'unknown' } });
  });

  test.each([
    ['options', { path: ['name'], input: {} }],
    ['check', { path: ['name'], input: { name: 'a' } }],
    ['action', { name: 'test', input: { name: 'a' } }],
  ])('a request for %s that hangs gets 504, and the flow stays open', async (route, request) => {
    const { work, signal } = deafWork();
    const step = form({
      schema: { name: v.required(String, { source: 'names', check: 'free' }) },
      sources: { names: work },
      checks: { free: work },
      actions: { test: { run: work } },
      submit: save,
      timeoutMs: 20,
    });
    const { flows, onError } = await deploy('memory', [flowOf(step)]);
    const first = await flows.start('job');
    await expect(flows[route](first.flow_id, request)).rejects.toMatchObject({ status: 504 });
    expect([signal().reason.name, onError.mock.calls.length]).toEqual(['TimeoutError', 1]);
    expect(await flows.get(first.flow_id)).toEqual(first);
  });

  test.each([0, -1, 1.5, Number.NaN, '5', null, 2 ** 31])('%o is refused by name', (timeoutMs) => {
    expect(() => flowOf(form({ submit: save, timeoutMs }))).toThrow('job.steps.work.timeoutMs: must be a whole number');
    expect(() => createFlowManager({ flows: [], store: memoryStore(), timeoutMs })).toThrow('timeoutMs must be');
  });
});

describe('hooks', () => {
  test('a quick one has run by the time of the answer', async () => {
    const heard = [];
    const hear = (what) => pause(50).then(() => heard.push(what));
    const flow = flowOf(form({ submit: save }), { cleanup: ({ reason }) => hear(reason) });
    const { flows } = await deploy('memory', [flow], { onEntry: hear });
    const { result } = await flows.submit((await flows.start('job')).flow_id, {});
    expect(heard).toEqual(['created']);
    await flows.deleteEntry(result.entry_id);
    expect(heard).toEqual(['created', 'deleted']);
    await flows.cancel((await flows.start('job')).flow_id);
    expect(heard).toEqual(['created', 'deleted', 'cancelled']);
  });

  test('a slow one goes to waitUntil, and its exception to onError', async () => {
    vi.useFakeTimers();
    const waitUntil = vi.fn();
    const onEntry = () => new Promise((_, reject) => setTimeout(reject, 5000, new Error('late')));
    const { flows, onError } = await deploy('memory', [flowOf(form({ submit: save }))], { onEntry, waitUntil });
    const answer = flows.submit((await flows.start('job')).flow_id, {});
    await vi.advanceTimersByTimeAsync(1000);
    expect([(await answer).type, waitUntil.mock.calls.length, reported(onError)]).toEqual(['create_entry', 1, []]);
    await vi.advanceTimersByTimeAsync(4000);
    await waitUntil.mock.lastCall[0];
    expect(reported(onError)).toEqual(['late']);
  });

  test('a revert and a cleanup that hang are given up in turn, and the state is forgotten', async () => {
    vi.useFakeTimers();
    const flow = flowOf(progress({ run: never, revert: never }), { cleanup: never });
    const { flows, store, onError } = await deploy('memory', [flow]);
    const { flow_id } = await flows.start('job');
    await flows.cancel(flow_id);
    await vi.advanceTimersByTimeAsync(123_000);
    expect(reported(onError)).toEqual(
      ['revert', 'cleanup'].map((name) => `\`${name}\` did not finish within 60000 ms.`),
    );
    expect(await store.get(flow_id)).toBe(undefined);
  });

  test.each([
    [
      'the revert of a failed task',
      (stuck) => [progress({ run: () => ({}), revert: vi.fn().mockImplementationOnce(stuck) })],
    ],
    ['a summary', (stuck) => [progress({ run: save }), { summary: stuck }]],
  ])('a cancel gets past %s that hangs', async (_, partsOf) => {
    const [stuck, cleanup] = [vi.fn(never), vi.fn()];
    const [step, more] = partsOf(stuck);
    const { flows } = await deploy('memory', [flowOf(step, { cleanup, ...more })], { leaseMs: 300 });
    const { flow_id } = await flows.start('job');
    await expect.poll(() => stuck).toHaveBeenCalled();
    await flows.cancel(flow_id);
    await expect.poll(() => reasons(cleanup)).toEqual(['cancelled']);
  });
});
