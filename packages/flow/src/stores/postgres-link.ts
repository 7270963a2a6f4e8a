// Statements and transactions on a pool, none of which can wait for ever.
import type { CommitStatus } from './store.js';

export interface Queryable {
  query(sql: string, values?: unknown[]): Promise<{ rows: unknown[]; rowCount: number | null }>;
}

interface Connection extends Queryable {
  release(isBroken?: boolean): void;
  on(event: 'error', listener: () => void): unknown;
  off(event: 'error', listener: () => void): unknown;
}

/** What the store needs of a `pg.Pool`. */
export interface Pool extends Queryable {
  connect(): Promise<Connection>;
}

export interface Link extends Queryable {
  /** Commits if the work gives `ok`. */
  transaction(work: (client: Queryable) => Promise<CommitStatus>): Promise<CommitStatus>;
}

const SERIALIZATION_FAILURE = '40001';

export const codeOf = (error: unknown): string | undefined => (error as { code?: string }).code;

/** A connection's error also rejects its query. Unheard as an event, it would end the process. */
export const ignore = (): void => {};

export function linkTo(pool: Pool, timeoutMs: number): Link {
  // Versions settle each race, so a stricter level could only turn a conflict into an error. A stalled transaction
  // is ended in half the time, which lets a server that waits for its locks through before that one gives up.
  const begin = `BEGIN ISOLATION LEVEL READ COMMITTED;
    SET LOCAL statement_timeout = ${timeoutMs};
    SET LOCAL idle_in_transaction_session_timeout = ${Math.ceil(timeoutMs / 2)}`;

  function inTime<T>(answer: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(new Error(`PostgreSQL did not answer within ${timeoutMs} ms.`)), timeoutMs);
      answer.then(resolve, reject).finally(() => clearTimeout(timer));
    });
  }

  async function withClient<T>(work: (client: Queryable) => Promise<T>): Promise<T> {
    const connecting = pool.connect();
    const client = await inTime(connecting).catch((error) => {
      connecting.then((late) => late.release(), ignore);
      throw error;
    });
    client.on('error', ignore);
    let isBroken = true;
    try {
      const result = await work({ query: (sql, values) => inTime(client.query(sql, values)) });
      isBroken = false;
      return result;
    } finally {
      // Closing a broken connection rolls its transaction back.
      client.release(isBroken);
      client.off('error', ignore);
    }
  }

  return {
    // One statement is a transaction by itself, at the database's default level.
    query: (sql, values) =>
      withClient((client) =>
        client.query(sql, values).catch(async (error) => {
          if (codeOf(error) !== SERIALIZATION_FAILURE) throw error;
          await client.query(begin);
          const result = await client.query(sql, values);
          await client.query('COMMIT');
          return result;
        }),
      ),
    transaction: (work) =>
      withClient(async (client) => {
        await client.query(begin);
        const status = await work(client);
        await client.query(status === 'ok' ? 'COMMIT' : 'ROLLBACK');
        return status;
      }),
  };
}
