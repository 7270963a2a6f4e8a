import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createFlowManager, memoryStore } from 'fieldwright/flow';
import { flowClient } from 'fieldwright/flow/client';
import { flowApi } from 'fieldwright/flow/http';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { openStore } from '../../../testing/open-store.js';
import { provideDatabases, runSql } from './databases.js';
import { deploy, openTab } from './deploy.js';
import { account, mailFlow, toEnd, walk } from './mail-flow.js';
import { login, serverFlow } from './server-flow.js';

const { all, durable } = provideDatabases();
const KEY = 'a key for tests, of 32 characters or more';
const OTHER = KEY.toUpperCase();
const HOUR = 3_600_000;
const skipAhead = (ms) => vi.setSystemTime(Date.now() + ms);
afterEach(() => vi.useRealTimers());

const save = async (flows, host) => (await walk(flows, [{ ...account, host }, ...toEnd.slice(1)])).result.entry_id;
const clientOf = (manager) => {
  const api = flowApi(manager, { authenticate: () => 'a' });
  return flowClient('https://app.example', { fetch: (url, init) => api.fetch(new Request(url, init)) });
};
const inSql = (body) => (_, id, location) =>
  runSql(location, `UPDATE fieldwright_records SET body = ${body} WHERE id = '${id}'`);
const inStore = (change) => async (store, id) => {
  const record = await store.get(id);
  await store.commit([{ put: { ...record, version: record.version + 1, body: change(record.body) } }]);
};
const truncate = inStore((body) => body.slice(0, 60));

/** Writes a record again, as a server with only another key would. */
async function underOtherKey(store, id, location) {
  const record = await store.get(id);
  const other = await openStore(location, { key: [OTHER, KEY] });
  await other.commit([{ put: { ...record, version: record.version + 1 } }]);
  await other.close();
}

const damages = [
  ...all.flatMap(([name, empty]) => [
    [name, 'truncated', empty, undefined, truncate],
    [name, 'without its content', empty, undefined, inStore(() => '{"format":1}')],
  ]),
  ...durable.flatMap(([name, empty]) => [
    [name, 'encrypted and truncated', empty, KEY, inSql('substr(body, 1, 81)')],
    [name, 'encrypted and cut to a stump', empty, KEY, inSql('substr(body, 1, 12)')],
    [name, 'encrypted and altered', empty, KEY, inSql("substr(body, 1, 70) || 'AAAAAAAA' || substr(body, 79)")],
  ]),
];
const locks = durable.map(([name, empty]) => [name, 'under another key', empty, KEY, underOtherKey]);

describe.each([...damages, ...locks])('on %s, a record that is %s', (_, __, empty, key, spoil) => {
  test('as an entry is skipped, reported once, shown to its owner and deleted', async () => {
    const location = await empty();
    const { manager, flows, store, onError } = await deploy(location, [mailFlow()], { key });
    const [good, bad] = [await save(flows, 'good'), await save(flows, 'bad')];
    await spoil(store, bad, location);
    const client = clientOf(manager);

    expect([await manager.entries(), await flows.entries()]).toMatchObject([[{ id: good }], [{ id: good }]]);
    expect(await client.entries()).toMatchObject([
      { entry_id: bad, handler: 'mail', state: 'unreadable' },
      { entry_id: good, state: 'loaded' },
    ]);
    expect(onError.mock.calls).toMatchObject([
      [{ message: expect.stringContaining(bad) }, { entryId: bad, user: 'a' }],
    ]);
    expect(onError.mock.calls[0][0].stack).not.toContain('hunter');
    await save(flows, 'third');
    expect((await flows.start('mail', { uniqueId: 'bad' })).reason).toBe('already_configured');

    const stranger = manager.forUser('b');
    expect([await stranger.entry(bad), await stranger.entrySummaries()]).toEqual([undefined, []]);
    await expect(stranger.deleteEntry(bad)).rejects.toMatchObject({ status: 404 });
    await client.deleteEntry(bad);
    expect(await store.get(bad)).toBe(undefined);
    await save(flows, 'bad');
  });

  test('as a flow is listed, stops no other, and is cancelled', async () => {
    const location = await empty();
    const { manager, flows, store, onError } = await deploy(location, [mailFlow()], { key, maxOpenFlows: 2 });
    const entryId = await save(flows, 'good');
    const { flow_id } = await walk(flows, [account]);
    await spoil(store, flow_id, location);
    const client = clientOf(manager);

    expect(await client.list()).toEqual([{ flow_id, handler: '', step_id: '', unreadable: true }]);
    const onEntry = await client.start('mail', { entryId });
    await expect(client.start('mail')).rejects.toMatchObject({ status: 429 });
    await client.deleteEntry(entryId);
    expect((await store.get(onEntry.flow_id)).kind).toBe('result');
    expect(onError.mock.calls).toEqual([[expect.any(Error), { flowId: flow_id, user: 'a' }]]);

    for (const action of ['get', 'cancel'])
      await expect(manager.forUser('b')[action](flow_id)).rejects.toMatchObject({ status: 404 });
    await client.cancel(flow_id);
    expect(await store.get(flow_id)).toBe(undefined);
  });
});

describe.each(damages)('on %s, a record that is %s', (_, __, empty, key, spoil) => {
  test('as a flow says that it has ended, and is swept when it expires', async () => {
    const location = await empty();
    const { manager, flows, store } = await deploy(location, [mailFlow()], { key });
    const { flow_id, revision } = await walk(flows, [account]);
    await spoil(store, flow_id, location);
    const result = await clientOf(manager).submit(flow_id, {}, { revision });
    expect(result).toMatchObject({ type: 'abort', reason: 'flow_damaged' });
    expect(result.revision).toBeGreaterThan(revision);
    await manager.sweep();
    expect(await flows.list()).toHaveLength(1);
    skipAhead(2 * HOUR);
    await manager.sweep();
    expect(await store.get(flow_id)).toBe(undefined);
  });

  test('as an entry ends the flows on it with their clean-up, and is never swept', async () => {
    const [location, cleanup] = [await empty(), vi.fn()];
    const { manager, flows, store } = await deploy(location, [serverFlow({ cleanup })], { key });
    const entryId = (await (await openTab(flows, 'server')).send(login, { folder: 'a' }, {})).result.entry_id;
    const [visited] = [await flows.start('server', { entryId }), await flows.start('server', { entryId })];
    await spoil(store, entryId, location);
    expect((await flows.get(visited.flow_id)).reason).toBe('entry_damaged');
    expect((await flows.start('server', { entryId })).reason).toBe('entry_damaged');
    await expect(flows.updateEntry(entryId, () => ({}))).rejects.toThrow('is damaged');
    skipAhead(2 * HOUR);
    await manager.sweep();
    expect(cleanup.mock.calls.map(([{ reason }]) => reason)).toEqual(['entry_damaged', 'expired']);
    expect(await flows.entrySummaries()).toMatchObject([{ entry_id: entryId, state: 'unreadable' }]);
  });
});

describe.each(durable)('on %s', (_, empty) => {
  test('a wrong or missing key is named when the store opens', async () => {
    const location = await empty();
    await save((await deploy(location, [mailFlow()])).flows, 'plain');
    await save((await deploy(location, [mailFlow()], { key: KEY })).flows, 'sealed');
    await expect(openStore(location, { key: OTHER })).rejects.toThrow(/Cannot open the flow store.*another key/);
    await expect(openStore(location)).rejects.toThrow(/Cannot open the flow store.*given no key/);
  });

  test('the right key opens a store whose only record is damaged', async () => {
    const location = await empty();
    const { flow_id } = await (await deploy(location, [mailFlow()], { key: KEY })).flows.start('mail');
    await inSql('substr(body, 1, 81)')(undefined, flow_id, location);
    expect(await (await deploy(location, [mailFlow()], { key: KEY })).flows.list()).toHaveLength(1);
  });

  test.each([OTHER, undefined])(
    'a running server whose key is %s sweeps nothing, and says to try again',
    async (key) => {
      const [location, cleanup] = [await empty(), vi.fn()];
      const wrong = await deploy(location, [mailFlow({ cleanup })], { key, maxOpenFlows: 1 });
      const right = await deploy(location, [mailFlow({ cleanup })], { key: [KEY, OTHER], maxOpenFlows: 1 });
      const entryId = await save(right.flows, 'a');
      const { flow_id } = await walk(right.flows, [account]);
      const rows = () => runSql(location, 'SELECT * FROM fieldwright_records ORDER BY id');
      const before = await rows();

      await expect(clientOf(wrong.manager).get(flow_id)).rejects.toMatchObject({ status: 503 });
      await expect(wrong.flows.start('mail', { entryId })).rejects.toMatchObject({ status: 503 });
      skipAhead(1000 * HOUR);
      await wrong.manager.sweep();
      await expect(wrong.flows.get(flow_id)).rejects.toMatchObject({ status: 404 });
      expect(await rows()).toEqual(before);
      expect(wrong.onError.mock.calls[0][0].message).toMatch(/another key|given no key/);
      // What has expired takes up no room.
      expect((await wrong.flows.start('mail')).type).toBe('form');
      await right.manager.sweep();
      expect(cleanup.mock.calls).toMatchObject([[{ flowId: flow_id, reason: 'expired' }]]);
    },
  );

  test.each(['{"format":2}', 'aes2:later'])('a flow that a later release wrote as %s is left alone', async (body) => {
    const location = await empty();
    const { manager, flows, store } = await deploy(location, [mailFlow()]);
    const { flow_id } = await flows.start('mail');
    await inSql(`'${body}'`)(store, flow_id, location);
    for (const action of ['get', 'cancel']) await expect(flows[action](flow_id)).rejects.toMatchObject({ status: 503 });
    skipAhead(1000 * HOUR);
    await manager.sweep();
    expect((await store.get(flow_id)).body).toBe(body);
  });
});

test('a store with only the required members gets past a damaged entry too', async () => {
  const { get, list, expired, commit, close } = memoryStore();
  const store = { get, list, expired, commit, close };
  const flows = createFlowManager({ flows: [mailFlow()], store, onError() {} }).forUser('a');
  const [good, bad] = [await save(flows, 'good'), await save(flows, 'bad')];
  await truncate(store, bad);
  expect(await flows.entries()).toMatchObject([{ id: good }]);
  await flows.deleteEntry(bad);
  expect(await flows.entrySummaries()).toMatchObject([{ entry_id: good }]);
});

test.runIf(process.seteuid).each([
  ['file', 0o444, 0o777],
  ['folder', 0o666, 0o555],
])('SQLite: a read-only %s is named when the store opens', async (_, fileMode, folderMode) => {
  const folder = mkdtempSync(join(tmpdir(), 'fieldwright-'));
  const path = join(folder, 'flows.db');
  await (await openStore(path)).close();
  chmodSync(path, fileMode);
  chmodSync(folder, folderMode);
  // Root may write to any file.
  const user = process.geteuid();
  process.seteuid(user || 65534);
  onTestFinished(() => {
    process.seteuid(user);
    chmodSync(folder, 0o700);
    rmSync(folder, { recursive: true });
  });
  await expect(openStore(path)).rejects.toThrow(`${path}: The file or its folder is read-only`);
});
