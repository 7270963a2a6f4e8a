import { fork } from 'node:child_process';
import { answerOf, bundleForNode, formatTime, printTable, takeTurns } from '../harness.js';
import { median } from '../median.js';
import { CASES } from './cases.js';

const FLAGS = ['--expose-gc', '--min-semi-space-size=128', '--max-semi-space-size=128'];

const formatBytes = (bytes: number) =>
  bytes < 1e6 ? `${Math.round(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;

async function start(script: string, name: string, size: number) {
  const child = fork(script, [name, `${size}`], { execArgv: FLAGS });
  return { child, bytes: await answerOf<number>(child), times: [] as number[] };
}

export async function run(): Promise<void> {
  const script = await bundleForNode('bench/scaling/time-one.ts');
  const rows: string[][] = [];
  for (const [name, { size }] of Object.entries(CASES)) {
    const both = [await start(script, name, size), await start(script, name, 10 * size)] as const;
    await takeTurns(both);
    const [usual, large] = both;
    rows.push([
      name,
      size.toLocaleString('en'),
      ...both.map(({ times }) => formatTime(median(times))),
      `${median(large.times.map((time, round) => time / Number(usual.times[round]))).toFixed(1)}×`,
      ...both.map(({ bytes }) => formatBytes(bytes)),
    ]);
  }
  printTable('Growth', ['what grows', 'n', 'time at n', 'at 10n', 'growth', 'allocated at n', 'at 10n'], rows);
}
