// Makes and runs a PostgreSQL data folder with the programs that the system has.
import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { chown, mkdir, rename, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { findPostgres, NO_POSTGRES } from './find-postgres.mjs';
import { type Started, startProcess } from './processes.js';

const NOBODY = 65534;
const TETHER = fileURLToPath(new URL('tether.mjs', import.meta.url));

const execute = promisify(execFile);

type User = { uid: number; gid: number } | undefined;

export interface Cluster {
  /** The data folder. It is made if it is not there. */
  folder: string;
  port: number;
  /** Files for a new folder, by name, such as `pg_hba.conf`. Without that one, anyone on this machine may log in. */
  files?: Record<string, string>;
  /** A line of SQL for a new folder, which runs before anyone can connect. */
  firstSql?: string;
  settings?: Record<string, string>;
  /** A new folder need not survive a power cut, and is made sooner. */
  isThrowaway?: boolean;
}

/** PostgreSQL will not run as root. Root runs it as the folder's owner, and gives a new folder to nobody. */
async function userFor(folder: string): Promise<User> {
  if (process.getuid?.() !== 0) return undefined;
  const { uid, gid } = existsSync(folder) ? await stat(folder) : { uid: NOBODY, gid: NOBODY };
  return { uid, gid };
}

/**
 * How to call a program from the data folder. Root may keep the folders above it closed to that program's user, and
 * PostgreSQL before 16 leaves its working directory and comes back by name. So a shell hands the folder on, open.
 */
function callOf(program: string, args: string[], user: User) {
  const env = { ...process.env, LC_ALL: 'C', PGDATA: '.' };
  if (!user || process.platform !== 'linux') return { command: program, args, env };
  return {
    command: '/bin/sh',
    args: ['-c', 'exec 3<. && cd / && exec "$@"', 'sh', program, ...args],
    env: { ...env, PGDATA: '/proc/self/fd/3' },
  };
}

/** The folder gets its name last, so that one that was left half made is made again. */
async function create({ folder, files = {}, firstSql, isThrowaway }: Cluster, bin: string, user: User): Promise<void> {
  const cwd = `${folder}.new`;
  const handOver = async (path: string) => user && chown(path, user.uid, user.gid);
  function run(program: string, ...flags: string[]) {
    const { command, args, env } = callOf(join(bin, program), flags, user);
    return execute(command, args, { ...user, cwd, env });
  }

  await rm(cwd, { recursive: true, force: true, maxRetries: 10 });
  await mkdir(cwd, { recursive: true });
  await handOver(cwd);
  await run('initdb', '-U', 'postgres', '-A', 'trust', '-E', 'UTF8', ...(isThrowaway ? ['--no-sync'] : []));
  for (const [name, text] of Object.entries(files)) {
    await writeFile(join(cwd, name), text, { mode: 0o600 });
    await handOver(join(cwd, name));
  }
  if (firstSql) {
    const session = run('postgres', '--single', '-c', 'exit_on_error=on', 'postgres');
    session.child.stdin?.end(`${firstSql}\n`);
    await session;
  }
  await rename(cwd, folder);
}

/** Starts the server on loopback. It ends with this process, however that ends. */
export async function startCluster(cluster: Cluster): Promise<Started> {
  const { folder, port, settings } = cluster;
  const user = await userFor(folder);
  const bin = findPostgres();
  if (!bin) throw new Error(NO_POSTGRES);
  if (!existsSync(folder)) await create(cluster, bin, user);
  const flags = Object.entries({ log_min_error_statement: 'fatal', ...settings }).map((pair) => `--${pair.join('=')}`);
  const where = ['-p', `${port}`, '-h', '127.0.0.1', '-k', ''];
  const { command, args, env } = callOf(join(bin, 'postgres'), [...where, ...flags], user);
  const job = { command, args, options: { ...user, cwd: folder } };
  return startProcess(process.execPath, [TETHER, JSON.stringify(job)], /ready to accept connections/, { env });
}
