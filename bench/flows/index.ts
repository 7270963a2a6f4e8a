import { mkdtempSync, rmSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { startPostgres } from '../../testing/postgres.js';
import { startProcess } from '../../testing/processes.js';
import { bundleForNode, printTable } from '../harness.js';
import { percentile } from '../median.js';

const CLIENTS = 16;
const LEVELS = [100, 1000, 10_000];
const MEASURE_MS = 6000;
const FLOWS_PER_USER = 5;
const ANSWER = { host: 'mail.example.com', port: 587, password: 'correct horse' };

const agent = new Agent({ keepAlive: true });

/** Through node:http, which leaves more of the machine to the servers than fetch does. Any refusal ends the run. */
const send = <T>(url: string, user: string, body: unknown, revision = '*') =>
  new Promise<T>((resolve, reject) => {
    const headers = { 'content-type': 'application/json', 'x-user': user, 'if-match': revision };
    request(url, { method: 'POST', agent, headers }, (response) =>
      json(response).then(
        (answer) => (response.statusCode === 200 ? resolve(answer as T) : reject(new Error(JSON.stringify(answer)))),
        reject,
      ),
    )
      .on('error', reject)
      .end(JSON.stringify(body));
  });

const inParallel = (work: (client: number) => Promise<void>) =>
  Promise.all(Array.from({ length: CLIENTS }, (_, client) => work(client)));

async function load(name: string, urls: string[]): Promise<(string | number)[][]> {
  const owned = Array.from({ length: CLIENTS }, () => [] as { user: string; flow_id: string; revision: number }[]);
  let count = 0;
  let turn = 0;
  const anyServer = () => urls[turn++ % urls.length];

  async function step(durationMs: number): Promise<number[]> {
    const latencies: number[] = [];
    const end = performance.now() + durationMs;
    await inParallel(async (client) => {
      const flows = owned[client] ?? [];
      for (let start = performance.now(); start < end; start = performance.now()) {
        const flow = flows[Math.floor(Math.random() * flows.length)];
        if (!flow) return;
        const { revision } = await send<{ revision: number }>(
          `${anyServer()}/flow/${flow.flow_id}`,
          flow.user,
          ANSWER,
          `${flow.revision}`,
        );
        if (revision !== ++flow.revision) throw new Error('A step did not move its flow on.');
        latencies.push(performance.now() - start);
      }
    });
    return latencies;
  }

  const rows = [];
  for (const level of LEVELS) {
    await inParallel(async (client) => {
      while (count < level) {
        const user = `user ${Math.floor(count++ / FLOWS_PER_USER)}`;
        owned[client]?.push({
          user,
          ...(await send<{ flow_id: string; revision: number }>(`${anyServer()}/flow`, user, { handler: 'bench' })),
        });
      }
    });
    await step(MEASURE_MS / 2);
    const latencies = await step(MEASURE_MS);
    const memory = await Promise.all(urls.map((url) => send<number>(`${url}/memory`, '', {})));
    const perSecond = Math.round((1000 * latencies.length) / MEASURE_MS);
    rows.push([
      name,
      level.toLocaleString('en'),
      perSecond,
      `${percentile(latencies, 0.99).toFixed(0)} ms`,
      `${Math.round(Math.max(...memory) / 1e6)} MB`,
    ]);
  }
  return rows;
}

export async function run(): Promise<void> {
  const script = await bundleForNode('bench/flows/server.ts');
  const withServers = async (name: string, location: string, count: number) => {
    const servers = await Promise.all(
      Array.from({ length: count }, () => startProcess(process.execPath, [script, location], /(http:\S+)\n/)),
    );
    return load(
      name,
      servers.map(({ found }) => found),
    ).finally(() => Promise.all(servers.map((server) => server.stop())));
  };
  const folder = mkdtempSync(join(tmpdir(), 'fieldwright-'));
  const rows = await withServers('SQLite, one server', join(folder, 'flows.db'), 1).finally(() =>
    rmSync(folder, { recursive: true }),
  );
  const postgres = await startPostgres();
  rows.push(
    ...(await withServers('PostgreSQL, two servers', await postgres.createDatabase(), 2).finally(postgres.stop)),
  );
  agent.destroy();
  printTable(
    `The flow API under ${CLIENTS} clients`,
    ['store', 'open flows', 'steps per second', 'p99', 'memory of a server'],
    rows,
  );
}
