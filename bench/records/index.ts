import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { startPostgres } from '../../testing/postgres.js';
import { bundleForNode, formatTime, printTable } from '../harness.js';

const SCALES = [1, 10];
const TIME_CAP_MS = 600_000;

const cellOf = (figure: number | string = '') => (typeof figure === 'number' ? formatTime(figure * 1e6) : figure);

/** Many entries and a growing state, at a usual size and ten times that, each under a heap of 256 MB. */
export async function run(): Promise<void> {
  const script = await bundleForNode('bench/records/measure.ts');
  const folder = mkdtempSync(join(tmpdir(), 'fieldwright-bench-'));
  const postgres = await startPostgres();
  const columns = new Map<string, Record<string, number | string>>();
  try {
    for (const scale of SCALES) {
      const locations = { SQLite: join(folder, `${scale}.db`), PostgreSQL: await postgres.createDatabase() };
      for (const [name, location] of Object.entries(locations)) {
        const args = ['--max-old-space-size=256', script, location, `${scale}`];
        const { stdout } = await promisify(execFile)(process.execPath, args, { timeout: TIME_CAP_MS });
        columns.set(`${name}, ${scale}×`, JSON.parse(stdout));
        console.error(`${name}, ${scale}×: ${stdout.trim()}`);
      }
    }
  } finally {
    await postgres.stop();
    rmSync(folder, { recursive: true });
  }
  const figures = [...columns.values()];
  const rows = Object.keys(figures[0] ?? {}).map((task) => [task, ...figures.map((each) => cellOf(each[task]))]);
  printTable('Large stores', ['task', ...columns.keys()], rows);
}
