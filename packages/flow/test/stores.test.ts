import { readFileSync } from 'node:fs';
import { createFlowManager } from 'fieldwright/flow';
import { describe, expect, onTestFinished, test } from 'vitest';
import { openStore } from '../../../testing/open-store.js';
import { provideDatabases, runSql } from './databases.js';
import { mailFlow, toEnd, toMenu, walk } from './mail-flow.js';

const { all, durable } = provideDatabases();
const KEY = 'a key for tests, of 32 characters or more';

async function open(location, options) {
  const store = await openStore(location, options);
  onTestFinished(() => store.close());
  return store;
}

const record = (id, more) => ({
  id,
  kind: 'flow',
  owner: 'a',
  version: 1,
  uniqueKey: null,
  expiresAt: null,
  body: '{"a":"é😀"}',
  ...more,
});
const ids = (records) => records.map(({ id }) => id).sort();

describe.each(all)('%s', (_, empty) => {
  describe.each([
    ['plain', undefined],
    ['encrypted', KEY],
  ])('%s', (_, key) => {
    test('keeps, lists and expires records', async () => {
      const store = await open(await empty(), { key });
      const records = [
        record('1', { expiresAt: 4e12, body: 'x'.repeat(2e6) }),
        record('2', { owner: "b'; --", expiresAt: 5 }),
        record('3', { kind: 'entry' }),
      ];
      expect(await store.commit(records.map((put) => ({ put })))).toBe('ok');
      expect(await Promise.all(['1', '2', '3', '4'].map(store.get))).toEqual([...records, undefined]);
      expect([ids(await store.list('flow')), await store.list('flow', "b'; --")]).toEqual([['1', '2'], [records[1]]]);
      expect([await store.expired(4e12, 9), await store.expired(4e12, 1), await store.expired(4, 9)]).toEqual([
        ['2', '1'],
        ['2'],
        [],
      ]);
    });

    test('lets one of many writes to a version through', async () => {
      const store = await open(await empty(), { key });
      for (const version of [1, 2]) {
        const statuses = await Promise.all(
          Array.from({ length: 10 }, () => store.commit([{ put: record('1', { version }) }])),
        );
        expect(statuses.sort()).toEqual([...Array(9).fill('conflict'), 'ok']);
      }
      expect(await store.commit([{ remove: { id: '1', version: 1 } }])).toBe('conflict');
      expect(await store.commit([{ remove: { id: '1', version: 2 } }])).toBe('ok');
      expect(await store.commit([{ put: record('1', { version: 3 }) }])).toBe('conflict');
    });

    test('makes all of a commit or none, and frees a unique key with its record', async () => {
      const store = await open(await empty(), { key });
      await store.commit([{ put: record('1', { uniqueKey: 'k' }) }]);
      expect(await store.commit([{ put: record('2') }, { put: record('3', { uniqueKey: 'k' }) }])).toBe('duplicate');
      expect(await store.commit([{ remove: { id: '1', version: 1 } }, { put: record('3', { version: 2 }) }])).toBe(
        'conflict',
      );
      expect(ids(await store.list('flow'))).toEqual(['1']);
      expect(await store.commit([{ put: record('1', { version: 2 }) }, { put: record('3', { uniqueKey: 'k' }) }])).toBe(
        'ok',
      );
    });
  });

  test('refuses a short key', async () => {
    await expect(openStore(await empty(), { key: '' })).rejects.toThrow('at least 32');
  });
});

describe.each(durable)('%s', (_, empty) => {
  const userOf = (store) => createFlowManager({ flows: [mailFlow()], store }).forUser('a');

  test('with a key, holds no state or entry data in the clear', async () => {
    const location = await empty();
    const flows = userOf(await open(location, { key: KEY }));
    await walk(flows, toEnd);
    await walk(flows, toMenu);
    const rows = await runSql(location, 'SELECT * FROM fieldwright_records');
    expect(rows).toHaveLength(3);
    expect(JSON.stringify(rows)).not.toMatch(/hunter|Sent/);
  });

  test('reads plain records and old keys, and names a wrong or missing key', async () => {
    const location = await empty();
    const other = KEY.toUpperCase();
    const sealed = record('sealed', { body: '{"format":1}' });
    await (await open(location)).commit([{ put: record('plain') }]);
    await (await open(location, { key: KEY })).commit([{ put: sealed }]);
    const rotated = await open(location, { key: [other, KEY] });
    expect(await Promise.all(['plain', 'sealed'].map(rotated.get))).toEqual([record('plain'), sealed]);
    await expect(open(location, { key: other })).rejects.toThrow('encrypted with another key');
    await expect(open(location)).rejects.toThrow('was given no key');
    await runSql(location, "UPDATE fieldwright_records SET owner = 'b'");
    await expect(rotated.get('sealed')).rejects.toThrow('has been altered');
  });

  test('can be opened by several servers at once, and refuses a later format', async () => {
    const location = await empty();
    await Promise.all([open(location), open(location), open(location)]);
    expect(await runSql(location, 'SELECT version FROM fieldwright_format')).toEqual([{ version: 1 }]);
    await runSql(location, 'INSERT INTO fieldwright_format VALUES (99)');
    await expect(openStore(location)).rejects.toThrow('The database has format 99');
  });

  // The dump is what a release wrote. It is never written again: a new format adds a dump of its own.
  test('opens format 1 whole', async () => {
    const location = await empty();
    await runSql(location, readFileSync(new URL('format-1.sql', import.meta.url), 'utf8'));
    const flows = userOf(await open(location, { key: KEY }));
    expect((await flows.entries()).map(({ title, data }) => [title, data.password])).toEqual([
      ['plain.example', 'hunter2'],
      ['sealed.example', 'hunter2'],
    ]);
    const [{ flow_id }] = await flows.list();
    expect((await flows.back(flow_id)).data_schema[0].description).toEqual({ suggested_value: 'Sent' });
    for (const answer of toEnd.slice(1)) await flows.submit(flow_id, answer);
    expect((await flows.entries()).find(({ title }) => title === 'mail.example').data).toEqual({
      host: 'mail.example',
      password: 'hunter2',
      folder: 'Sent',
    });
  });
});

test('PostgreSQL: a dropped connection does not end the process, and the store goes on', async () => {
  const location = await durable[1][1]();
  const store = await open(location);
  await store.commit([{ put: record('1') }]);
  await runSql(
    location,
    'SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()',
  );
  await expect.poll(() => store.get('1')).toEqual(record('1'));
});
