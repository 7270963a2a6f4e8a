import type { StoredRecord } from '../stores/store.js';
import { cleanUp } from './clean-up.js';
import { type FlowDocument, isLeased, isOpen, readFlow, type SavedFlow, saveFlow } from './document.js';
import { staggered } from './hooks.js';
import { Lease } from './lease.js';
import { isForOtherCode } from './other-code.js';
import type { Runtime } from './runtime.js';
import { fetchRecord, isDamaged, isUnreadable, noteUnreadable, tryRead } from './unreadable.js';

const SWEEP_BATCH = 200;

/** Ends an open flow as the document says. Returns false where the flow has changed since it was read. */
export async function endFlow(runtime: Runtime, saved: SavedFlow, document: FlowDocument): Promise<boolean> {
  if (isLeased(saved.document) || isForOtherCode(runtime, saved)) {
    // Whoever runs the step learns of this at its next renewal, and cleans up.
    // With no one on it, the sweep of a server that has the flow's code does.
    if (!(await saveFlow(runtime, saved, document))) return false;
    runtime.calls.stop(saved.record.id);
    await runtime.leases.get(saved.record.id)?.renew();
    return true;
  }
  const lease = await Lease.take(runtime, saved, document);
  if (!lease) return false;
  runtime.calls.stop(saved.record.id);
  await cleanUp(runtime, lease);
  return true;
}

export const isDue = ({ record }: Pick<SavedFlow, 'record'>): boolean => Number(record.expiresAt) <= Date.now();

/** Expires an idle flow, finishes an interrupted clean-up, or forgets an old result. */
async function expire(runtime: Runtime, saved: SavedFlow): Promise<boolean> {
  const { document, record } = saved;
  if (isOpen(document) || document.ending)
    return endFlow(runtime, saved, { ...document, ending: document.ending ?? 'expired' });
  return (await runtime.store.commit([{ remove: record }])) === 'ok';
}

/** Deals with a record that is due. What a server with another key or other code could clean up is `left` to that. */
export async function expireRecord(runtime: Runtime, record: StoredRecord): Promise<'ended' | 'changed' | 'left'> {
  const saved = tryRead(runtime, record, readFlow);
  if (isDamaged(saved)) return (await runtime.store.commit([{ remove: record }])) === 'ok' ? 'ended' : 'changed';
  if (isUnreadable(saved)) return 'left';
  const hasHooksToRun = isOpen(saved.document) || saved.document.ending;
  if (hasHooksToRun && isForOtherCode(runtime, saved)) return 'left';
  try {
    return (await expire(runtime, saved)) ? 'ended' : 'changed';
  } catch (error) {
    // Its entry may be under another key.
    noteUnreadable(runtime, error);
    return 'left';
  }
}

/** Deals with every record that is due. One that fails is reported, and does not hold up the rest. */
export async function sweep(runtime: Runtime): Promise<void> {
  const tried = new Set<string>();
  for (let stuck = 0; ; ) {
    const due = await runtime.store.expired(Date.now(), SWEEP_BATCH + stuck);
    const fresh = due.filter((id) => !tried.has(id));
    if (!fresh.length) return;
    await staggered(fresh, async (id) => {
      tried.add(id);
      try {
        const record = await fetchRecord(runtime, id);
        if (!record || record.kind === 'entry' || !isDue({ record })) return;
        if ((await expireRecord(runtime, record)) === 'left') stuck++;
      } catch (error) {
        stuck++;
        runtime.report(error, { flowId: id });
      }
    });
  }
}
