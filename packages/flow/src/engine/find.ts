import type { Flow } from '../define-flow.js';
import { busy, notFound } from '../flow-error.js';
import type { FlowResult } from '../wire.js';
import { isLeased, loadFlow, readFlow } from './document.js';
import { endFlow, expire, isDue } from './ending.js';
import { loadEntry } from './entries.js';
import { noteEntry } from './entry-base.js';
import { staggered } from './hooks.js';
import { forcedAbort } from './plan.js';
import { isId, type Runtime } from './runtime.js';
import { type OpenFlow, stepOf } from './view.js';

/** Why a flow cannot go on under the code that is running now. */
function obstacle({ document, flow, entry }: Omit<OpenFlow, 'flow'> & { flow: Flow | undefined }): string | undefined {
  const step = stepOf(flow, document.step);
  if (!step) return 'step_removed';
  if (flow?.version !== document.version || (step.kind === 'external') !== !!document.stay.external)
    return 'flow_changed';
  if (document.entryId !== undefined && !entry) return 'entry_removed';
  return entry?.migrationFailed && 'migration_failed';
}

/**
 * A user's flow: open, or the result that it ended with. Another user's, a cancelled one and an expired one are all
 * not found. With no user, the caller checks the right to it in another way.
 */
export async function findFlow(
  runtime: Runtime,
  user: string | undefined,
  id: string,
): Promise<OpenFlow | { result: FlowResult }> {
  const saved = isId(id) ? await loadFlow(runtime, id) : undefined;
  if (!saved || (user ?? saved.record.owner) !== saved.record.owner) throw notFound('flow');
  const { document, record } = saved;
  if (isDue(saved)) {
    await expire(runtime, saved);
    return findFlow(runtime, user, id);
  }
  if (document.result) return { result: document.result };
  if (document.ending) throw notFound('flow');
  if (!document.step && isLeased(document)) throw busy();

  const flow = runtime.flows.get(document.handler);
  const entry = (await loadEntry(runtime, record.owner, document.entryId))?.entry;
  const reason = obstacle({ ...saved, flow, entry });
  if (flow && !reason) return { record, document: noteEntry(runtime, saved, entry), flow, entry };
  await endFlow(runtime, saved, forcedAbort(saved, `${reason}`).document);
  return findFlow(runtime, user, id);
}

/** Aborts the flows that are open on a deleted entry, since each holds a copy of it. */
export async function abortFlowsOn(runtime: Runtime, user: string, entryId: string): Promise<void> {
  await staggered((await runtime.store.list('flow', user)).map(readFlow), async (saved) => {
    if (saved.document.entryId === entryId) await endFlow(runtime, saved, forcedAbort(saved, 'entry_removed').document);
  });
}
