// What event streams cost a server while they wait on a task.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startPostgres } from '../../testing/postgres.js';
import { startProcess } from '../../testing/processes.js';
import { bundleForNode, printTable } from '../harness.js';

const LOADS = [
  { streams: 200, flows: 1 },
  { streams: 2000, flows: 1 },
  { streams: 200, flows: 200 },
];
const MEASURE_MS = 4000;
/** More at once would overflow the server's queue of connections. */
const OPENED_TOGETHER = 100;

interface Usage {
  reads: number;
  cpuMs: number;
  time: number;
  heap: number;
}

async function measure(url: string, { streams, flows }: (typeof LOADS)[number]) {
  const ask = async <T>(path: string, init?: RequestInit) => (await (await fetch(url + path, init)).json()) as T;
  const headersFor = (flow: number) => ({ 'x-user': `user ${flow}`, 'content-type': 'application/json' });
  const ids: string[] = [];
  for (let flow = 0; flow < flows; flow++) {
    const request = { method: 'POST', headers: headersFor(flow), body: '{"handler":"wait"}' };
    ids.push((await ask<{ flow_id: string }>('/flow', request)).flow_id);
  }
  async function open(flow: number) {
    const response = await fetch(`${url}/flow/${ids[flow]}/events`, { headers: headersFor(flow) });
    if (!response.ok) throw new Error(`A stream was refused with ${response.status}.`);
    response.body?.pipeTo(new WritableStream()).catch(() => {});
  }
  for (let count = 0; count < streams; count += OPENED_TOGETHER)
    await Promise.all(Array.from({ length: OPENED_TOGETHER }, (_, at) => open((count + at) % flows)));
  const { heap } = await ask<Usage>('/usage?collect');
  const before = await ask<Usage>('/usage');
  await new Promise((resolve) => setTimeout(resolve, MEASURE_MS));
  const after = await ask<Usage>('/usage');
  const perSecond = (key: keyof Usage) => Math.round((1000 * (after[key] - before[key])) / (after.time - before.time));
  return [streams, flows, perSecond('reads'), `${perSecond('cpuMs')} ms`, `${Math.round(heap / 1e6)} MB`];
}

export async function run(): Promise<void> {
  const script = await bundleForNode('bench/flows/streams-server.ts');
  const folder = mkdtempSync(join(tmpdir(), 'fieldwright-'));
  const postgres = await startPostgres();
  const rows = [];
  try {
    for (const store of ['SQLite', 'PostgreSQL']) {
      for (const [at, load] of LOADS.entries()) {
        const location = store === 'SQLite' ? join(folder, `${at}.db`) : await postgres.createDatabase();
        const flags = ['--max-old-space-size=256', '--expose-gc'];
        const server = await startProcess(process.execPath, [...flags, script, location], /(http:\S+)\n/);
        try {
          rows.push([store, ...(await measure(server.found, load))]);
        } finally {
          await server.stop();
        }
      }
    }
  } finally {
    await postgres.stop();
    rmSync(folder, { recursive: true });
  }
  printTable(
    'Event streams during a task',
    ['store', 'streams', 'flows', 'reads a second', 'CPU a second', 'heap'],
    rows,
  );
}
