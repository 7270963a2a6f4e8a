import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { startPostgres } from '../../testing/postgres.js';
import { type Started, startProcess } from '../../testing/processes.js';
import { bundleForNode, printTable } from '../harness.js';
import { percentile } from '../median.js';

const CLIENTS = 16;
const LEVELS = [100, 10_000];
const TURNS = 12;
const WARM_UPS = 4;
const TURN_MS = 1000;
const FLOWS_PER_USER = 5;
const ANSWER = { host: 'mail.example.com', port: 587, password: 'correct horse' };

// Idle connections are dropped here before a server would drop them.
const agent = new Agent({ keepAlive: true, timeout: 3000 });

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

/** Opens so many flows. The function that it gives submits steps of them for one turn, and gives their latencies. */
async function openFlows(level: number, urls: string[]): Promise<() => Promise<number[]>> {
  const owned = Array.from({ length: CLIENTS }, () => [] as { user: string; flow_id: string; revision: number }[]);
  let count = 0;
  let turn = 0;
  const anyServer = () => urls[turn++ % urls.length];

  async function step(): Promise<number[]> {
    const latencies: number[] = [];
    const end = performance.now() + TURN_MS;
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

  await inParallel(async (client) => {
    while (count < level) {
      const user = `user ${Math.floor(count++ / FLOWS_PER_USER)}`;
      owned[client]?.push({
        user,
        ...(await send<{ flow_id: string; revision: number }>(`${anyServer()}/flow`, user, { handler: 'bench' })),
      });
    }
  });
  return step;
}

/** Each level has a database and servers of its own. They take turns, so that a busy moment of the machine hits both. */
async function load(name: string, script: string, size: number, createDatabase: () => Promise<string>) {
  const servers: Started[] = [];
  try {
    const deployments = [];
    for (const level of LEVELS) {
      const location = await createDatabase();
      for (let count = 0; count < size; count++)
        servers.push(await startProcess(process.execPath, [script, location], /(http:\S+)\n/));
      const urls = servers.slice(-size).map(({ found }) => found);
      deployments.push({ level, urls, step: await openFlows(level, urls), turns: [] as number[][] });
    }
    for (let turn = -WARM_UPS; turn < TURNS; turn++) {
      for (const { step, turns } of deployments) turns[Math.max(turn, 0)] = await step();
    }
    return await Promise.all(
      deployments.map(async ({ level, urls, turns }) => {
        const memory = Math.max(...(await Promise.all(urls.map((url) => send<number>(`${url}/memory`, '', {})))));
        const perSecond = Math.round((1000 * turns.flat().length) / (TURNS * TURN_MS));
        return [
          name,
          level.toLocaleString('en'),
          perSecond,
          `${percentile(turns.flat(), 0.99).toFixed(0)} ms`,
          `${Math.round(memory / 1e6)} MB`,
        ];
      }),
    );
  } finally {
    await Promise.all(servers.map((server) => server.stop()));
  }
}

export async function run(): Promise<void> {
  const script = await bundleForNode('bench/flows/server.ts');
  const folder = mkdtempSync(join(tmpdir(), 'fieldwright-'));
  const createFile = async () => join(folder, `${randomUUID()}.db`);
  const rows = await load('SQLite, one server', script, 1, createFile).finally(() =>
    rmSync(folder, { recursive: true }),
  );
  const postgres = await startPostgres();
  rows.push(...(await load('PostgreSQL, two servers', script, 2, postgres.createDatabase).finally(postgres.stop)));
  agent.destroy();
  printTable(
    `The flow API under ${CLIENTS} clients`,
    ['store', 'open flows', 'steps per second', 'p99', 'memory of a server'],
    rows,
  );
}
