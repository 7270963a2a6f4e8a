import { once } from 'node:events';
import * as v from 'fieldwright';
import {
  abort,
  createEntry,
  createFlowManager,
  defineFlow,
  external,
  form,
  memoryStore,
  next,
  reject,
} from 'fieldwright/flow';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { openStore } from '../../../testing/open-store.js';
import { provideDatabases } from './databases.js';
import { account, mailFlow, toEnd, toMenu, toSave, toTask, walk } from './mail-flow.js';

const { all } = provideDatabases();
const suggestions = ({ data_schema }) =>
  Object.fromEntries(
    data_schema.map((field) => [field.name, field.secretSet ? 'set' : field.description?.suggested_value]),
  );
const tokenOf = ({ url }) => new URL(url).searchParams.get('state');
const skipAhead = (ms) => vi.setSystemTime(Date.now() + ms);
const fail = () => {
  throw new Error('hunter2 in a stack trace');
};
afterEach(() => vi.useRealTimers());

describe.each(all)('on %s', (_, empty) => {
  /** Gives a function that deploys a flow on one store, as often as a test likes. */
  async function deployer() {
    const store = await openStore(await empty());
    const managers = [];
    onTestFinished(() => Promise.all(managers.map((manager) => manager.close())).then(store.close));
    return (flow = mailFlow(), options = {}) => {
      const onError = vi.fn();
      const manager = createFlowManager({
        flows: [flow],
        store,
        onError,
        callbackUrl: 'https://app.example/callback',
        ...options,
      });
      managers.push(manager);
      return { manager, store, onError, flows: manager.forUser('a') };
    };
  }
  const deploy = async (...args) => (await deployer())(...args);

  test('a flow goes from forms through a menu to an entry, and its end keeps no state', async () => {
    const onEntry = vi.fn();
    const { flows, manager, store } = await deploy(mailFlow(), { onEntry });
    expect(await walk(flows, [{ ...account, host: 'MAIL.example' }])).toMatchObject({
      type: 'form',
      step_id: 'folder',
      description_placeholders: { host: 'mail.example' },
    });
    expect(await walk(flows, toMenu)).toMatchObject({ type: 'menu', menu_options: ['save', 'send', 'login'] });
    const result = await walk(flows, toEnd);
    expect(result).toMatchObject({ type: 'create_entry', title: 'mail.example', version: 1 });
    expect(await manager.entries()).toMatchObject([
      { id: result.result.entry_id, user: 'a', data: { ...account, folder: 'Sent' } },
    ]);
    expect(onEntry.mock.calls).toMatchObject([['created', { title: 'mail.example' }]]);
    expect((await store.get(result.flow_id)).body).not.toContain('hunter');
    expect(await flows.list()).toHaveLength(2);
  });

  test('invalid input runs no submit, and a rejection keeps the input with errors at nested fields', async () => {
    const submit = vi.fn();
    const { flows } = await deploy(mailFlow({ submit }));
    await expect(walk(flows, [{ host: 1, tls: { port: 0 }, hots: 1 }])).rejects.toMatchObject({
      status: 400,
      errors: {
        host: 'must be a string',
        password: 'is required',
        tls: 'port: must be a port number from 1 to 65535',
        base: ['hots: is not a known key'],
      },
    });
    expect(submit).not.toHaveBeenCalled();
    const result = await walk(flows, [{ ...account, password: 'hunter-wrong' }]);
    expect(result).toMatchObject({
      errors: { password: 'invalid_auth', tls: 'closed' },
      error_details: [{ path: ['password'] }, { path: ['tls', 'port'] }],
    });
    expect(suggestions(result)).toEqual({ host: 'mail.example' });
    expect(await flows.get(result.flow_id)).toEqual(result);
  });

  test('Back shows earlier answers, keeps later drafts, and stops at a barrier', async () => {
    const { flows } = await deploy();
    const { flow_id } = await walk(flows, toMenu);
    expect(suggestions(await flows.back(flow_id))).toEqual({ folder: 'Sent' });
    const first = await flows.back(flow_id, { draft: { folder: 'Inbox', note: 'half typed' } });
    expect([suggestions(first), first.can_go_back]).toEqual([{ host: 'mail.example', password: 'set' }, false]);
    expect(suggestions(await flows.submit(flow_id, { host: 'other.example' }))).toEqual({
      folder: 'Inbox',
      note: 'half typed',
    });
    for (const answer of toSave.slice(1)) await flows.submit(flow_id, answer);
    await expect(flows.back(flow_id)).rejects.toMatchObject({ status: 409 });
    await flows.submit(flow_id, {});
    expect((await flows.entries())[0].data).toMatchObject({ host: 'other.example', password: 'hunter2' });
  });

  test('a retry after a lost answer runs nothing twice', async () => {
    const submit = vi.fn();
    const { flows } = await deploy(mailFlow({ submit }));
    const second = await walk(flows, [account]);
    await expect(flows.submit(second.flow_id, account, { revision: second.revision - 1 })).rejects.toMatchObject({
      status: 409,
    });
    expect(await flows.submit(second.flow_id, account)).toEqual(second);
    expect(submit).toHaveBeenCalledOnce();
    const end = await walk(flows, toEnd);
    expect(await flows.submit(end.flow_id, {}, { revision: end.revision - 1 })).toEqual(end);
    expect(await flows.entries()).toHaveLength(1);
  });

  test('a unique id aborts a duplicate, also in a race, and belongs to one user', async () => {
    const cleanup = vi.fn();
    const { flows, manager } = await deploy(mailFlow({ cleanup }));
    const racers = await Promise.all([1, 2, 3].map(() => walk(flows, toSave)));
    const ends = await Promise.all(racers.map(({ flow_id }) => flows.submit(flow_id, {})));
    expect(ends.map((end) => end.reason ?? end.type).sort()).toEqual([
      'already_configured',
      'already_configured',
      'create_entry',
    ]);
    expect(cleanup).toHaveBeenCalledTimes(2);
    expect(await flows.start('mail', { uniqueId: 'mail.example' })).toMatchObject({
      type: 'abort',
      reason: 'already_configured',
    });
    expect((await walk(manager.forUser('b'), toEnd)).type).toBe('create_entry');
  });

  test('code can start a flow with data', async () => {
    const { flows } = await deploy(
      mailFlow({ start: ({ state }) => (state.found ? next('save', { account: state.found }) : abort('no_devices')) }),
    );
    expect((await flows.start('mail')).reason).toBe('no_devices');
    expect((await walk(flows, [{}], { data: { found: account } })).title).toBe('mail.example');
  });

  test('reconfiguring prefills, and keeps secrets unless replaced or cleared', async () => {
    const { flows } = await deploy();
    const entryId = (await walk(flows, [{ ...account, token: 'hunter3' }, ...toEnd.slice(1)])).result.entry_id;
    expect(suggestions(await flows.start('mail', { entryId }))).toEqual({
      host: 'mail.example',
      password: 'set',
      token: 'set',
    });
    const dataAfter = async (answer) => {
      await walk(flows, [{ host: 'mail.example', ...answer }, ...toEnd.slice(1)], { entryId });
      return (await flows.entries()).map(({ data }) => [data.password, data.token]);
    };
    expect(await dataAfter({})).toEqual([['hunter2', 'hunter3']]);
    expect(await dataAfter({ password: 'new', token: null })).toEqual([['new', undefined]]);
    const { flow_id } = await walk(flows, toSave, { entryId });
    await flows.deleteEntry(entryId);
    expect((await flows.submit(flow_id, {})).reason).toBe('entry_removed');
  });

  test('entries are migrated once, and a failed migration leaves them untouched', async () => {
    const redeploy = await deployer();
    const { flows, store } = redeploy();
    const entryId = (await walk(flows, toEnd)).result.entry_id;
    const before = await store.get(entryId);
    const broken = redeploy(mailFlow({ version: 2, migrate: ({ data }) => fail(delete data.host) }));
    expect(await broken.flows.entry(entryId)).toMatchObject({ version: 1, migrationFailed: true, data: account });
    expect((await broken.flows.start('mail', { entryId })).reason).toBe('migration_failed');
    expect([await store.get(entryId), broken.onError.mock.calls[0][1]]).toEqual([before, { handler: 'mail', entryId }]);

    const migrate = vi.fn(({ data, version }) => ({ ...data, from: version }));
    const fixed = redeploy(mailFlow({ version: 3, migrate }));
    await fixed.flows.entries();
    expect(await fixed.flows.entries()).toMatchObject([{ version: 3, data: { ...account, from: 1 } }]);
    expect(migrate).toHaveBeenCalledOnce();
    expect((await flows.entry(entryId)).migrationFailed).toBe(true);
  });

  test.each([
    [
      'step_removed',
      () => defineFlow({ handler: 'mail', start: 'other', steps: { other: form({ submit: () => abort('no') }) } }),
    ],
    ['flow_changed', () => mailFlow({ version: 2 })],
  ])('a flow left open across a deploy ends with %s', async (reason, later) => {
    const redeploy = await deployer();
    const { flow_id } = await walk(redeploy().flows, [account]);
    expect(await redeploy(later()).flows.submit(flow_id, { folder: 'Sent' })).toMatchObject({ type: 'abort', reason });
  });

  test('cancel and expiry run the clean-up once, and leave nothing', async () => {
    const cleanup = vi.fn();
    const { flows, manager, store } = await deploy(mailFlow({ cleanup }), { idleMs: 60_000 });
    const [cancelled, visited, swept] = await Promise.all([1, 2, 3].map(() => walk(flows, [account])));
    await walk(flows, toEnd);
    await flows.cancel(cancelled.flow_id);
    skipAhead(61_000);
    for (const { flow_id } of [cancelled, visited])
      await expect(flows.get(flow_id)).rejects.toMatchObject({ status: 404 });
    await Promise.all([manager.sweep(), manager.sweep()]);
    expect(cleanup.mock.calls.map(([{ reason, flowId, state }]) => [reason, flowId, state.account.host])).toEqual([
      ['cancelled', cancelled.flow_id, 'mail.example'],
      ['expired', visited.flow_id, 'mail.example'],
      ['expired', swept.flow_id, 'mail.example'],
    ]);
    expect([await store.list('flow'), await store.list('result'), (await store.list('entry')).length]).toEqual([
      [],
      [],
      1,
    ]);
  });

  test('the limit on open flows holds under a race, and an expired flow makes room', async () => {
    const { flows } = await deploy(mailFlow(), { maxOpenFlows: 3, idleMs: 60_000 });
    const starts = await Promise.allSettled(Array.from({ length: 10 }, () => flows.start('mail')));
    expect(starts.map((start) => start.reason?.status ?? 200).sort()).toEqual([200, 200, 200, ...Array(7).fill(429)]);
    skipAhead(61_000);
    expect((await flows.start('mail')).type).toBe('form');
  });

  test.each([
    ['throws', fail],
    ['names no step', () => next('nowhere')],
    ['leads to a step that cannot be shown', () => next('folder')],
    ['keeps what is no JSON', () => next('choose', { at: new Date() })],
    ['saves what is no JSON', () => createEntry({ title: '', data: { tags: new Set() } })],
    ['returns no outcome', () => ({})],
  ])('a step that %s gives a generic error, is reported, and can be tried again', async (_, faulty) => {
    const { flows, onError } = await deploy(mailFlow({ submit: vi.fn().mockImplementationOnce(faulty) }));
    const result = await walk(flows, [account]);
    expect(result).toMatchObject({ step_id: 'account', errors: { base: 'unknown' } });
    expect(JSON.stringify(result)).not.toContain('hunter');
    expect(onError.mock.calls).toEqual([
      [expect.any(Error), { handler: 'mail', flowId: result.flow_id, step: 'account' }],
    ]);
    expect((await flows.submit(result.flow_id, account)).step_id).toBe('folder');
  });

  test('a start that throws gives a generic error and holds no slot', async () => {
    const { flows, store, onError } = await deploy(mailFlow({ start: fail }));
    await expect(flows.start('mail')).rejects.toMatchObject({
      status: 500,
      message: 'Something went wrong on the server.',
    });
    expect([await store.list('flow'), onError.mock.calls.length]).toEqual([[], 1]);
  });

  test("another server sees a task's progress and its end", async () => {
    const redeploy = await deployer();
    const finish = new AbortController();
    const run = vi.fn(async ({ report }) => {
      report(0.5);
      await once(finish.signal, 'abort');
    });
    const { flow_id } = await walk(redeploy(mailFlow({ run })).flows, toTask);
    const seen = [];
    for await (const result of redeploy(mailFlow({ run })).flows.watch(flow_id, new AbortController().signal)) {
      seen.push(result.progress ?? result.step_id);
      if (result.progress) finish.abort();
    }
    expect([seen.slice(-2), run.mock.calls.length]).toEqual([[0.5, 'save'], 1]);
  });

  test.each([
    ['throws', fail, 'unknown'],
    ['rejects', () => reject({ base: 'no_route' }), 'no_route'],
  ])('a task that %s is reverted once, and runs again only when asked', async (_, failure, base) => {
    const [run, revert] = [vi.fn().mockImplementationOnce(failure), vi.fn()];
    const { flows } = await deploy(mailFlow({ run, revert }));
    const { flow_id } = await walk(flows, toTask);
    await expect
      .poll(() => flows.get(flow_id))
      .toMatchObject({ type: 'progress', errors: { base }, can_go_back: true });
    await expect.poll(async () => (await flows.submit(flow_id, {})).errors).toBe(null);
    await expect.poll(() => flows.get(flow_id)).toMatchObject({ step_id: 'save' });
    expect([run.mock.calls.length, revert.mock.calls.length]).toEqual([2, 1]);
  });

  test('a cancel on another server stops the task, and only then reverts and cleans up', async () => {
    const redeploy = await deployer();
    const events = [];
    const flow = mailFlow({
      async run({ signal }) {
        await once(signal, 'abort');
        events.push('stopped');
        return createEntry({ title: 'too late', data: {} });
      },
      revert: () => events.push('reverted'),
      cleanup: () => events.push('cleaned'),
    });
    const { flows, store } = redeploy(flow);
    const { flow_id } = await walk(flows, toTask);
    await redeploy(flow).flows.cancel(flow_id);
    await expect.poll(() => store.get(flow_id)).toBe(undefined);
    expect([events, await flows.entries()]).toEqual([['stopped', 'reverted', 'cleaned'], []]);
  });

  test('a task that is interrupted again and again is given up and reverted', async () => {
    const redeploy = await deployer();
    const [run, revert] = [vi.fn(() => new Promise(() => {})), vi.fn()];
    let server = redeploy(mailFlow({ run, revert }), { leaseMs: 60_000 });
    const { flow_id } = await walk(server.flows, toTask);
    for (let restarts = 0; restarts < 3; restarts++) {
      // A server that cannot hand its task over leaves what a crash leaves.
      const commit = vi.spyOn(server.store, 'commit').mockRejectedValue(new Error('down'));
      await server.manager.close();
      commit.mockRestore();
      skipAhead(61_000);
      server = redeploy(mailFlow({ run, revert }), { leaseMs: 60_000 });
      await server.flows.get(flow_id);
    }
    await expect.poll(() => server.flows.get(flow_id)).toMatchObject({ errors: { base: 'unknown' } });
    expect([run.mock.calls.length, revert.mock.calls.length]).toEqual([3, 1]);
  });

  test("an external step's token works once, and not for another user", async () => {
    const { flows, manager } = await deploy();
    const first = await walk(flows, [...toMenu, { next_step_id: 'login' }]);
    const refuses = (state, user) =>
      expect(manager.callback({ state, code: 'c' }, user)).rejects.toMatchObject({ status: 404 });
    await refuses(`${first.flow_id}.${'0'.repeat(32)}`);
    await refuses(tokenOf(first), 'b');
    expect(await flows.submit(first.flow_id, { code: 'forged' })).toEqual(first);
    const second = await manager.callback({ state: tokenOf(first) });
    expect(second.errors).toEqual({ base: 'denied' });
    await refuses(tokenOf(first));
    expect((await manager.callback({ state: tokenOf(second), code: 'c' })).step_id).toBe('save');
    await refuses(tokenOf(second));
  });
});

describe('a step with rows of secrets', () => {
  const schema = v.schema({
    note: v.optional(String, { description: { suggested_value: 'hint' } }),
    owner: String,
    rows: [{ host: String, key: v.required(String, { secret: true }) }],
  });
  async function reconfigure(submit) {
    const rows = ['a', 'b'].map((host) => ({ host, key: `hunter-${host}`, token: 'hunter-added' }));
    const start = ({ entry }) =>
      entry ? next('edit') : createEntry({ title: '', data: { rows, owner: { password: 'hunter-nested' } } });
    const flow = defineFlow({ handler: 'a', start, steps: { edit: form({ schema, submit }) } });
    const flows = createFlowManager({ flows: [flow], store: memoryStore() }).forUser('a');
    return [flows, await flows.start('a', { entryId: (await flows.start('a')).result.entry_id })];
  }

  test('is prefilled with nothing that it has no field for', async () => {
    const [, step] = await reconfigure();
    expect(JSON.stringify(step)).not.toContain('hunter');
  });

  test('keeps each secret with its row across a rejection, and a cleared suggestion cleared', async () => {
    const submit = vi.fn(() => reject({ base: 'no' }));
    const [flows, step] = await reconfigure(submit);
    const moved = { rows: suggestions(step).rows.toReversed() };
    const again = suggestions(await flows.submit(step.flow_id, moved));
    expect(again).toEqual(moved);
    await flows.submit(step.flow_id, moved);
    expect(submit.mock.lastCall[0].input.rows).toEqual([
      { host: 'b', key: 'hunter-b' },
      { host: 'a', key: 'hunter-a' },
    ]);
  });
});

test("a store that stumbles over a task's outcome does not make it run again", async () => {
  const store = memoryStore();
  const commit = vi.spyOn(store, 'commit');
  const run = vi.fn(() => void commit.mockRejectedValueOnce(new Error('connection lost')));
  const flows = createFlowManager({ flows: [mailFlow({ run })], store }).forUser('a');
  const { flow_id } = await walk(flows, toTask);
  await expect.poll(() => flows.get(flow_id)).toMatchObject({ step_id: 'save' });
  expect(run).toHaveBeenCalledOnce();
});

test.each(['sent', 'left as a draft'])(
  'a secret that was %s is not shown when its step no longer calls it one',
  async (way) => {
    const steps = {
      mode: form({ schema: { secret: Boolean }, submit: ({ input }) => next('code', input) }),
      code: form({
        schema: ({ state }) => ({ code: v.optional(String, { secret: state.secret }), note: String }),
        submit: () => next('mode'),
      }),
    };
    const flows = createFlowManager({
      flows: [defineFlow({ handler: 'mail', start: 'mode', steps })],
      store: memoryStore(),
    }).forUser('a');
    const typed = { code: 'hunter2', note: 'kept' };
    const { flow_id } = await walk(flows, [{ secret: true }]);
    if (way === 'sent') await flows.submit(flow_id, typed).then(() => flows.back(flow_id));
    await flows.back(flow_id, way === 'sent' ? {} : { draft: typed });
    expect(suggestions(await flows.submit(flow_id, { secret: false }))).toEqual({ note: 'kept' });
  },
);

test('only http(s) URLs leave the server', async () => {
  const onError = vi.fn();
  const flow = defineFlow({
    handler: 'a',
    start: 'out',
    steps: { out: external({ url: () => 'javascript:alert(1)', callback: fail }) },
  });
  const manager = createFlowManager({
    flows: [flow],
    store: memoryStore(),
    onError,
    callbackUrl: 'https://app.example',
  });
  await expect(manager.forUser('a').start('a')).rejects.toMatchObject({ status: 500 });
  expect(onError.mock.calls[0][0].message).toContain('needs an http(s) URL');
});

test('mistakes in the set-up are named', () => {
  expect(() => defineFlow({ handler: 'a', start: 'b', steps: {} })).toThrow('a.start: there is no step "b"');
  expect(() => createFlowManager({ flows: [], store: Promise.resolve() })).toThrow('Is an `await` missing?');
  expect(() => createFlowManager({ flows: [], store: memoryStore() }).forUser('a\0b')).toThrow('printable characters');
});

test('a rejection shows the first error of each field, with params fit for the wire', async () => {
  const limits = v.schema({ limits: { low: v.range({ min: 1n }), mode: v.oneOf(['a', 'b']) } });
  const submit = () => reject(limits.safeParse({ limits: { low: 0n, mode: 'c' } }).errors);
  const flow = defineFlow({
    handler: 'h',
    version: 1,
    start: 'one',
    steps: { one: form({ schema: v.schema({}), submit }) },
  });
  const flows = createFlowManager({ flows: [flow], store: memoryStore() }).forUser('a');
  const { errors, error_details } = await flows.submit((await flows.start('h')).flow_id, {});
  expect(errors).toEqual({ limits: 'must be at least 1' });
  expect(error_details.map(({ params }) => params)).toEqual([{ min: '1' }, {}]);
});
