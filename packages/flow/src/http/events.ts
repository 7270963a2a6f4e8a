import type { Context } from 'hono';
import { streamSSE } from 'hono/streaming';
import type { UserFlows } from '../manager.js';

/** Proxies drop a silent connection, and our client gives one up after 20 seconds. */
const PING_MS = 15_000;
/** A client connects again, which also authenticates it again. */
const MAX_STREAM_MS = 5 * 60_000;
/** Without `no-transform`, middleware that compresses holds events back until its buffer is full. */
const CACHE_CONTROL = 'no-store, no-transform';

/** Streams a flow's step: at once, and on each change until it waits for a person again. */
export async function streamEvents(context: Context, flows: UserFlows, flowId: string): Promise<Response> {
  const { method, signal: request } = context.req.raw;
  const stop = new AbortController();
  const results = flows.watch(flowId, stop.signal)[Symbol.asyncIterator]();
  // A refusal needs its status before the stream begins.
  const first = await results.next();
  context.header('x-accel-buffering', 'no');
  // No one would read such a stream, so no one would end it either.
  if (method === 'HEAD' || request.aborted) {
    await results.return?.();
    return context.body(null, 200, { 'content-type': 'text/event-stream', 'cache-control': CACHE_CONTROL });
  }
  const response = streamSSE(context, async (stream) => {
    // This also ends a write that waits for a reader.
    const end = () => stream.abort();
    stream.onAbort(() => stop.abort());
    request.addEventListener('abort', end);
    const ping = setInterval(() => stream.write(': ping\n\n'), PING_MS);
    const limit = setTimeout(end, MAX_STREAM_MS);
    try {
      for (let next = first; !next.done; next = await results.next())
        await stream.writeSSE({ data: JSON.stringify(next.value) });
    } catch {
      // The flow is gone, or the manager has reported a fault. The client's next request gets the status.
    } finally {
      request.removeEventListener('abort', end);
      clearInterval(ping);
      clearTimeout(limit);
    }
  });
  response.headers.set('cache-control', CACHE_CONTROL);
  return response;
}
