import { fork } from 'node:child_process';
import { answerOf, bundleForNode, formatTime, printTable } from '../harness.js';
import { median } from '../median.js';
import { CASES } from './cases.js';

const FLAGS = ['--expose-gc', '--max-old-space-size=256'];
const BYTES = 1024 * 1024;

export async function run(): Promise<void> {
  const script = await bundleForNode('bench/submit/time-one.ts');
  const rows: string[][] = [];
  for (const name of Object.keys(CASES)) {
    const rounds = await answerOf<[number, number][]>(fork(script, [name, `${BYTES}`], { execArgv: FLAGS }));
    rows.push([
      name,
      formatTime(median(rounds.map(([request]) => request))),
      formatTime(median(rounds.map(([, flow]) => flow))),
      `${median(rounds.map(([request, flow]) => flow / request)).toFixed(1)}×`,
    ]);
  }
  printTable('A submit of 1 MiB of rows, empty unless noted', ['schema', '`validateRequest`', 'a flow', 'ratio'], rows);
}
