import { fork } from 'node:child_process';
import { answerOf, bundleForNode, formatTime, printTable, takeTurns } from '../harness.js';
import { median } from '../median.js';
import { WORKLOADS } from './contestant.js';

const PROCESSES = 5;
/** Each peer is compared with the engine of ours that it competes with. */
const RIVALS = {
  Fieldwright: '',
  'Zod 4': 'Fieldwright',
  Valibot: 'Fieldwright',
  compile: '',
  'z.compile': 'compile',
  Sury: 'compile',
};

/** The times of each library's rounds. */
async function race(script: string, workload: string, libraries: string[]): Promise<Map<string, number[]>> {
  const times = new Map(libraries.map((library) => [library, [] as number[]]));
  const digests = new Set<string>();
  for (let set = 0; set < PROCESSES; set++) {
    const racers = [];
    for (const [library, own] of times) {
      const child = fork(script, [library, workload], { execArgv: [] });
      racers.push({ child, times: own });
      if (digests.add(await answerOf(child)).size > 1)
        throw new Error(`${library} gives other results on "${workload}".`);
    }
    await takeTurns(racers);
  }
  return times;
}

export async function run(): Promise<void> {
  const script = await bundleForNode('bench/validation/time-one.ts');
  const rows: string[][] = [];
  for (const [workload, { errors }] of Object.entries(WORKLOADS)) {
    // Sury stops at the first error, so it does not do the job that the others are timed on.
    const times = await race(
      script,
      workload,
      Object.keys(RIVALS).filter((library) => !(errors && library === 'Sury')),
    );
    const cells = Object.entries(RIVALS).map(([library, rival]) => {
      const [own, ours] = [times.get(library), times.get(rival)];
      if (!own) return 'n/a';
      return (
        formatTime(median(own)) +
        (ours ? ` (${median(own.map((time, round) => time / Number(ours[round]))).toFixed(2)}×)` : '')
      );
    });
    rows.push([workload, ...cells]);
  }
  printTable("Validation: time per call (a peer's time over ours)", ['workload', ...Object.keys(RIVALS)], rows);
}
