import fc from 'fast-check';
import { createFlowManager, defineFlow, form, memoryStore, next } from 'fieldwright/flow';
import { flowClient } from 'fieldwright/flow/client';
import { flowApi } from 'fieldwright/flow/http';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { deltaOf, withDelta } from '../src/engine/delta.js';
import { provideDatabases } from './databases.js';
import { deploy } from './deploy.js';
import { mailFlow, toEnd, walk } from './mail-flow.js';

const { all } = provideDatabases();
const KEY = 'a key for tests, of 32 characters or more';
const MIB = 1024 * 1024;

/** Entries whose ids do not follow their age. Gives the ids, the oldest first. */
async function fill(store, owner, count) {
  const records = Array.from({ length: count }, (_, at) => {
    const [uniqueId, createdAt] = [`${at}`, new Date(at).toISOString()];
    const body = { format: 1, handler: 'mail', version: 1, title: uniqueId, data: {}, uniqueId, createdAt };
    const id = `${(at * 7919) % 10_007}${owner}`.padStart(32, '0');
    const uniqueKey = JSON.stringify(['entry', owner, 'mail', uniqueId]);
    return { id, kind: 'entry', owner, version: 1, uniqueKey, expiresAt: null, body: JSON.stringify(body) };
  });
  await store.commit(records.map((put) => ({ put })));
  return records.map(({ id }) => id);
}

function serve(manager) {
  const api = flowApi(manager, { authenticate: () => 'a' });
  const send = (url, init) => api.fetch(new Request(url, init));
  return {
    client: flowClient('https://app.example', { fetch: send }),
    get: (path) => send(`https://app.example${path}`),
  };
}

async function pagesFrom(client, limit, between = () => {}) {
  const pages = [];
  let cursor;
  do {
    const page = await client.entryPage({ limit, cursor });
    pages.push(page.entries.map(({ entry_id }) => entry_id));
    ({ cursor } = page);
    await between(pages.at(-1));
  } while (cursor);
  return pages;
}

/** A form that comes again and again. `seen` gets the state each time that it is shown. */
const loop = (grow, seen = () => {}) =>
  defineFlow({
    handler: 'loop',
    start: 'row',
    steps: {
      row: form({
        schema: { at: Number },
        placeholders: ({ state }) => void seen(state),
        submit: ({ state, input }) => next('row', grow(state, input.at)),
      }),
    },
  });

async function repeat(flows, times) {
  let result = await flows.start('loop');
  for (let at = 0; at < times; at++) result = await flows.submit(result.flow_id, { at });
  return result;
}

const text = (at, length = 2000) => `${at}.`.repeat(length).slice(0, length);
const appending = ({ rows = [] }, at) => ({ count: at, rows: [...rows, text(at)] });

describe.each(all)('on %s', (_, empty) => {
  test('GET /entry gives pages to who asks, and the whole list, the oldest first, to who does not', async () => {
    const { manager, store } = await deploy(await empty(), [mailFlow()]);
    const [ids] = [await fill(store, 'a', 1050), await fill(store, 'b', 5)];
    const { client } = serve(manager);
    expect((await client.entries()).map(({ entry_id }) => entry_id)).toEqual(ids);
    const pages = await pagesFrom(client, 350);
    expect([pages.map(({ length }) => length), pages.flat()]).toEqual([[350, 350, 350], ids.toSorted()]);
    expect(await manager.entries()).toHaveLength(1055);
  });

  test('a page and a start with a uniqueId decrypt only what they need', async () => {
    const { flows, store } = await deploy(await empty(), [mailFlow()], { key: KEY });
    await fill(store, 'a', 60);
    const decrypt = vi.spyOn(crypto.subtle, 'decrypt');
    onTestFinished(() => decrypt.mockRestore());
    // In this order no flow is open yet. A start reads one whose slot it happens to draw.
    expect((await flows.start('mail', { uniqueId: '7' })).reason).toBe('already_configured');
    expect((await flows.start('mail', { uniqueId: 'new' })).type).toBe('form');
    expect(decrypt).not.toHaveBeenCalled();
    await flows.entryPage({ limit: 10 });
    expect(decrypt).toHaveBeenCalledTimes(11);
  });

  test('deleting entries between pages skips none', async () => {
    const { flows, store } = await deploy(await empty(), [mailFlow()]);
    const ids = await fill(store, 'a', 7);
    expect((await pagesFrom(flows, 2, (page) => flows.deleteEntry(page.at(-1)))).flat()).toEqual(ids.toSorted());
  });

  test('a state that grows 2 kB a step makes a small record, and Back has each state as it was', async () => {
    const states = [];
    const { flows, store } = await deploy(await empty(), [loop(appending, (state) => states.push(state))], {
      key: KEY,
    });
    const { flow_id } = await repeat(flows, 50);
    expect((await store.get(flow_id)).body.length).toBeLessThan(120_000);
    for (const visit of [49, 30, 3, 0]) {
      await flows.back(flow_id, { step: 'row', visit });
      expect(JSON.stringify(states.at(-1))).toBe(JSON.stringify(states[visit]));
    }
  });
});

test.each([
  ['new keys', (_, at) => ({ [`row${at}`]: text(at) })],
  ['a list from the front', ({ rows = [] }, at) => ({ rows: [text(at), ...rows] })],
  ['a text', ({ log = '' }, at) => ({ log: log + text(at) })],
  ['a list deep inside', ({ a }, at) => ({ a: [{ at, b: [...(a?.[0].b ?? []), { text: text(at) }] }] })],
])('a state that grows by %s is stored once', async (_, grow) => {
  const { flows, store } = await deploy('memory', [loop(grow)]);
  expect((await store.get((await repeat(flows, 50)).flow_id)).body.length).toBeLessThan(125_000);
});

test('a delta leads to the very same JSON', () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(null, 0, 1, ''),
      fc.array(fc.constantFrom('a'.repeat(40), 'b', '😀', '😁'), { maxLength: 5 }).map((parts) => parts.join('')),
      fc.array(tie('value'), { maxLength: 4 }),
      fc
        .array(
          fc.tuple(fc.constantFrom('a', 'b', '1', '__proto__', 'value'), fc.option(tie('value'), { nil: undefined })),
        )
        .map(Object.fromEntries),
    ),
  }));
  const stored = (each) => JSON.parse(JSON.stringify(each));
  const holds = (from, to) =>
    void expect(JSON.stringify(withDelta(stored(from), stored(deltaOf(from, to))))).toBe(JSON.stringify(to));
  fc.assert(fc.property(value, value, holds), { seed: 1, numRuns: 3000 });
});

test('a release that knows no packed history may move the flow on, which leaves no stale way back', async () => {
  const { flows, store } = await deploy('memory', [loop(appending)]);
  const { flow_id } = await repeat(flows, 20);
  const record = await store.get(flow_id);
  const document = JSON.parse(record.body);
  expect(document).toMatchObject({ format: 1, history: [], state: { count: 19 } });
  const body = JSON.stringify({ ...document, revision: document.revision + 1 });
  await store.commit([{ put: { ...record, version: record.version + 1, body } }]);
  expect((await flows.get(flow_id)).can_go_back).toBe(false);
  await flows.submit(flow_id, { at: 20 });
  expect(JSON.parse((await store.get(flow_id)).body).history).toHaveLength(1);
});

test('Back reaches less far where the states have nothing in common', async () => {
  const { flows, store } = await deploy('memory', [loop((_, at) => ({ page: `${at % 10}`.repeat(MIB) }))]);
  const { flow_id } = await repeat(flows, 11);
  expect((await store.get(flow_id)).body.length).toBeLessThan(9 * MIB);
  expect((await flows.back(flow_id, { step: 'row', visit: 6 })).type).toBe('form');
});

test('a state past the limit is refused, and the flow stays where it was', async () => {
  const { flows, onError } = await deploy('memory', [loop((_, at) => ({ page: 'a'.repeat(at * MIB) }))]);
  const { flow_id, revision } = await flows.start('loop');
  expect(await flows.submit(flow_id, { at: 8 })).toMatchObject({ revision, errors: { base: 'unknown' } });
  await expect(flows.start('loop', { data: { page: 'a'.repeat(8 * MIB) } })).rejects.toMatchObject({ status: 500 });
  expect(onError.mock.calls.map(([{ message }]) => message)).toEqual(
    Array(2).fill(expect.stringContaining('the limit is 8388608')),
  );
  expect((await flows.submit(flow_id, { at: 7 })).errors).toBe(null);
});

test.each(['limit=0', 'limit=1001', 'limit=1.5', 'limit=', 'limit=all', 'cursor=%00'])(
  'GET /entry?%s is refused',
  async (query) => {
    const response = await serve((await deploy('memory', [])).manager).get(`/entry?${query}`);
    expect([response.status, (await response.json()).message]).toEqual([
      400,
      expect.stringContaining(query.slice(0, 5)),
    ]);
  },
);

test('a server without pages gives its list as the only one', async () => {
  const client = flowClient('https://app.example', { fetch: async () => Response.json([{ entry_id: '1' }]) });
  expect(await client.entryPage()).toEqual({ entries: [{ entry_id: '1' }] });
});

test('a wrapper that changes bodies is not gone around, and has pages and unique ids', async () => {
  const inner = memoryStore();
  const mirror = (record) => record && { ...record, body: [...record.body].reverse().join('') };
  const store = {
    ...inner,
    get: (id) => inner.get(id).then(mirror),
    list: async (kind, owner) => (await inner.list(kind, owner)).map(mirror),
    commit: (changes) => inner.commit(changes.map((change) => (change.put ? { put: mirror(change.put) } : change))),
  };
  const flows = createFlowManager({ flows: [mailFlow()], store }).forUser('a');
  const ids = [...(await fill(store, 'a', 4)), (await walk(flows, toEnd)).result.entry_id];
  expect(await flows.entries()).toHaveLength(5);
  expect((await pagesFrom(flows, 2)).flat()).toEqual(ids.toSorted());
  expect((await flows.start('mail', { uniqueId: '3' })).reason).toBe('already_configured');
});
