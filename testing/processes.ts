import { type SpawnOptions, spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

export interface Started {
  /** What the pattern's first group matched. */
  found: string;
  pid: number;
  /** Everything that it has printed so far. */
  output(): string;
  ended: Promise<unknown>;
  stop(signal?: NodeJS.Signals): Promise<void>;
}

/** Starts a process, and waits until it prints that it is ready. */
export async function startProcess(
  command: string,
  args: string[],
  ready: RegExp,
  options: SpawnOptions = {},
): Promise<Started> {
  const child = spawn(command, args, { ...options, stdio: 'pipe' });
  const exit = once(child, 'exit');
  let output = '';
  const found = await new Promise<string>((resolve, reject) => {
    const hear = (chunk: Buffer) => {
      output += chunk;
      const match = ready.exec(output);
      if (match) resolve(match[1] ?? match[0]);
    };
    child.stdout?.on('data', hear);
    child.stderr?.on('data', hear);
    const tooEarly = () =>
      new Error(`${command} ${args.join(' ')} ended before it was ready:\n${output}`, { cause: output });
    exit.then(() => reject(tooEarly()), reject);
  });
  return {
    found,
    pid: Number(child.pid),
    output: () => output,
    ended: exit,
    async stop(signal = 'SIGKILL') {
      child.kill(signal);
      await exit;
    },
  };
}

/** Starts a TypeScript server that prints its loopback URL. */
export const startServer = (script: string, env: Record<string, string> = {}): Promise<Started> =>
  startProcess(process.execPath, ['--import=tsx', script], /(http:\/\/127\.0\.0\.1:\d+)\S*\s/, {
    env: { ...process.env, PORT: '0', ...env },
  });

/** Listens on a loopback port for a moment, and gives its number. It fails if that port is in use. */
async function tryPort(wanted: number): Promise<number> {
  const server = createServer().listen(wanted, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

export const freePort = (): Promise<number> => tryPort(0);

/** Waits for whoever has a port to let go of it, and tells whether they did. */
export async function becomesFree(port: number, withinMs: number): Promise<boolean> {
  const deadline = Date.now() + withinMs;
  do {
    if (await tryPort(port).catch(() => false)) return true;
    await sleep(100);
  } while (Date.now() < deadline);
  return false;
}
