import { once } from 'node:events';
import { setTimeout as pause } from 'node:timers/promises';
import { getRequestListener } from '@hono/node-server';
import compression from 'compression';
import express from 'express';
import { flowClient } from 'fieldwright/flow/client';
import { flowApi } from 'fieldwright/flow/http';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { provideDatabases } from './databases.js';
import { deploy } from './deploy.js';
import { mailFlow, toTask, walk } from './mail-flow.js';

const { durable } = provideDatabases();

/** A server with a flow at a task, which runs until `finish`. */
async function serveTask(location = 'memory') {
  const [gate, read] = [new AbortController(), vi.fn()];
  const wrap = (store) => ({ ...store, get: (id) => read(id) ?? store.get(id) });
  const run = async () => void (await once(gate.signal, 'abort'));
  const server = await deploy(location, [mailFlow({ run })], { wrap });
  const api = flowApi(server.manager, { authenticate: (request) => request.headers.get('x-user') ?? 'a' });
  const { flow_id: id } = await walk(server.flows, toTask);
  return {
    ...server,
    api,
    id,
    finish: () => gate.abort(),
    events: (init) => api.fetch(new Request(`https://app.example/flow/${id}/events`, init)),
    async readsWithin(ms) {
      read.mockClear();
      await pause(ms);
      return read.mock.calls.length;
    },
  };
}

describe.each(durable)('on %s', (_, empty) => {
  test('200 streams on one flow share their reads, and each hears of the end', async () => {
    const { events, readsWithin, finish } = await serveTask(await empty());
    const streams = await Promise.all(Array.from({ length: 200 }, () => events()));
    const texts = streams.map((stream) => stream.text());
    const started = performance.now();
    const reads = await readsWithin(600);
    expect(reads).toBeLessThanOrEqual(2 + (performance.now() - started) / 200);
    finish();
    for (const text of await Promise.all(texts)) expect(text.match(/(?<="step_id":")\w+/g)).toEqual(['send', 'save']);
  });

  test('a HEAD has the status and headers of the stream, and leaves nothing polling', async () => {
    const { events, readsWithin } = await serveTask(await empty());
    const { status, headers } = await events({ method: 'HEAD' });
    expect([status, headers.get('content-type')]).toEqual([200, 'text/event-stream']);
    expect((await events({ method: 'HEAD', headers: { 'x-user': 'b' } })).status).toBe(404);
    expect(await readsWithin(500)).toBe(0);
  });
});

test('the polling stops with the last stream, however that one leaves', async () => {
  const { events, readsWithin } = await serveTask();
  const leaving = new AbortController();
  const [first] = [await events(), await events({ signal: leaving.signal })];
  await events({ signal: AbortSignal.abort() });
  await first.body.cancel();
  leaving.abort();
  expect(await readsWithin(500)).toBe(0);
});

test('a stream that leaves takes nothing from the others, and another user shares nothing', async () => {
  const { events, finish } = await serveTask();
  const [first, second] = [await events(), await events()];
  const text = second.text();
  await first.body.cancel();
  expect((await events({ headers: { 'x-user': 'b' } })).status).toBe(404);
  finish();
  expect(await text).toContain('"step_id":"save"');
});

test('closing the manager ends its streams', async () => {
  const { events, manager } = await serveTask();
  const text = (await events()).text();
  await manager.close();
  expect(await text).toContain('"step_id":"send"');
});

test("a user's streams are limited, and one that ends makes room", async () => {
  const { events, flows, id } = await serveTask();
  const watches = Array.from({ length: 2000 }, () => flows.watch(id, new AbortController().signal));
  await Promise.all(watches.map((watch) => watch.next()));
  const refused = await events();
  expect([refused.status, (await refused.json()).message]).toEqual([429, expect.stringContaining('At most 2000')]);
  await watches[0].return();
  expect((await events()).status).toBe(200);
});

test("Express's compression() lets each event through at once", async () => {
  const { api, id, finish } = await serveTask();
  const app = express().use(compression()).all('/api/*path', getRequestListener(api.fetch));
  const server = app.listen(0, '127.0.0.1');
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, 'listening');
  const send = vi.fn(fetch);
  const client = flowClient(`http://127.0.0.1:${server.address().port}/api`, { fetch: send });
  const steps = [];
  for await (const { step_id } of client.watch(id, new AbortController().signal)) {
    steps.push(step_id);
    finish();
  }
  const { headers } = await send.mock.results[0].value;
  expect([steps, headers.get('content-encoding')]).toEqual([['send', 'save'], null]);
  expect(headers.get('cache-control')).toBe('no-store, no-transform');
});
