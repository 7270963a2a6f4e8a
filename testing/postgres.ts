import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { startCluster } from './postgres-cluster.js';
import { freePort } from './processes.js';

export interface Postgres {
  /** Makes an empty database, and gives its URL. */
  createDatabase(): Promise<string>;
  stop(): Promise<void>;
}

/** Starts a PostgreSQL server of its own on loopback, which is gone once it is stopped. */
export async function startPostgres(): Promise<Postgres> {
  const folder = mkdtempSync(join(tmpdir(), 'fieldwright-postgres-'));
  const port = await freePort();
  const server = await startCluster({ folder: join(folder, 'data'), port, isThrowaway: true });

  const urlOf = (name: string) => `postgres://postgres@127.0.0.1:${port}/${name}`;
  let databases = 0;
  return {
    async createDatabase() {
      const name = `test_${databases++}`;
      const client = new pg.Client(urlOf('postgres'));
      await client.connect();
      await client.query(`CREATE DATABASE ${name}`);
      await client.end();
      return urlOf(name);
    },
    async stop() {
      await server.stop('SIGINT');
      rmSync(folder, { recursive: true });
    },
  };
}
