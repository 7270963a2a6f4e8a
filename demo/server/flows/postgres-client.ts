import { X509Certificate } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import type { DemoDatabase } from '../postgres/server.js';

export interface Login {
  host: string;
  port: number;
  database: string;
  username: string;
  password: string;
  certificate: string;
}

const LOOPBACK = '127.0.0.1';
const TIMEOUT_MS = 10_000;
const PAGE_SIZE = 50;

/** Each answer is held back, as that of a distant server would be, so that there is waiting and progress to see. */
const DELAY_MS = 250;

/** By the code of an error: the field to blame, and the key of its text. */
const PROBLEMS = new Map<unknown, Record<string, string>>([
  ['OTHER_HOST', { host: 'other_host' }],
  ['OTHER_PORT', { port: 'other_port' }],
  ['NO_CERTIFICATE', { certificate: 'not_a_certificate' }],
  ['DEPTH_ZERO_SELF_SIGNED_CERT', { certificate: 'wrong_certificate' }],
  ['CERT_SIGNATURE_FAILURE', { certificate: 'wrong_certificate' }],
  ['28P01', { password: 'invalid_auth' }],
  ['3D000', { database: 'unknown_database' }],
]);

const refusal = (code: string) => Object.assign(new Error(`No connection was tried: ${code}`), { code });

function isCertificate(text: string): boolean {
  try {
    return Boolean(new X509Certificate(text));
  } catch {
    return false;
  }
}

/** PostgreSQL's text cannot hold a NUL, so no name has one. */
const canBeName = (value: unknown) => typeof value === 'string' && !value.includes('\0');

/** What the wizard asks of a database. The demo has no sign-in, so this reaches the demo's own server and no other. */
export function postgresClient(server: Pick<DemoDatabase, 'port' | 'settled'>) {
  async function query<Row extends object>(login: Login, signal: AbortSignal, sql: string, values: unknown[] = []) {
    const { host, port, database, username: user, password, certificate: ca } = login;
    if (host !== LOOPBACK && host !== 'localhost') throw refusal('OTHER_HOST');
    if (port !== server.port) throw refusal('OTHER_PORT');
    if (!isCertificate(ca)) throw refusal('NO_CERTIFICATE');
    await Promise.all([server.settled, sleep(DELAY_MS, undefined, { signal })]);
    const timeouts = { connectionTimeoutMillis: TIMEOUT_MS, query_timeout: TIMEOUT_MS };
    const ssl = { ca, rejectUnauthorized: true };
    // As a function, an empty password is not replaced by PGPASSWORD or ~/.pgpass.
    const client = new pg.Client({ host: LOOPBACK, port, database, user, password: () => password, ssl, ...timeouts });
    // The call that is under way fails with the same error.
    client.on('error', () => {});
    try {
      await client.connect();
      signal.throwIfAborted();
      return (await client.query<Row>(sql, values)).rows;
    } finally {
      await client.end();
    }
  }

  const names = async (...args: Parameters<typeof query>) =>
    (await query<{ name: string }>(...args)).map(({ name }) => name);

  const TABLES = 'SELECT table_name AS name FROM information_schema.tables WHERE table_schema = $1';

  return {
    port: server.port,

    /** Logs in, and gives what is wrong, if anything, by field. */
    problemWith: (login: Login, signal: AbortSignal) =>
      query(login, signal, 'SELECT').then(
        () => undefined,
        (error) => PROBLEMS.get(error.code) ?? { base: 'no_database' },
      ),

    schemas: (login: Login, signal: AbortSignal) =>
      names(
        login,
        signal,
        `SELECT DISTINCT table_schema AS name FROM information_schema.tables
         WHERE table_schema NOT IN ('pg_catalog', 'information_schema') ORDER BY name`,
      ),

    /** A page of the tables whose name holds `text`, after the name `cursor`. Unlike LIKE, strpos has no wildcards. */
    async searchTables(login: Login, signal: AbortSignal, schema: string, text = '', cursor = '') {
      if (![schema, text, cursor].every(canBeName)) return { options: [] };
      const sql = `${TABLES} AND strpos(lower(table_name), lower($2)) > 0 AND table_name > $3 ORDER BY name LIMIT $4`;
      const found = await names(login, signal, sql, [schema, text.trim(), cursor, PAGE_SIZE + 1]);
      const options = found.slice(0, PAGE_SIZE);
      return { options, cursor: found.length > PAGE_SIZE ? options.at(-1) : undefined };
    },

    /** Those of the tables that exist. */
    findTables: async (login: Login, signal: AbortSignal, schema: string, tables: readonly unknown[]) =>
      canBeName(schema)
        ? names(login, signal, `${TABLES} AND table_name = ANY($2::text[])`, [schema, tables.filter(canBeName)])
        : [],

    async countRows(login: Login, signal: AbortSignal, schema: string, table: string) {
      const sql = `SELECT count(*) FROM ${pg.escapeIdentifier(schema)}.${pg.escapeIdentifier(table)}`;
      const [row] = await query<{ count: string }>(login, signal, sql);
      return Number(row?.count);
    },
  };
}

export type PostgresClient = ReturnType<typeof postgresClient>;
