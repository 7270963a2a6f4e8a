import { defineFlow, form, next, reencrypt } from 'fieldwright/flow';
import { flowApi } from 'fieldwright/flow/http';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { provideDatabases, runSql } from './databases.js';
import { deploy } from './deploy.js';
import { account, mailFlow, toEnd, toSave, walk } from './mail-flow.js';

const { all, durable } = provideDatabases();
const HOUR = 3_600_000;
const skipAhead = (ms) => vi.setSystemTime(Date.now() + ms);
afterEach(() => vi.useRealTimers());

const save = async (flows, host) => (await walk(flows, [{ ...account, host }, ...toEnd.slice(1)])).result.entry_id;
const withStep = (definition) => {
  const flow = mailFlow({ submit: () => next('added'), ...definition });
  return defineFlow({ ...flow, steps: { ...flow.steps, added: form({ submit: () => next('choose') }) } });
};

describe.each(all)('on %s', (_, empty) => {
  /** A server, and a function that starts another on its store. */
  async function first(definitions, options) {
    const server = await deploy(await empty(), definitions, options);
    return [server, (later, more) => deploy('memory', later, { ...more, wrap: () => server.store })];
  }

  describe.each([
    ['handler', [], mailFlow],
    ['version', [mailFlow()], (definition) => mailFlow({ version: 2, ...definition })],
    ['step', [mailFlow()], withStep],
  ])('an old server that meets a flow of a new %s', (novelty, known, newFlow) => {
    async function meet() {
      const cleanup = vi.fn();
      const [old, beside] = await first(known);
      skipAhead(1000);
      const young = await beside([newFlow({ cleanup })]);
      const { flow_id, step_id } = await walk(young.flows, [account]);
      return { old, young, flow_id, step_id, reasons: () => cleanup.mock.calls.map(([{ reason }]) => reason) };
    }

    test('leaves it, and says to try again', async () => {
      const { old, young, flow_id, step_id } = await meet();
      const before = await old.store.get(flow_id);
      const api = flowApi(old.manager, { authenticate: () => 'a' });
      for (const [method, route] of [
        ['GET', ''],
        ['GET', '/events'],
        ['POST', ''],
        ['POST', '/back'],
        ['POST', '/draft'],
      ]) {
        const response = await api.fetch(new Request(`https://app.example/flow/${flow_id}${route}`, { method }));
        expect([response.status, response.headers.get('retry-after')]).toEqual([503, '1']);
        expect((await response.json()).message).toContain('Try again');
      }
      expect(await old.store.get(flow_id)).toEqual(before);
      expect((await young.flows.get(flow_id)).step_id).toBe(step_id);
    });

    test('takes a cancel, and leaves the clean-up to a new one', async () => {
      const { old, young, flow_id, reasons } = await meet();
      await old.flows.cancel(flow_id);
      await expect(old.flows.get(flow_id)).rejects.toMatchObject({ status: 404 });
      await old.manager.sweep();
      await young.manager.sweep();
      expect([reasons(), await old.store.get(flow_id)]).toEqual([['cancelled'], undefined]);
    });

    // The old server has a `cleanup` of its own for a flow that only has another step.
    test.skipIf(novelty === 'step')('leaves its expiry to a new one', async () => {
      const { old, young, flow_id, reasons } = await meet();
      skipAhead(2 * HOUR);
      await old.manager.sweep();
      await expect(old.flows.get(flow_id)).rejects.toMatchObject({ status: 404 });
      await young.manager.sweep();
      expect(reasons()).toEqual(['expired']);
    });

    test('removes it if no new one has come by a day after it expired', async () => {
      const { old, flow_id } = await meet();
      skipAhead(26 * HOUR);
      await old.manager.sweep();
      expect(await old.store.get(flow_id)).toBe(undefined);
    });
  });

  test('Back to a step that only a new server has is left to that one', async () => {
    const [old, beside] = await first([mailFlow()]);
    skipAhead(1000);
    const young = await beside([withStep()]);
    const { flow_id } = await walk(young.flows, [account, {}]);
    await expect(old.flows.back(flow_id)).rejects.toMatchObject({ status: 503 });
    expect((await young.flows.back(flow_id)).step_id).toBe('added');
  });

  test('a flow that reached a removed step during the deploy ends a quarter of an hour later', async () => {
    const [young, beside] = await first([mailFlow()]);
    skipAhead(1000);
    const { flow_id } = await walk((await beside([withStep()])).flows, [account]);
    skipAhead(HOUR / 4 + 1);
    expect((await young.flows.get(flow_id)).reason).toBe('step_removed');
  });

  test('with saveMigrations off, reading spoils no rollback, until migrateEntries()', async () => {
    const [old, beside] = await first([mailFlow()]);
    const [read, changed, bad] = [await save(old.flows, 'a'), await save(old.flows, 'b'), await save(old.flows, 'bad')];
    const migrate = ({ data }) => (data.host === 'bad' ? undefined : { ...data, port: 25 });
    const young = await beside([mailFlow({ version: 2, migrate })], { saveMigrations: false });
    const before = await old.store.get(read);

    await Promise.all([
      young.manager.entries(),
      young.flows.entrySummaries(),
      young.flows.start('mail', { entryId: read }),
    ]);
    expect(await young.flows.entry(read)).toMatchObject({ version: 2, data: { port: 25 } });
    expect(await old.store.get(read)).toEqual(before);
    expect((await old.flows.entry(read)).migrationFailed).toBe(undefined);

    await young.flows.updateEntry(changed, () => ({ title: 'renamed' }));
    expect(await old.flows.entry(changed)).toMatchObject({ migrationFailed: true, version: 2, data: { port: 25 } });

    expect(await young.manager.migrateEntries()).toEqual({ migrated: 1, failed: [bad] });
    expect(JSON.parse((await old.store.get(read)).body)).toMatchObject({ version: 2, data: { port: 25 } });
    expect(await young.manager.migrateEntries()).toEqual({ migrated: 0, failed: [bad] });
  });

  test('reencrypt needs a key', async () => {
    const [{ store }] = await first([]);
    await expect(reencrypt(store)).rejects.toThrow('was given no key');
    await expect(reencrypt({ get: store.get })).rejects.toThrow('cannot encrypt');
  });
});

describe.each(durable)('on %s, keys', (_, empty) => {
  const [OLD, NEW] = ['old', 'new'].map((name) => `the ${name} key, of 32 characters or more`);
  const rowsOf = (location) => runSql(location, 'SELECT id, version, body FROM fieldwright_records ORDER BY id');

  test('are rotated across servers, with a flow open throughout', async () => {
    const location = await empty();
    const server = (key) => deploy(location, [mailFlow()], { key });
    await save((await server(undefined)).flows, 'plain');
    const stages = [await server(OLD), await server([OLD, NEW]), await server([NEW, OLD])];
    await save(stages[0].flows, 'old');
    const { flow_id } = await walk(stages[1].flows, [account]);
    await stages[0].flows.submit(flow_id, { folder: 'Sent' });
    await save(stages[2].flows, 'new');
    expect(await stages[1].manager.entries()).toHaveLength(3);

    const versions = async () => (await rowsOf(location)).map(({ version }) => version);
    const before = await versions();
    expect(await reencrypt(stages[2].store)).toEqual({ rewritten: 5, unreadable: [] });
    expect(await reencrypt(stages[2].store)).toEqual({ rewritten: 0, unreadable: [] });
    expect([await versions(), JSON.stringify(await rowsOf(location)).includes('hunter')]).toEqual([before, false]);

    const last = await server(NEW);
    for (const answer of toEnd.slice(2)) await last.flows.submit(flow_id, answer);
    expect([(await last.manager.entries()).length, last.onError.mock.calls]).toEqual([4, []]);
    await expect(server(OLD)).rejects.toThrow('another key');
  });

  test('reencrypt undoes no save, and refuses no submit', async () => {
    const location = await empty();
    const server = await deploy(location, [mailFlow()], { key: [OLD, NEW] });
    const { store } = await deploy(location, [], { key: [NEW, OLD] });
    const entryId = await save(server.flows, 'a');
    let [isWorking, rewritten] = [true, 0];
    const rotating = (async () => {
      while (isWorking) rewritten += (await reencrypt(store)).rewritten;
    })();
    for (let round = 0; round < 15; round++) {
      await server.flows.updateEntry(entryId, ({ data }) => ({ data: { count: (data.count ?? 0) + 1 } }));
      expect((await walk(server.flows, toSave)).step_id).toBe('save');
    }
    isWorking = false;
    await rotating;
    expect(rewritten).toBeGreaterThan(15);
    expect([(await server.flows.entry(entryId)).data.count, server.onError.mock.calls]).toEqual([15, []]);
  });

  test('reencrypt goes through every page, and names what it cannot read', async () => {
    const location = await empty();
    const { store } = await deploy(location, [], { key: OLD });
    const body = JSON.stringify({ format: 1, text: '"{a,b}" \\ é😀' });
    const record = { kind: 'entry', owner: 'a', version: 1, uniqueKey: null, expiresAt: null, body };
    await store.commit(Array.from({ length: 250 }, (_, id) => ({ put: { ...record, id: `${id}` } })));
    await runSql(location, "UPDATE fieldwright_records SET body = 'aes1:cut' WHERE id = '7'");
    const rotated = await deploy(location, [], { key: [NEW, OLD] });
    expect(await reencrypt(rotated.store)).toEqual({ rewritten: 249, unreadable: ['7'] });
    expect((await rowsOf(location)).find(({ id }) => id === '7').body).toBe('aes1:cut');
    expect((await (await deploy(location, [], { key: NEW })).store.get('249')).body).toBe(body);
  });
});
