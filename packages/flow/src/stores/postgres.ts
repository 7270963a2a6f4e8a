import pg from 'pg';
import { encryption } from './encryption.js';
import { Keyring } from './keyring.js';
import { codeOf, ignore, linkTo, type Pool, type Queryable } from './postgres-link.js';
import { prepareTables } from './postgres-tables.js';
import { demandRightKey, idsOf, rewriteOf, type Statement, sqlReads, statementOf } from './sql.js';
import type { Backend, Change, CommitStatus, FlowStore, StoredRecord, StoreOptions } from './store.js';

interface PostgresOptions extends StoreOptions {
  /** How long to wait for a connection, and for the answer to each statement. The default is 10 seconds. */
  timeoutMs?: number | undefined;
}

const UNIQUE_VIOLATION = '23505';
const MAX_TIMEOUT_MS = 2 ** 31 - 1;

/**
 * Two changes as one statement, which gives a row if both were made. PostgreSQL has no time-out for a message that
 * stops halfway, so a flow's row must not be locked while the body of its entry is still on the way.
 */
function pairOf(first: Change, second: Change): Statement {
  const [firstSql, firstValues] = statementOf(first);
  const [secondSql, secondValues] = statementOf(second, 'EXISTS (SELECT FROM made)');
  const renumbered = secondSql.replace(/\$(\d)/g, (_, place) => `$${Number(place) + firstValues.length}`);
  return [`WITH made AS (${firstSql} RETURNING id) ${renumbered}`, [...firstValues, ...secondValues]];
}

const idOf = (change: Change) => ('put' in change ? change.put : change.remove).id;

function statementsOf(changes: readonly Change[]): Statement[] {
  const [first, second] = changes;
  const isPair = changes.length === 2 && first && second && idOf(first) !== idOf(second);
  return isPair ? [pairOf(first, second)] : changes.map((change) => statementOf(change));
}

async function apply(client: Queryable, changes: readonly Change[]): Promise<CommitStatus> {
  try {
    for (const statement of statementsOf(changes)) if (!(await client.query(...statement)).rowCount) return 'conflict';
    return 'ok';
  } catch (error) {
    if (codeOf(error) === UNIQUE_VIOLATION) return 'duplicate';
    throw error;
  }
}

/** It waits for no lock while it holds others, so it cannot deadlock with a server's commit. */
const REWRITE_UNLOCKED = `
  WITH free AS (SELECT id FROM fieldwright_records WHERE id = ANY($1) FOR UPDATE SKIP LOCKED)
  UPDATE fieldwright_records AS stored SET body = given.body
  FROM unnest($1::text[], $2::integer[], $3::text[]) AS given (id, version, body) JOIN free USING (id)
  WHERE stored.id = given.id AND stored.version = given.version
  RETURNING stored.id`;

async function rewrite(link: Queryable, records: readonly StoredRecord[]): Promise<string[]> {
  const columns = (['id', 'version', 'body'] as const).map((name) => records.map((record) => record[name]));
  const done = new Set(idsOf((await link.query(REWRITE_UNLOCKED, columns)).rows));
  const overtaken: string[] = [];
  for (const record of records)
    if (!done.has(record.id) && !(await link.query(...rewriteOf(record))).rowCount) overtaken.push(record.id);
  return overtaken;
}

/** With `statement_timeout`, the database too stops what the store has given up on. A pooler may refuse that setting. */
async function ownPool(connectionString: string, timeoutMs: number): Promise<pg.Pool> {
  const poolWith = (settings: pg.PoolConfig) =>
    new pg.Pool({ connectionString, connectionTimeoutMillis: timeoutMs, ...settings }).on('error', ignore);
  const pool = poolWith({ statement_timeout: timeoutMs });
  try {
    (await pool.connect()).release();
    return pool;
  } catch (error) {
    await pool.end();
    if (!`${error}`.includes('statement_timeout')) throw error;
    return poolWith({});
  }
}

async function openBackend(pool: Pool, timeoutMs: number, keys: Keyring): Promise<Omit<Backend, 'close'>> {
  const link = linkTo(pool, timeoutMs);
  const query = async (...statement: Statement) => (await link.query(...statement)).rows;
  await link.transaction(prepareTables);
  await demandRightKey(query, keys);
  return {
    ...sqlReads(query),
    commit: (changes) =>
      changes.length === 1 ? apply(link, changes) : link.transaction((client) => apply(client, changes)),
    rewrite: (records) => rewrite(link, records),
  };
}

/**
 * A store in PostgreSQL, for any number of servers. It takes a connection URL, or a pool of yours, which it then
 * leaves open. Needs the package `pg`.
 */
export async function postgresStore(connection: string | Pool, options: PostgresOptions = {}): Promise<FlowStore> {
  const keys = new Keyring(options);
  const { timeoutMs = 10_000 } = options;
  if (!Number.isInteger(timeoutMs) || timeoutMs < 1 || timeoutMs > MAX_TIMEOUT_MS)
    throw new TypeError(`timeoutMs must be an integer from 1 to ${MAX_TIMEOUT_MS}.`);
  let own: pg.Pool | undefined;
  let closing: Promise<void> | undefined;
  const close = async () => (closing ??= own?.end());

  try {
    if (typeof connection === 'string') own = await ownPool(connection, timeoutMs);
    return encryption({ ...(await openBackend(own ?? (connection as Pool), timeoutMs, keys)), close }, keys);
  } catch (cause) {
    await close();
    throw new Error(`Cannot open the flow store: ${(cause as Error).message || codeOf(cause)}`, { cause });
  }
}
