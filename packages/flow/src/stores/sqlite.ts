import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import Database from 'libsql';
import { encryption } from './encryption.js';
import { Keyring } from './keyring.js';
import {
  CREATE_FORMAT_TABLE,
  demandRightKey,
  migrationsFrom,
  rewriteOf,
  SELECT_FORMAT,
  type Statement,
  sqlReads,
  statementOf,
  WRITE_PROBES,
} from './sql.js';
import type { Backend, Change, CommitStatus, FlowStore, StoreOptions } from './store.js';

const BUSY_TIMEOUT_MS = 10_000;

const codeOf = (error: unknown) => `${(error as { code?: string }).code}`;

/** A table or index is made in the attached file only if its name says so. */
const inStore = (sql: string) => sql.replace(/CREATE (UNIQUE )?(TABLE|INDEX) (IF NOT EXISTS )?/g, '$&store.');

/** Waits for another process's lock between tries. SQLite's own waiting would block the event loop. */
async function whenFree<T>(attempt: () => T): Promise<T> {
  for (let waited = 0, pause = 1; ; waited += pause, pause = Math.min(2 * pause, 25)) {
    try {
      return attempt();
    } catch (error) {
      if (!codeOf(error).startsWith('SQLITE_BUSY') || waited > BUSY_TIMEOUT_MS) throw error;
      await sleep(pause);
    }
  }
}

/** A store in a SQLite file, made if need be. Processes on one machine may share it. Needs the package `libsql`. */
export async function sqliteStore(path: string, options: StoreOptions = {}): Promise<FlowStore> {
  const keys = new Keyring(options);
  mkdirSync(dirname(path), { recursive: true });
  // libsql keeps its main file open for as long as a prepared statement is in memory. An attached one can be let go.
  const database = new Database(':memory:');
  const demandOpen = () => {
    if (!database.open) throw new Error(`The flow store ${path} is closed.`);
  };
  const statements = new Map<string, Database.Statement<unknown[]>>();
  const prepare = (sql: string) => {
    demandOpen();
    const statement = statements.get(sql) ?? database.prepare(sql.replaceAll('$', '?'));
    statements.set(sql, statement);
    return statement;
  };

  const query = (...[sql, values]: Statement) => whenFree(() => prepare(sql).all(values));
  const touchesRow = ([sql, values]: Statement) => prepare(sql).run(values).changes > 0;

  const transaction = (work: () => CommitStatus) =>
    whenFree(() => {
      demandOpen();
      database.exec('BEGIN IMMEDIATE');
      try {
        const status = work();
        if (status === 'ok') database.exec('COMMIT');
        return status;
      } finally {
        if (database.inTransaction) database.exec('ROLLBACK');
      }
    });

  const apply = (changes: readonly Change[]): CommitStatus => {
    try {
      return changes.every((change) => touchesRow(statementOf(change))) ? 'ok' : 'conflict';
    } catch (error) {
      if (codeOf(error) === 'SQLITE_CONSTRAINT_UNIQUE') return 'duplicate';
      throw error;
    }
  };

  /** Moves the log into the file and empties it, which SQLite does by itself only for the last connection. */
  const checkpoint = () =>
    whenFree(() => {
      const [{ busy }] = prepare('PRAGMA store.wal_checkpoint(TRUNCATE)').all() as [{ busy: number }];
      if (busy)
        throw Object.assign(new Error(`Another connection keeps the log of ${path} in use.`), { code: 'SQLITE_BUSY' });
    });

  let isAttached = false;
  function release() {
    if (isAttached) database.exec('DETACH store');
    database.close();
  }

  try {
    await whenFree(() => prepare('ATTACH $1 AS store').run([path]));
    isAttached = true;
    // FULL, so that an acknowledged step survives a power cut as well as a crash.
    await whenFree(() =>
      database.exec(
        'PRAGMA store.journal_mode = WAL; PRAGMA store.synchronous = FULL; PRAGMA store.secure_delete = ON',
      ),
    );
    await transaction(() => {
      database.exec(inStore(CREATE_FORMAT_TABLE));
      const [format] = prepare(SELECT_FORMAT).all() as [{ version: number | null }];
      for (const sql of migrationsFrom(format.version)) database.exec(inStore(sql));
      for (const sql of WRITE_PROBES) database.exec(sql);
      return 'ok';
    });
    await demandRightKey(query, keys);
  } catch (cause) {
    release();
    const { message } = cause as Error;
    const reason = message.includes('readonly database') ? 'The file or its folder is read-only.' : message;
    throw new Error(`Cannot open the flow store ${path}: ${reason}`, { cause });
  }

  let closing: Promise<void> | undefined;
  const backend: Backend = {
    ...sqlReads(query),
    commit: (changes) => transaction(() => apply(changes)),
    async rewrite(records) {
      let overtaken: string[] = [];
      await transaction(() => {
        overtaken = records.filter((record) => !touchesRow(rewriteOf(record))).map(({ id }) => id);
        return 'ok';
      });
      // The driver is synchronous, and a server in this process must get its turn between batches.
      await sleep(0);
      return overtaken;
    },
    close: () => (closing ??= checkpoint().finally(release)),
  };
  return encryption(backend, keys);
}
