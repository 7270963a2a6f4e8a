// The SQL that SQLite and PostgreSQL share.
import { PREFIX } from './cipher.js';
import type { Keyring } from './keyring.js';
import type { Backend, Change, PageQuery, StoredRecord } from './store.js';
import { CAUSES, type Fault } from './unreadable.js';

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

/** They change nothing, and fail where the store could not write. */
export const WRITE_PROBES = [
  'INSERT INTO fieldwright_records SELECT * FROM fieldwright_records WHERE 1 = 0',
  'UPDATE fieldwright_records SET body = body WHERE 1 = 0',
  'DELETE FROM fieldwright_records WHERE 1 = 0',
];

/** The statement for a change. It touches no row where the version is not as expected, or `condition` is false. */
export function statementOf(change: Change, condition = 'TRUE'): Statement {
  if ('remove' in change) {
    return [
      `DELETE FROM fieldwright_records WHERE id = $1 AND version = $2 AND ${condition}`,
      [change.remove.id, change.remove.version],
    ];
  }
  const { id, kind, owner, version, uniqueKey, expiresAt, body } = change.put;
  const sql =
    version === 1
      ? `INSERT INTO fieldwright_records (id, kind, owner, version, unique_key, expires_at, body)
         SELECT $1, $2, $3, $4, $5, $6, $7 WHERE ${condition} ON CONFLICT (id) DO NOTHING`
      : `UPDATE fieldwright_records SET kind = $2, owner = $3, version = $4, unique_key = $5, expires_at = $6, body = $7
         WHERE id = $1 AND version = $4 - 1 AND ${condition}`;
  return [sql, [id, kind, owner, version, uniqueKey, expiresAt, body]];
}

export const rewriteOf = ({ id, version, body }: StoredRecord): Statement => [
  'UPDATE fieldwright_records SET body = $3 WHERE id = $1 AND version = $2',
  [id, version, body],
];

const SELECT =
  'SELECT id, kind, owner, version, unique_key AS "uniqueKey", expires_at AS "expiresAt", body FROM fieldwright_records';

/** The ids are picked first, so that no body is read only to be sorted out. */
function pageStatement({ kind, owner, after, limit }: PageQuery): Statement {
  const filters = Object.entries({ kind, owner }).filter(
    (filter): filter is [string, string] => filter[1] !== undefined,
  );
  const conditions = filters.map(([column], at) => ` AND ${column} = $${at + 3}`).join('');
  return [
    `${SELECT} WHERE id IN (SELECT id FROM fieldwright_records WHERE id > $1${conditions} ORDER BY id LIMIT $2) ORDER BY id`,
    [after, limit, ...filters.map(([, value]) => value)],
  ];
}

type Query = (...statement: Statement) => Promise<unknown[]>;

export const idsOf = (rows: unknown[]): string[] => (rows as { id: string }[]).map(({ id }) => id);

/** The reading half of a store, over a function that runs a query. */
export function sqlReads(query: Query): Pick<Backend, 'get' | 'list' | 'page' | 'holderOf' | 'expired'> {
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
    page: (wanted) => select(...pageStatement(wanted)),
    holderOf: async (uniqueKey) =>
      idsOf(await query('SELECT id FROM fieldwright_records WHERE unique_key = $1', [uniqueKey]))[0],
    async expired(now, limit) {
      const rows = await query(
        'SELECT id FROM fieldwright_records WHERE expires_at <= $1 ORDER BY expires_at LIMIT $2',
        [now, limit],
      );
      return idsOf(rows);
    },
  };
}

/** Ids are random, so the first ones are a fair sample. */
const KEY_SAMPLE = 200;

/** Throws where there are encrypted records, and none of a sample was written with a key of the ring. */
export async function demandRightKey(query: Query, keys: Keyring): Promise<void> {
  const { get } = sqlReads(query);
  const sample = await query(
    `SELECT id FROM fieldwright_records WHERE substr(body, 1, ${PREFIX.length}) = $1 ORDER BY id LIMIT $2`,
    [PREFIX, KEY_SAMPLE],
  );
  let fault: Fault | undefined;
  for (const id of idsOf(sample)) {
    const stored = await get(id);
    if (!stored) continue;
    const { record, keyAt } = await keys.open(stored);
    if (keyAt !== undefined) return;
    if (record.unreadable !== 'damaged') fault ??= record.unreadable;
  }
  if (fault) throw new Error(`What it holds ${CAUSES[fault]}.`);
}
