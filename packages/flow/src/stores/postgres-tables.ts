import { codeOf, type Queryable } from './postgres-link.js';
import { CREATE_FORMAT_TABLE, migrationsFrom, SELECT_FORMAT, WRITE_PROBES } from './sql.js';

const INSUFFICIENT_PRIVILEGE = '42501';
/** Any number will do, so long as every server takes the same lock before it migrates. */
const MIGRATION_LOCK = 0x66776c64;

/** Tables further along the search path count only for a role that could not make its own. */
const HAS_FORMAT_TABLE = `SELECT to_regclass(
  CASE WHEN has_schema_privilege(current_schema(), 'CREATE') THEN quote_ident(current_schema()) || '.' ELSE '' END
  || 'fieldwright_format') IS NOT NULL AS "isThere"`;

/** Brings the tables up to date, in a transaction. Where they are, it needs no right to create any. */
export async function prepareTables(client: Queryable): Promise<'ok'> {
  const define = (sql: string) =>
    client.query(sql).catch((cause) => {
      if (codeOf(cause) !== INSUFFICIENT_PRIVILEGE) throw cause;
      throw new Error(`${cause.message}. Open it once with a role that may create and alter tables.`, { cause });
    });

  await client.query(`SELECT pg_advisory_xact_lock(${MIGRATION_LOCK})`);
  const [{ isThere }] = (await client.query(HAS_FORMAT_TABLE)).rows as [{ isThere: boolean }];
  if (!isThere) await define(CREATE_FORMAT_TABLE);
  const [format] = (await client.query(SELECT_FORMAT)).rows as [{ version: number | null }];
  for (const sql of migrationsFrom(format.version)) await define(sql);
  await client.query(WRITE_PROBES.join(';'));
  return 'ok';
}
