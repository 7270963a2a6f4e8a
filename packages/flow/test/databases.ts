import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Database from 'libsql';
import pg from 'pg';
import { afterAll, beforeAll } from 'vitest';
import { startPostgres } from '../../../testing/postgres.js';

/** For each kind of store, a function that gives the location of an empty one. */
export function provideDatabases() {
  const folder = mkdtempSync(join(tmpdir(), 'fieldwright-'));
  let postgres;
  beforeAll(async () => {
    postgres = await startPostgres();
  });
  afterAll(async () => {
    await postgres?.stop();
    rmSync(folder, { recursive: true });
  });
  const durable = [
    ['SQLite', async () => join(folder, `${randomUUID()}.db`)],
    ['PostgreSQL', () => postgres.createDatabase()],
  ];
  return { folder, durable, all: [['memory', async () => 'memory'], ...durable] };
}

/** Runs SQL behind the store's back. */
export async function runSql(location, sql) {
  if (!location.startsWith('postgres:')) {
    const database = new Database(location);
    const rows = sql.startsWith('SELECT') ? database.prepare(sql).all() : database.exec(sql);
    database.close();
    return rows;
  }
  const client = new pg.Client(location);
  await client.connect();
  return (await client.query(sql).finally(() => client.end())).rows;
}
