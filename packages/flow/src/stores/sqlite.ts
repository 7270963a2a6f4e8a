import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import Database from 'libsql';
import { encryption } from './encryption.js';
import { CREATE_FORMAT_TABLE, migrationsFrom, SELECT_FORMAT, sqlReads, statementOf } from './sql.js';
import type { Change, CommitStatus, FlowStore, StoreOptions } from './store.js';

const BUSY_TIMEOUT_MS = 10_000;

const codeOf = (error: unknown) => `${(error as { code?: string }).code}`;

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
  const encrypted = encryption(options);
  mkdirSync(dirname(path), { recursive: true });
  const database = new Database(path);
  const statements = new Map<string, Database.Statement<unknown[]>>();
  const prepare = (sql: string) => {
    const statement = statements.get(sql) ?? database.prepare(sql.replaceAll('$', '?'));
    statements.set(sql, statement);
    return statement;
  };

  const transaction = (work: () => CommitStatus) =>
    whenFree(() => {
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
      return changes.map(statementOf).every(([sql, values]) => prepare(sql).run(values).changes) ? 'ok' : 'conflict';
    } catch (error) {
      if (codeOf(error) === 'SQLITE_CONSTRAINT_UNIQUE') return 'duplicate';
      throw error;
    }
  };

  try {
    // FULL, so that an acknowledged step survives a power cut as well as a crash.
    await whenFree(() =>
      database.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA secure_delete = ON'),
    );
    await transaction(() => {
      database.exec(CREATE_FORMAT_TABLE);
      const [format] = prepare(SELECT_FORMAT).all() as [{ version: number | null }];
      for (const sql of migrationsFrom(format.version)) database.exec(sql);
      return 'ok';
    });
  } catch (cause) {
    database.close();
    throw new Error(`Cannot open the flow store ${path}: ${(cause as Error).message}`, { cause });
  }

  return encrypted({
    ...sqlReads((sql, values) => whenFree(() => prepare(sql).all(values))),
    commit: (changes) => transaction(() => apply(changes)),
    close: async () => void database.close(),
  });
}
