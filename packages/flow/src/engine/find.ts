import type { Flow } from '../define-flow.js';
import { busy, notFound, unavailable } from '../flow-error.js';
import type { StoredRecord } from '../stores/store.js';
import type { UnreadableRecord } from '../stores/unreadable.js';
import type { AbortResult, FlowResult, FlowSummary } from '../wire.js';
import { type FlowDocument, isLeased, isOpen, readFlow } from './document.js';
import { endFlow, expireRecord, isDue } from './ending.js';
import { loadEntryOrDamage } from './entries.js';
import { noteEntry } from './entry-base.js';
import { staggered } from './hooks.js';
import { isForOtherCode } from './other-code.js';
import { forcedAbort } from './plan.js';
import { isId, type Runtime } from './runtime.js';
import { fetchRecord, isDamaged, isUnreadable, tryRead } from './unreadable.js';
import { type OpenFlow, stepOf } from './view.js';

/** Why a flow cannot go on under the code that is running now. */
function obstacleInCode(flow: Flow | undefined, document: FlowDocument): string | undefined {
  const step = stepOf(flow, document.step);
  if (!step) return 'step_removed';
  const isSame = flow?.version === document.version && (step.kind === 'external') === !!document.stay.external;
  return isSame ? undefined : 'flow_changed';
}

async function ownRecord(runtime: Runtime, user: string | undefined, id: string): Promise<StoredRecord> {
  const record = isId(id) ? await fetchRecord(runtime, id) : undefined;
  if (!record || record.kind === 'entry' || (user ?? record.owner) !== record.owner) throw notFound('flow');
  return record;
}

/** An end lets the page offer a new start. No revision of the flow was higher than its record's version. */
function endOfUnreadable(error: UnreadableRecord): AbortResult {
  const { id, kind, version } = error.record;
  if (!isDamaged(error)) throw unavailable();
  if (kind !== 'flow') throw notFound('flow');
  const reason = 'flow_damaged';
  return { type: 'abort', flow_id: id, handler: '', reason, description_placeholders: null, revision: version };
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
  const stored = await ownRecord(runtime, user, id);
  const isOver = isDue({ record: stored });
  if (isOver && (await expireRecord(runtime, stored)) !== 'left') return findFlow(runtime, user, id);
  const saved = tryRead(runtime, stored, readFlow);
  if (isOver && (isUnreadable(saved) || !saved.document.result)) throw notFound('flow');
  if (isUnreadable(saved)) return { result: endOfUnreadable(saved) };
  const { document, record } = saved;
  if (document.result) return { result: document.result };
  if (document.ending) throw notFound('flow');
  if (!document.step && isLeased(document)) throw busy();
  if (isForOtherCode(runtime, saved)) throw unavailable();

  const flow = runtime.flows.get(document.handler);
  const { entry, obstacle } = await loadEntryOrDamage(runtime, record.owner, document.entryId);
  const reason = obstacleInCode(flow, document) ?? obstacle;
  if (flow && !reason) return { record, document: noteEntry(runtime, saved, entry), flow, entry };
  await endFlow(runtime, saved, forcedAbort(saved, `${reason}`).document);
  return findFlow(runtime, user, id);
}

/** Cancels a flow that this server cannot read or go on with. Returns false for any other. */
export async function cancelOutOfReach(runtime: Runtime, user: string, id: string): Promise<boolean> {
  const record = await ownRecord(runtime, user, id);
  const saved = tryRead(runtime, record, readFlow);
  let isDone: boolean;
  if (isUnreadable(saved)) {
    if (saved.fault === 'later_format') throw unavailable();
    isDone = (await runtime.store.commit([{ remove: record }])) === 'ok';
  } else {
    if (isDue(saved) || !isOpen(saved.document) || !isForOtherCode(runtime, saved)) return false;
    isDone = await endFlow(runtime, saved, { ...saved.document, ending: 'cancelled' });
  }
  return isDone || cancelOutOfReach(runtime, user, id);
}

export async function listFlows(runtime: Runtime, user: string): Promise<FlowSummary[]> {
  return (await runtime.store.list('flow', user)).flatMap((record): FlowSummary[] => {
    if (isDue({ record })) return [];
    const saved = tryRead(runtime, record, readFlow);
    if (isUnreadable(saved)) return [{ flow_id: record.id, handler: '', step_id: '', unreadable: true }];
    const { handler, step, entryId } = saved.document;
    return step ? [{ flow_id: record.id, handler, step_id: step, ...(entryId && { entry_id: entryId }) }] : [];
  });
}

/** Aborts the flows that are open on a deleted entry, since each holds a copy of it. */
export async function abortFlowsOn(runtime: Runtime, user: string, entryId: string): Promise<void> {
  await staggered(await runtime.store.list('flow', user), async (record) => {
    const saved = tryRead(runtime, record, readFlow);
    if (!isUnreadable(saved) && saved.document.entryId === entryId)
      await endFlow(runtime, saved, forcedAbort(saved, 'entry_removed').document);
  });
}
