import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import pg from 'pg';
import { startCluster } from '../../../testing/postgres-cluster.js';
import { becomesFree, type Started } from '../../../testing/processes.js';
import { type Identity, newPassword, openIdentity, saveIdentity } from './identity.js';
import { seed } from './seed.js';

export const LOGIN = { host: '127.0.0.1', database: 'shop', username: 'reader' };

/** How long the server of a demo that has just ended may take to shut down. */
const SHUTDOWN_MS = 15_000;

export type Status =
  | { state: 'starting' }
  | { state: 'failed'; reason: string; folder: string }
  | ({ state: 'ready'; port: number; password: string; certificate: string } & typeof LOGIN);

export interface DemoDatabase {
  /** It is known before the server is up. It is missing if the folder cannot be used. */
  port: number | undefined;
  /** Resolves when the server is ready or has failed. */
  settled: Promise<void>;
  status(): Status;
  /** Gives the role a new password, as its administrator might. */
  rotatePassword(): Promise<void>;
  stop(): Promise<void>;
}

async function asAdmin({ port, adminPassword, certificate }: Identity, work: (client: pg.Client) => Promise<unknown>) {
  const { host, database } = LOGIN;
  const ssl = { ca: certificate };
  const client = new pg.Client({ host, port, database, user: 'postgres', password: adminPassword, ssl });
  // The query that is under way fails with the same error.
  client.on('error', () => {});
  await client.connect();
  await work(client).finally(() => client.end());
}

const setPassword = (role: string, password: string) => `ALTER ROLE ${role} PASSWORD ${pg.escapeLiteral(password)}`;

const applyPassword = (identity: Identity) =>
  asAdmin(identity, (client) => client.query(setPassword(LOGIN.username, identity.password)));

async function launch(folder: string, { port, adminPassword, certificate, key }: Identity): Promise<Started> {
  if (!(await becomesFree(port, SHUTDOWN_MS)))
    throw new Error(`Its port, ${port}, is in use, perhaps by another demo with the same DATA_DIR.`);
  // No server has the port, so a lock is left from a crash. PostgreSQL would honour it if its process id is in use again.
  await rm(join(folder, 'postmaster.pid'), { force: true });
  return startCluster({
    folder,
    port,
    files: {
      'pg_hba.conf': 'hostssl all all 127.0.0.1/32 scram-sha-256\n',
      'server.crt': certificate,
      'server.key': key,
    },
    firstSql: `${setPassword('postgres', adminPassword)}\nCREATE DATABASE ${LOGIN.database}`,
    // The seed locks every table in one transaction.
    settings: { ssl: 'on', max_locks_per_transaction: '128' },
  });
}

/** What PostgreSQL printed, where it did, and not how it was called. */
function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return `${error}`;
  return (typeof error.cause === 'string' && error.cause.trim()) || error.message;
}

/** Starts a real PostgreSQL server on loopback, in the background. It never throws: a failure is in its status. */
export async function startDatabase(folder: string): Promise<DemoDatabase> {
  const identityPath = join(folder, 'identity.json');
  let status: Status = { state: 'starting' };
  let server: Started | undefined;

  function fail(error: unknown): undefined {
    status = { state: 'failed', reason: reasonOf(error), folder };
  }

  async function open(identity: Identity): Promise<void> {
    await applyPassword(identity);
    const { port, password, certificate } = identity;
    status = { state: 'ready', ...LOGIN, port, password, certificate };
  }

  async function start(identity: Identity): Promise<void> {
    server = await launch(join(folder, 'data'), identity);
    server.ended.then(() => fail('It has stopped. Start the demo again.'));
    await asAdmin(identity, (client) => seed(client, LOGIN.username));
    await open(identity);
  }

  const identity = await openIdentity(identityPath).catch(fail);
  const settled = identity ? start(identity).catch(fail) : Promise.resolve();
  let lastChange = settled;
  return {
    port: identity?.port,
    settled,
    status: () => status,
    rotatePassword() {
      lastChange = lastChange
        .then(async () => {
          if (identity && status.state === 'ready')
            await open(await saveIdentity(identityPath, { ...identity, password: newPassword() }));
        })
        .catch(fail);
      return lastChange;
    },
    async stop() {
      await settled;
      await server?.stop('SIGINT');
    },
  };
}
