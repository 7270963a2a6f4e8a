// Takes the location of an empty store and a scale, and prints its figures as JSON.
import { randomBytes } from 'node:crypto';
import { createFlowManager, defineFlow, form, next, reencrypt, type StoredRecord } from 'fieldwright/flow';
import { flowApi } from 'fieldwright/flow/http';
import { openStore } from '../../testing/open-store.js';
import { median } from '../median.js';

const [location = '', scaleText] = process.argv.slice(2);
const scale = Number(scaleText);
const ENTRIES = 10_000 * scale;
const STEP_BYTES = 2000 * scale;
const STEPS = 50;
const BATCH = 1000;

const hex = (length: number) => randomBytes(length / 2).toString('hex');
const [oldKey, newKey] = [hex(32), hex(32)];
/** A number is a time in milliseconds. */
const figures: Record<string, number | string> = {};

async function measure(task: string, times: number, work: () => Promise<unknown>): Promise<void> {
  const durations: number[] = [];
  while (durations.length < times) {
    const start = performance.now();
    await work();
    durations.push(performance.now() - start);
  }
  figures[task] = median(durations);
}

function entryRecord(): StoredRecord {
  const [id, now] = [hex(32), new Date().toISOString()];
  const data = { host: `${id}.example`, port: 587, password: hex(32) };
  const content = {
    handler: 'rows',
    version: 1,
    title: data.host,
    data,
    uniqueId: id,
    createdAt: now,
    modifiedAt: now,
  };
  const [uniqueKey, body] = [JSON.stringify(['entry', 'a', 'rows', id]), JSON.stringify({ format: 1, ...content })];
  return { id, kind: 'entry', owner: 'a', version: 1, uniqueKey, expiresAt: null, body };
}

const rows = defineFlow({
  handler: 'rows',
  start: 'row',
  steps: { row: form({ submit: ({ state }) => next('row', { rows: [...(state.rows ?? []), hex(STEP_BYTES)] }) }) },
});
const store = await openStore(location, { key: oldKey });
for (let made = 0; made < ENTRIES; made += BATCH)
  await store.commit(Array.from({ length: BATCH }, () => ({ put: entryRecord() })));
const manager = createFlowManager({ flows: [rows], store });
const flows = manager.forUser('a');
const api = flowApi(manager, { authenticate: () => 'a' });

async function get(path: string): Promise<void> {
  const response = await api.fetch(new Request(`http://localhost${path}`));
  if (!response.ok) throw new Error(await response.text());
  await response.arrayBuffer();
}

await measure('a start with a `uniqueId`', 9, () => flows.start('rows', { uniqueId: hex(32) }));
await measure('`GET /entry?limit=100`', 9, () => get('/entry?limit=100'));
await measure('`GET /entry`', 1, () => get('/entry'));
await measure('`manager.entries()`', 1, () => manager.entries());

const { flow_id } = await flows.start('rows');
for (let step = 5; step < STEPS; step++) await flows.submit(flow_id, {});
await measure('a submit near step 50', 5, () => flows.submit(flow_id, {}));
figures['that record, before encryption'] = `${Math.round(Number((await store.get(flow_id))?.body.length) / 1000)} kB`;

const rotated = await openStore(location, { key: [newKey, oldKey] });
await measure('`reencrypt`', 1, () => reencrypt(rotated));
await Promise.all([manager.close(), rotated.close()]);
await store.close();
console.log(JSON.stringify(figures));
