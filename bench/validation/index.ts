import { bundleForNode, formatTime, printTable, runAlone } from '../harness.js';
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

export async function run(): Promise<void> {
  const script = await bundleForNode('bench/validation/time-one.ts');
  const rows = Object.entries(WORKLOADS).map(([workload, { errors }]) => {
    // Sury stops at the first error, so it does not do the job that the others are timed on.
    const libraries = Object.keys(RIVALS).filter((library) => !(errors && library === 'Sury'));
    const times = new Map(libraries.map((library) => [library, [] as number[]]));
    const digests = new Set<string>();
    for (let round = 0; round < PROCESSES; round++) {
      for (const library of libraries) {
        const result = runAlone<{ times: number[]; digest: string }>(script, library, workload);
        times.get(library)?.push(...result.times);
        if (digests.add(result.digest).size > 1) throw new Error(`${library} gives other results on "${workload}".`);
      }
    }
    const cells = Object.entries(RIVALS).map(([library, rival]) => {
      const [own, ours] = [library, rival].map((name) => median(times.get(name) ?? [])) as [number, number];
      return own ? formatTime(own) + (ours ? ` (${(own / ours).toFixed(2)}×)` : '') : 'n/a';
    });
    return [workload, ...cells];
  });
  printTable("Validation: time per call (a peer's time over ours)", ['workload', ...Object.keys(RIVALS)], rows);
}
