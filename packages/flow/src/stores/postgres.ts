import pg from 'pg';
import { encryption } from './encryption.js';
import { CREATE_FORMAT_TABLE, migrationsFrom, SELECT_FORMAT, sqlReads, statementOf } from './sql.js';
import type { Change, CommitStatus, FlowStore, StoreOptions } from './store.js';

interface Queryable {
  query(sql: string, values?: unknown[]): Promise<{ rows: unknown[]; rowCount: number | null }>;
}

interface Connection extends Queryable {
  release(isBroken?: boolean): void;
  on(event: 'error', listener: () => void): unknown;
  off(event: 'error', listener: () => void): unknown;
}

/** What the store needs of a `pg.Pool`. */
interface Pool extends Queryable {
  connect(): Promise<Connection>;
}

const UNIQUE_VIOLATION = '23505';
/** Any number will do, so long as every server takes the same lock before it migrates. */
const MIGRATION_LOCK = 0x66776c64;

/** A connection's error also rejects its query. Unheard as an event, it would end the process. */
const ignore = () => {};

async function transaction(pool: Pool, work: (client: Queryable) => Promise<CommitStatus>): Promise<CommitStatus> {
  const client = await pool.connect();
  client.on('error', ignore);
  let isBroken = true;
  try {
    await client.query('BEGIN');
    const status = await work(client);
    await client.query(status === 'ok' ? 'COMMIT' : 'ROLLBACK');
    isBroken = false;
    return status;
  } finally {
    // Closing a broken connection rolls its transaction back.
    client.release(isBroken);
    client.off('error', ignore);
  }
}

async function apply(client: Queryable, changes: readonly Change[]): Promise<CommitStatus> {
  try {
    for (const change of changes) if (!(await client.query(...statementOf(change))).rowCount) return 'conflict';
    return 'ok';
  } catch (error) {
    if ((error as { code?: string }).code === UNIQUE_VIOLATION) return 'duplicate';
    throw error;
  }
}

/**
 * A store in PostgreSQL, for any number of servers. It takes a connection URL, or a pool of yours, which it then
 * leaves open. Needs the package `pg`.
 */
export async function postgresStore(connection: string | Pool, options: StoreOptions = {}): Promise<FlowStore> {
  const encrypted = encryption(options);
  const own =
    typeof connection === 'string'
      ? new pg.Pool({ connectionString: connection, connectionTimeoutMillis: 10_000 }).on('error', ignore)
      : undefined;
  const pool = own ?? (connection as Pool);
  let closing: Promise<void> | undefined;
  const close = async () => (closing ??= own?.end());

  try {
    await transaction(pool, async (client) => {
      await client.query('SELECT pg_advisory_xact_lock($1)', [MIGRATION_LOCK]);
      await client.query(CREATE_FORMAT_TABLE);
      const [format] = (await client.query(SELECT_FORMAT)).rows as [{ version: number | null }];
      for (const sql of migrationsFrom(format.version)) await client.query(sql);
      return 'ok';
    });
  } catch (cause) {
    await close();
    throw new Error(`Cannot open the flow store: ${(cause as Error).message || (cause as { code?: string }).code}`, {
      cause,
    });
  }

  return encrypted({
    ...sqlReads(async (sql, values) => (await pool.query(sql, values)).rows),
    // One statement is a transaction by itself.
    commit: (changes) =>
      changes.length === 1 ? apply(pool, changes) : transaction(pool, (client) => apply(client, changes)),
    close,
  });
}
