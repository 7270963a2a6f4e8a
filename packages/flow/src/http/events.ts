import type { Context } from 'hono';
import { streamSSE } from 'hono/streaming';
import type { UserFlows } from '../manager.js';

/** Proxies drop a silent connection. */
const PING_MS = 15_000;
/** A client connects again, which also authenticates it again. */
const MAX_STREAM_MS = 5 * 60_000;

/** Streams a flow's step: at once, and on each change until it waits for a person again. */
export async function streamEvents(context: Context, flows: UserFlows, flowId: string): Promise<Response> {
  // A refusal needs its status before the stream begins.
  await flows.get(flowId);
  context.header('x-accel-buffering', 'no');
  return streamSSE(context, async (stream) => {
    const stop = new AbortController();
    stream.onAbort(() => stop.abort());
    const ping = setInterval(() => stream.write(': ping\n\n'), PING_MS);
    const limit = setTimeout(() => stop.abort(), MAX_STREAM_MS);
    try {
      for await (const result of flows.watch(flowId, stop.signal))
        await stream.writeSSE({ data: JSON.stringify(result) });
    } catch {
      // The flow is gone, or the manager has reported a fault. The client's next request gets the status.
    } finally {
      clearInterval(ping);
      clearTimeout(limit);
    }
  });
}
