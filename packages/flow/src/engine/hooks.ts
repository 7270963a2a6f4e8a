// A quick hook has run by the time of the answer. A slow one goes on behind it, and one that hangs is given up.
import type { ErrorSource, Runtime } from './runtime.js';
import { settlesWithin, TimeoutError } from './time-limits.js';

/** How long an answer waits for hooks. */
const ANSWER_WAIT_MS = 1000;
/** For a hook to which no `timeoutMs` applies. */
const HOOK_LIMIT_MS = 60_000;
/** How long one flow of many has the turn to itself. */
const TURN_MS = 20;

interface Hook {
  name: string;
  source: ErrorSource;
  timeoutMs: number | undefined;
  run(): unknown;
}

/** Runs a hook of the application's. Its exception or time-out is reported, and goes no further. */
export async function runHook(runtime: Runtime, { name, source, timeoutMs = HOOK_LIMIT_MS, run }: Hook): Promise<void> {
  const report = (error: unknown) => runtime.report(error, source);
  const running = (async () => run())().catch(report);
  const isDone = await settlesWithin(timeoutMs, running, { keepsAlive: false });
  if (!isDone) report(new TimeoutError(`\`${name}\``, timeoutMs));
}

/** Waits for work that runs hooks, and leaves it to the background if it takes long. */
export async function briefly(
  runtime: Runtime,
  source: ErrorSource,
  work: Promise<void>,
  waitMs = ANSWER_WAIT_MS,
): Promise<void> {
  if (await settlesWithin(waitMs, work)) return work;
  const rest = work.catch((error) => runtime.report(error, source));
  runtime.waitUntil?.(rest);
}

/** Ends flows one after another, but lets the slow ones overlap, so that their waits do not add up. */
export async function staggered<T>(items: Iterable<T>, end: (item: T) => Promise<unknown>): Promise<void> {
  const started: Promise<unknown>[] = [];
  for (const item of items) {
    started.push(end(item));
    await settlesWithin(TURN_MS, started.at(-1));
  }
  await Promise.all(started);
}
