// Reads a flow's event stream through fetch, because an EventSource can send no Authorization header.
import type { FlowResult } from '../../../flow/src/index.js';
import { isFollowed } from './results.js';
import { heardWithin, MAX_SILENCE_MS, Silence } from './silence.js';

/** A stream begins with the current step. If that does not come, something on the way holds it back. */
const FIRST_EVENT_MS = 5000;
export const POLL_MS = 1000;

interface Routes {
  events(signal: AbortSignal): Promise<Response>;
  get(signal: AbortSignal): Promise<FlowResult>;
}

type Watcher = (routes: Routes, signal: AbortSignal) => AsyncGenerator<FlowResult>;

/** The step in a line of the stream, where that has data. */
function resultIn(line: string): FlowResult | undefined {
  const data = line.startsWith('data:') ? line.slice('data:'.length).trim() : '';
  if (!data) return undefined;
  try {
    const result = JSON.parse(data);
    if (typeof result?.type === 'string') return result;
  } catch {
    // The parser's own message says nothing of where the text came from.
  }
  throw new Error('The event stream holds something that is no step of a flow.');
}

const byEvents: Watcher = async function* (routes, signal) {
  const { body } = await heardWithin(FIRST_EVENT_MS, signal, routes.events(signal));
  const reader = body?.pipeThrough(new TextDecoderStream()).getReader();
  let pending = '';
  for (let limitMs = FIRST_EVENT_MS; reader; limitMs = MAX_SILENCE_MS) {
    const chunk = await heardWithin(limitMs, signal, reader.read());
    if (chunk.done) return;
    const lines = (pending + chunk.value).split(/[\r\n]/);
    pending = lines.pop() ?? '';
    for (const line of lines) {
      const result = resultIn(line);
      if (result) yield result;
    }
  }
};

const byPolling: Watcher = async function* (routes, signal) {
  for (let last = ''; !signal.aborted; ) {
    const result = await heardWithin(MAX_SILENCE_MS, signal, routes.get(signal));
    const text = JSON.stringify(result);
    if (text !== last) yield result;
    last = text;
    if (!isFollowed(result)) return;
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  }
};

/** Aborts the watcher's requests when it ends, so that a dead one does not keep a browser's few connections taken. */
async function* withOwnSignal(watcher: Watcher, routes: Routes, signal: AbortSignal): AsyncGenerator<FlowResult> {
  signal.throwIfAborted();
  const own = new AbortController();
  const abort = () => own.abort(signal.reason);
  signal.addEventListener('abort', abort);
  try {
    yield* watcher(routes, own.signal);
  } finally {
    signal.removeEventListener('abort', abort);
    own.abort();
  }
}

/** Yields a flow's step on each change: by its events, and by polling once those have gone silent. */
export async function* watchFlow(routes: Routes, signal: AbortSignal): AsyncGenerator<FlowResult> {
  try {
    yield* withOwnSignal(byEvents, routes, signal);
  } catch (error) {
    if (!(error instanceof Silence)) throw error;
    yield* withOwnSignal(byPolling, routes, signal);
  }
}
