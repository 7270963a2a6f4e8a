import { postgresStore } from 'fieldwright/flow/postgres';
import pg from 'pg';
import { describe, expect, onTestFinished, test } from 'vitest';
import { provideDatabases, runSql } from './databases.js';
import { deploy } from './deploy.js';
import { account, mailFlow, toEnd, walk } from './mail-flow.js';
import { relayTo } from './relay.js';

const [, [, empty]] = provideDatabases().durable;
const nameOf = (location) => new URL(location).pathname.slice(1);
const put = (id, version, body = '{}') => ({
  put: { id, kind: 'flow', owner: 'a', version, uniqueKey: null, expiresAt: null, body },
});

async function open(connection, options) {
  const store = await postgresStore(connection, options);
  onTestFinished(() => store.close());
  return store;
}

function poolOf(connectionString) {
  const pool = new pg.Pool({ connectionString }).on('error', () => {});
  onTestFinished(() => pool.end());
  return pool;
}

describe.each([
  ['our pool', (location) => location],
  ['a pool of the application', poolOf],
])('with %s', (_, connectionTo) => {
  test('a stalled read or write fails, and the next one works', async () => {
    const relay = await relayTo(await empty());
    const store = await open(connectionTo(relay.location), { timeoutMs: 1000 });
    relay.stallAt('SELECT');
    await expect(store.get('1')).rejects.toThrow('PostgreSQL did not answer within 1000 ms');
    relay.stallAt('INSERT');
    await expect(store.commit([put('1', 1)])).rejects.toThrow('did not answer');
    expect(await store.commit([put('1', 1)])).toBe('ok');
  });

  test.each(['COMMIT', 'the second body'])(
    'a transaction that stalls at %s does not block a healthy server',
    async (text) => {
      const location = await empty();
      const relay = await relayTo(location);
      const [sick, healthy] = [await open(connectionTo(relay.location), { timeoutMs: 1000 }), await open(location)];
      await healthy.commit([put('flow', 1)]);
      const stalled = relay.stallAt(text);
      const lost = sick.commit([put('flow', 2), put('entry', 1, 'the second body')]).catch((error) => error);
      await stalled;
      expect(await healthy.commit([put('flow', 2, 'healthy')])).toBe('ok');
      expect((await lost).message).toContain('did not answer');
      expect([(await sick.get('flow')).body, await sick.get('entry')]).toEqual(['healthy', undefined]);
    },
  );
});

test('a stalled first open fails, and does not block another', async () => {
  const location = await empty();
  const relay = await relayTo(location);
  const stalled = relay.stallAt('COMMIT');
  const lost = postgresStore(relay.location, { timeoutMs: 1000 }).catch((error) => error);
  await stalled;
  expect(await (await open(location)).commit([put('1', 1)])).toBe('ok');
  expect((await lost).message).toContain('Cannot open the flow store: PostgreSQL did not answer');
});

test('a write that waits for a lock is given up by the database too', async () => {
  const location = await empty();
  const store = await open(location, { timeoutMs: 1000 });
  const holder = await poolOf(location).connect();
  onTestFinished(() => holder.release(true));
  await holder.query('BEGIN; LOCK fieldwright_records');
  await expect(store.commit([put('1', 1)])).rejects.toThrow(/did not answer|statement timeout/);
  await expect.poll(() => runSql(location, 'SELECT pid FROM pg_locks WHERE NOT granted')).toEqual([]);
});

test('opens behind a pooler that takes no settings at login', async () => {
  const fields = 'SFATAL\0C08P01\0Munsupported startup parameter: statement_timeout\0\0';
  const refusal = Buffer.from(`E\0\0\0${String.fromCharCode(fields.length + 4)}${fields}`);
  const relay = await relayTo(await empty(), (bytes) => bytes.includes('\0statement_timeout\0') && refusal);
  expect(await (await open(relay.location)).commit([put('1', 1)])).toBe('ok');
});

describe.each(['repeatable read', 'serializable'])('with %s as the default', (level) => {
  async function strict() {
    const location = await empty();
    await runSql(location, `ALTER DATABASE ${nameOf(location)} SET default_transaction_isolation = '${level}'`);
    return location;
  }

  test('several servers open an empty database at once', async () => {
    const location = await strict();
    await Promise.all([1, 2, 3, 4].map(() => open(location)));
    expect(await runSql(location, 'SELECT version FROM fieldwright_format')).toEqual([{ version: 1 }]);
  });

  test('one of many writes wins, and the rest are conflicts', async () => {
    const store = await open(poolOf(await strict()));
    for (let version = 1; version <= 10; version++) {
      const changes = (racer) =>
        version % 3 ? [put('1', version)] : [put('1', version), put(`${version}.${racer}`, 1)];
      const statuses = await Promise.all(Array.from({ length: 8 }, (_, racer) => store.commit(changes(racer))));
      expect(statuses.sort()).toEqual([...Array(7).fill('conflict'), 'ok']);
    }
  });

  test('a race of submits gives no 500', async () => {
    const { flows, onError } = await deploy(await strict(), [mailFlow()]);
    for (let round = 0; round < 5; round++) {
      const { flow_id, revision } = await flows.start('mail');
      const submits = await Promise.allSettled([1, 2, 3, 4].map(() => flows.submit(flow_id, account, { revision })));
      expect(submits.map(({ reason }) => reason?.status ?? 200).sort()).toEqual([200, 409, 409, 409]);
    }
    expect(onError).not.toHaveBeenCalled();
  });
});

describe('a role without CREATE', () => {
  async function asRole(location, rights) {
    const role = `app_${nameOf(location)}`;
    await runSql(location, `CREATE ROLE ${role} LOGIN; REVOKE CREATE ON SCHEMA public FROM PUBLIC`);
    if (rights) {
      await open(location);
      await runSql(
        location,
        `GRANT SELECT ON fieldwright_format TO ${role}; GRANT ${rights} ON fieldwright_records TO ${role}`,
      );
    }
    return location.replace('postgres@', `${role}@`);
  }

  test('runs flows on a store that is migrated', async () => {
    const { flows } = await deploy(await asRole(await empty(), 'SELECT, INSERT, UPDATE, DELETE'), [mailFlow()]);
    expect((await walk(flows, toEnd)).type).toBe('create_entry');
  });

  test('is told what to do about one that is not', async () => {
    await expect(postgresStore(await asRole(await empty()))).rejects.toThrow('once with a role that may create');
  });

  test('is told at once that it may not delete', async () => {
    const location = await asRole(await empty(), 'SELECT, INSERT, UPDATE');
    await expect(postgresStore(location)).rejects.toThrow('permission denied for table fieldwright_records');
  });
});

test('a read-only database is named at once', async () => {
  const location = await empty();
  await open(location);
  await runSql(location, `ALTER DATABASE ${nameOf(location)} SET default_transaction_read_only = on`);
  await expect(postgresStore(location)).rejects.toThrow('read-only');
});

test('a schema gets its own tables, though a later one on the search path has some', async () => {
  const location = await empty();
  await (await open(location)).commit([put('1', 1)]);
  await runSql(location, 'CREATE SCHEMA tenant');
  expect(await (await open(`${location}?options=-c%20search_path%3Dtenant,public`)).get('1')).toBe(undefined);
});

test.each([0, 1.5, '1000', 2 ** 31])('timeoutMs: %j is refused', async (timeoutMs) => {
  await expect(postgresStore(await empty(), { timeoutMs })).rejects.toThrow('timeoutMs must be');
});
