// The SQL that SQLite and PostgreSQL share.
import type { Change, FlowStore, StoredRecord } from './store.js';

/** Each takes the tables from one format to the next. One that has been released is never edited. */
const MIGRATIONS = [
  `CREATE TABLE fieldwright_records (
     id TEXT PRIMARY KEY,
     kind TEXT NOT NULL,
     owner TEXT NOT NULL,
     version INTEGER NOT NULL,
     unique_key TEXT UNIQUE,
     expires_at BIGINT,
     body TEXT NOT NULL
   );
   CREATE INDEX fieldwright_records_owner ON fieldwright_records (kind, owner);
   CREATE INDEX fieldwright_records_expiry ON fieldwright_records (expires_at);`,
];

export const CREATE_FORMAT_TABLE = 'CREATE TABLE IF NOT EXISTS fieldwright_format (version INTEGER PRIMARY KEY)';
export const SELECT_FORMAT = 'SELECT MAX(version) AS version FROM fieldwright_format';

/** The statements that bring the tables up to date, to be run in one transaction. */
export function migrationsFrom(version: number | null): string[] {
  const from = version ?? 0;
  if (from > MIGRATIONS.length) {
    throw new Error(
      `The database has format ${from}, and this release reads up to ${MIGRATIONS.length}. Upgrade Fieldwright.`,
    );
  }
  return MIGRATIONS.slice(from).flatMap((sql, index) => [
    sql,
    `INSERT INTO fieldwright_format VALUES (${from + index + 1})`,
  ]);
}

export type Statement = [sql: string, values: (string | number | null)[]];

/** The statement for a change. It touches no row where the version is not as expected. */
export function statementOf(change: Change): Statement {
  if ('remove' in change) {
    return [
      'DELETE FROM fieldwright_records WHERE id = $1 AND version = $2',
      [change.remove.id, change.remove.version],
    ];
  }
  const { id, kind, owner, version, uniqueKey, expiresAt, body } = change.put;
  const sql =
    version === 1
      ? `INSERT INTO fieldwright_records (id, kind, owner, version, unique_key, expires_at, body)
         VALUES ($1, $2, $3, $4, $5, $6, $7) ON CONFLICT (id) DO NOTHING`
      : `UPDATE fieldwright_records SET kind = $2, owner = $3, version = $4, unique_key = $5, expires_at = $6, body = $7
         WHERE id = $1 AND version = $4 - 1`;
  return [sql, [id, kind, owner, version, uniqueKey, expiresAt, body]];
}

const SELECT =
  'SELECT id, kind, owner, version, unique_key AS "uniqueKey", expires_at AS "expiresAt", body FROM fieldwright_records';

/** The reading half of a store, over a function that runs a query. */
export function sqlReads(
  query: (...statement: Statement) => Promise<unknown[]>,
): Pick<FlowStore, 'get' | 'list' | 'expired'> {
  // pg gives a BIGINT as a string.
  const select = async (...statement: Statement) =>
    ((await query(...statement)) as StoredRecord[]).map((row) => ({
      ...row,
      expiresAt: row.expiresAt === null ? null : Number(row.expiresAt),
    }));
  return {
    get: async (id) => (await select(`${SELECT} WHERE id = $1`, [id]))[0],
    list: (kind, owner) =>
      owner === undefined
        ? select(`${SELECT} WHERE kind = $1`, [kind])
        : select(`${SELECT} WHERE kind = $1 AND owner = $2`, [kind, owner]),
    async expired(now, limit) {
      const rows = await query(
        'SELECT id FROM fieldwright_records WHERE expires_at <= $1 ORDER BY expires_at LIMIT $2',
        [now, limit],
      );
      return (rows as { id: string }[]).map(({ id }) => id);
    },
  };
}
