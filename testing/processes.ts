import { type SpawnOptions, spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';

export interface Started {
  /** What the pattern's first group matched. */
  found: string;
  pid: number;
  /** Everything that it has printed so far. */
  output(): string;
  stop(signal?: NodeJS.Signals): Promise<void>;
}

/** Starts a process, and waits until it prints that it is ready. */
export async function startProcess(
  command: string,
  args: string[],
  ready: RegExp,
  options: SpawnOptions = {},
): Promise<Started> {
  const child = spawn(command, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] });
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
    exit.then(() => reject(new Error(`${command} ${args.join(' ')} ended before it was ready:\n${output}`)), reject);
  });
  return {
    found,
    pid: Number(child.pid),
    output: () => output,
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

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}
