import { ended, sourceOf } from './document.js';
import { loadEntryOrDamage } from './entries.js';
import { briefly, runHook } from './hooks.js';
import type { Lease } from './lease.js';
import { contextOf, stepOf } from './open-flow.js';
import type { Runtime } from './runtime.js';
import { TIMED_OUT } from './time-limits.js';

/** Whoever gets this answer has waited long enough, and the step is likely to be deaf to its signal. */
const WAIT_AFTER_TIMEOUT_MS = 100;

async function undoAndForget(runtime: Runtime, lease: Lease): Promise<void> {
  await lease.workStopped();
  if (!lease.isHeld) return;
  const { saved } = lease;
  const { handler, entryId, stay, ending = '', result } = saved.document;
  const flow = runtime.flows.get(handler);
  const step = stepOf(flow, saved.document.step);
  const source = sourceOf(saved);
  const { entry } = await loadEntryOrDamage(runtime, saved.record.owner, entryId);
  const context = () => contextOf({ ...saved, entry });
  if (stay.task && step?.kind === 'progress')
    await runHook(runtime, { name: 'revert', source, timeoutMs: step.timeoutMs, run: () => step.revert?.(context()) });
  const run = () => flow?.cleanup?.({ ...context(), reason: ending });
  await runHook(runtime, { name: 'cleanup', source, timeoutMs: runtime.timeoutMs, run });
  if (result) await lease.write((document) => ended(document, result), false);
  else await lease.remove();
}

/**
 * Runs the hooks of a flow that is over, then forgets its state. Until then, a crash leaves them to the next sweep.
 * It takes the lease over from its caller, since it may go on in the background.
 */
export function cleanUp(runtime: Runtime, lease: Lease): Promise<void> {
  lease.isCleaningUp = true;
  const work = undoAndForget(runtime, lease).finally(() => lease.stop());
  const waitMs = lease.saved.document.ending === TIMED_OUT ? WAIT_AFTER_TIMEOUT_MS : undefined;
  return briefly(runtime, sourceOf(lease.saved), work, waitMs);
}
