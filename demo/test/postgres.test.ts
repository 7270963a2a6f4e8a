import { once } from 'node:events';
import { chmodSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { becomesFree, startProcess } from '../../testing/processes.js';
import { postgresClient } from '../server/flows/postgres-client.js';
import { makeCertificate } from '../server/postgres/certificate.js';
import { startDatabase } from '../server/postgres/server.js';

// Only its owner may enter it, as is usual for root's home.
const scratch = mkdtempSync(join(tmpdir(), 'fieldwright-'));
const folder = join(scratch, 'postgres');
const { signal } = new AbortController();

afterAll(() => rmSync(scratch, { recursive: true }));

async function started(at = folder) {
  const database = await startDatabase(at);
  await database.settled;
  return database;
}

describe('while it runs', () => {
  let database;
  let client;
  let login;
  beforeAll(async () => {
    database = await started();
    client = postgresClient(database);
    login = database.status();
  });
  afterAll(() => database.stop());

  async function allTables(schema, text) {
    const pages = [await client.searchTables(login, signal, schema, text)];
    while (pages.at(-1).cursor) pages.push(await client.searchTables(login, signal, schema, text, pages.at(-1).cursor));
    return pages.map(({ options }) => options);
  }

  test('has 2,000 tables in five schemas, which come in pages', async () => {
    const schemas = await client.schemas(login, signal);
    expect(schemas).toEqual(['billing', 'inventory', 'sales', 'support', 'uploads']);
    const pages = (await Promise.all(schemas.map((schema) => allTables(schema)))).flat();
    expect([pages.flat().length, new Set(pages.flat()).size]).toEqual([2000, 2000]);
    expect(Math.max(...pages.map(({ length }) => length))).toBe(50);
  });

  test.for([
    ['%', 10],
    ['_', 0],
    ["o'BRIEN", 10],
    [' "final" forecast 2020 ', 1],
    ["' OR true --", 0],
    ['\\', 0],
    ['\0', 0],
  ])('takes the search for %j as text', async ([text, matches]) => {
    expect((await allTables('uploads', text)).flat()).toHaveLength(matches);
  });

  test('finds and counts tables whose names need quoting', async () => {
    const tables = ['50% sale 2016', 'Q4 "final" forecast 2016'];
    const found = await client.findTables(login, signal, 'uploads', [...tables, 'orders', '"}', '\0', 7]);
    expect(found.sort()).toEqual(tables);
    expect(await Promise.all(tables.map((table) => client.countRows(login, signal, 'uploads', table)))).toEqual([
      20, 170,
    ]);
  });

  test.for([
    ['nothing', {}, undefined],
    ['nothing in localhost', { host: 'localhost' }, undefined],
    ['a wrong password', { password: 'wrong' }, { password: 'invalid_auth' }],
    ["the reader's password for the administrator", { username: 'postgres' }, { password: 'invalid_auth' }],
    ['an unknown database', { database: 'other' }, { database: 'unknown_database' }],
    ["another server's certificate", makeCertificate(), { certificate: 'wrong_certificate' }],
    ['a text that is no certificate', { certificate: 'hello' }, { certificate: 'not_a_certificate' }],
  ])('objects to %s', async ([, change, problem]) => {
    expect(await client.problemWith({ ...login, ...change }, signal)).toEqual(problem);
  });

  test('takes no login without TLS', async () => {
    await expect(new pg.Client({ ...login, user: login.username }).connect()).rejects.toThrow('no encryption');
  });

  test('takes only the new password once it is rotated', async () => {
    await database.rotatePassword();
    expect(await client.problemWith(login, signal)).toEqual({ password: 'invalid_auth' });
    login = database.status();
    expect(await client.problemWith(login, signal)).toBeUndefined();
  });

  test('a second demo on its folder says that the port is in use, and leaves it running', async () => {
    expect((await started()).status().reason).toContain(`Its port, ${login.port}, is in use`);
    expect(await client.problemWith(login, signal)).toBeUndefined();
  });
});

test('the client opens no socket to another host or port', async () => {
  let connections = 0;
  const listener = createServer((socket) => {
    connections++;
    socket.destroy();
  }).listen(0, '127.0.0.1');
  onTestFinished(() => listener.close());
  await once(listener, 'listening');
  const { port } = listener.address();
  const login = { host: '127.0.0.1', port, database: 'a', username: 'a', password: 'a', ...makeCertificate() };
  const forPort = (allowed) => postgresClient({ port: allowed, settled: Promise.resolve() });

  expect(await forPort(port + 1).problemWith(login, signal)).toEqual({ port: 'other_port' });
  await expect(forPort(undefined).schemas(login, signal)).rejects.toThrow('OTHER_PORT');
  // These are other spellings of the listener's address, so a connection to one would be counted.
  for (const host of ['127.1', '::ffff:127.0.0.1'])
    expect(await forPort(port).problemWith({ ...login, host }, signal)).toEqual({ host: 'other_host' });
  expect(connections).toBe(0);

  expect(await forPort(port).problemWith(login, signal)).toEqual({ base: 'no_database' });
  expect(connections).toBe(1);
});

/** Starts the server from a process of its own. */
async function startedElsewhere(at) {
  const program = `
    import { startDatabase } from './demo/server/postgres/server.ts';
    const database = await startDatabase(${JSON.stringify(at)});
    await database.settled;
    console.log(JSON.stringify(database.status()));`;
  const args = ['--import=tsx', '--input-type=module', '--eval', program];
  const owner = await startProcess(process.execPath, args, /^(\{.*\})\n/m);
  onTestFinished(() => owner.stop());
  return { owner, login: JSON.parse(owner.found) };
}

test('ends with a demo that is killed', async () => {
  const { owner, login } = await startedElsewhere(folder);
  expect(await becomesFree(login.port, 0)).toBe(false);
  await owner.stop('SIGKILL');
  expect(await becomesFree(login.port, 30_000)).toBe(true);
});

test('comes back after a crash with the same port, login and tables', async () => {
  const crashed = await started();
  const login = crashed.status();
  const lock = join(folder, 'data/postmaster.pid');
  const [pid, ...rest] = readFileSync(lock, 'utf8').split('\n');
  process.kill(Number(pid), 'SIGKILL');
  await expect.poll(() => crashed.status().reason).toContain('It has stopped');
  // After a reboot, the id in the lock may be that of a living process.
  writeFileSync(lock, [process.pid, ...rest].join('\n'));

  const database = await started();
  onTestFinished(database.stop);
  expect(database.status()).toEqual(login);
  expect(await postgresClient(database).countRows(login, signal, 'sales', 'carts')).toBe(20);
});

test('starts afresh where its first start was cut short', async () => {
  const at = join(scratch, 'cut-short');
  mkdirSync(join(at, 'data.new'), { recursive: true });
  writeFileSync(join(at, 'data.new/PG_VERSION'), '17');
  const database = await started(at);
  onTestFinished(database.stop);
  expect(database.status().state).toBe('ready');
});

test('says what PostgreSQL has against its folder', async () => {
  chmodSync(join(folder, 'data'), 0o777);
  expect((await started()).status().reason).toMatch(/^[^{]*has invalid permissions/);
});
