import { flowClient } from 'fieldwright/flow/client';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { createSession } from '../src/flow/session.js';

const never = () => new Promise(() => {});
const running = { type: 'progress', flow_id: 'f', handler: 'h', step_id: 'task', revision: 1, errors: null };
const done = { type: 'form', flow_id: 'f', handler: 'h', step_id: 'save', revision: 2, data_schema: [] };
const event = (result) => `data: ${JSON.stringify(result)}\n\n`;
const wait = (ms) => vi.advanceTimersByTimeAsync(ms);
beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** A page that waits on a task. Its `fetch` heeds no signal. */
async function openPage(overrides) {
  const server = {
    step: running,
    streams: [],
    get: vi.fn(() => Response.json(server.step)),
    events: () => new Response(new ReadableStream({ start: (stream) => void server.streams.push(stream) })),
    write: (text) => server.streams.at(-1).enqueue(new TextEncoder().encode(text)),
    signals: [],
    ...overrides,
  };
  async function fetch(url, { method, signal }) {
    if (method === 'POST') return Response.json(running);
    if (!url.endsWith('/events')) return server.get();
    server.signals.push(signal);
    return server.events();
  }
  const options = { client: flowClient('/api', { fetch }), handler: 'h' };
  const session = createSession({ current: options }, { read() {}, write() {} });
  const unmount = session.mount();
  onTestFinished(unmount);
  await wait(0);
  return { server, session, unmount };
}

test.each([
  ['whose headers never come', { events: never }],
  ['whose events are held back', {}],
])('a stream %s is given up for polling', async (_, overrides) => {
  const { server, session } = await openPage(overrides);
  server.step = { ...running, progress: 0.5 };
  await wait(5100);
  expect([session.result.progress, server.signals[0].aborted]).toEqual([0.5, true]);
  server.step = done;
  await wait(1100);
  expect([session.result, session.failure, server.signals.length]).toEqual([done, undefined, 1]);
  server.get.mockClear();
  await wait(60_000);
  expect(server.get).not.toHaveBeenCalled();
});

test('pings keep a stream in use, and silence after them is noticed', async () => {
  const { server, session } = await openPage();
  server.write(event(running));
  for (let pings = 0; pings < 4; pings++) {
    await wait(15_000);
    server.write(': ping\n\n');
  }
  expect(server.get).not.toHaveBeenCalled();
  server.step = done;
  await wait(20_100);
  expect(session.result).toEqual(done);
});

test('where nothing answers any more, the page says so, and goes on when the server is back', async () => {
  const { server, session } = await openPage({ events: never, get: never });
  await wait(50_000);
  expect(session.failure).toBe('network_failed');
  server.get = () => Response.json(done);
  await wait(10_000);
  expect([session.result, session.failure]).toEqual([done, undefined]);
});

test.each([1000, 7500])('a page that is left after %i ms asks no more', async (ms) => {
  const { server, unmount } = await openPage();
  await wait(ms);
  unmount();
  server.get.mockClear();
  await wait(60_000);
  expect([server.get.mock.calls, server.signals[0].aborted, vi.getTimerCount()]).toEqual([[], true, 0]);
});
