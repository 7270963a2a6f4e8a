import { bundleForNode, formatTime, printTable, runAlone } from '../harness.js';
import { CASES } from './cases.js';

const FLAGS = ['--expose-gc', '--min-semi-space-size=128', '--max-semi-space-size=128'];

const formatBytes = (bytes: number) =>
  bytes < 1e6 ? `${Math.round(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;

export async function run(): Promise<void> {
  const script = await bundleForNode('bench/scaling/time-one.ts');
  const rows = Object.entries(CASES).map(([name, { size }]) => {
    const at = (count: number) => runAlone<{ nanoseconds: number; bytes: number }>(...FLAGS, script, name, `${count}`);
    const [usual, large] = [at(size), at(10 * size)];
    const growth = `${(large.nanoseconds / usual.nanoseconds).toFixed(1)}×`;
    return [
      name,
      size.toLocaleString('en'),
      formatTime(usual.nanoseconds),
      formatTime(large.nanoseconds),
      growth,
      formatBytes(usual.bytes),
      formatBytes(large.bytes),
    ];
  });
  printTable('Growth', ['what grows', 'n', 'time at n', 'at 10n', 'growth', 'allocated at n', 'at 10n'], rows);
}
