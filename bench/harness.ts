import type { ChildProcess } from 'node:child_process';
import { build } from 'esbuild';

const ROUNDS = 15;

/** Bundles a script for Node, so that no TypeScript loader takes part in what is measured. */
export async function bundleForNode(entry: string): Promise<string> {
  const outfile = `.cache/bench/${entry.replace(/\W/g, '-')}.mjs`;
  const external = ['zod', 'valibot', 'sury', 'libsql', 'pg', 'hono', '@hono/node-server'];
  await build({
    entryPoints: [entry],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    external,
    logLevel: 'error',
  });
  return outfile;
}

/** The next message of a forked script. */
export const answerOf = <T>(child: ChildProcess) =>
  new Promise<T>((resolve, reject) => {
    const fail = () => reject(new Error(`${child.spawnargs.slice(-2).join(' on ')} has stopped.`));
    child.once('exit', fail).once('message', (message) => child.off('exit', fail) && resolve(message as T));
  });

/** Has forked scripts time their rounds in short turns, so that a busy moment of the machine hits them all. Then ends them. */
export async function takeTurns(racers: readonly { child: ChildProcess; times: number[] }[]): Promise<void> {
  for (let round = 0; round < ROUNDS; round++) {
    for (const { child, times } of racers) {
      child.send('time');
      times.push(await answerOf(child));
    }
  }
  for (const { child } of racers) child.disconnect();
}

export function printTable(
  title: string,
  head: readonly string[],
  rows: readonly (readonly (string | number)[])[],
): void {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n## ${title}\n\n${lines.join('\n')}`);
}

const UNITS = [
  [1e9, 's'],
  [1e6, 'ms'],
  [1e3, 'µs'],
] as const;

export function formatTime(nanoseconds: number): string {
  const [size, unit] = UNITS.find(([least]) => nanoseconds >= least) ?? [1, 'ns'];
  return `${Number((nanoseconds / size).toPrecision(3))} ${unit}`;
}
