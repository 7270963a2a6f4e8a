import { cleanUp } from './clean-up.js';
import { type FlowDocument, isLeased, isOpen, loadFlow, type SavedFlow, saveFlow } from './document.js';
import { staggered } from './hooks.js';
import { Lease } from './lease.js';
import type { Runtime } from './runtime.js';

const SWEEP_BATCH = 200;

/** Ends an open flow as the document says. Returns false where the flow has changed since it was read. */
export async function endFlow(runtime: Runtime, saved: SavedFlow, document: FlowDocument): Promise<boolean> {
  if (isLeased(saved.document)) {
    // Whoever runs the step learns of this at its next renewal, and cleans up.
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

export const isDue = ({ record }: SavedFlow): boolean => Number(record.expiresAt) <= Date.now();

/** Expires an idle flow, finishes an interrupted clean-up, or forgets an old result. */
export async function expire(runtime: Runtime, saved: SavedFlow): Promise<boolean> {
  const { document, record } = saved;
  if (isOpen(document) || document.ending)
    return endFlow(runtime, saved, { ...document, ending: document.ending ?? 'expired' });
  return (await runtime.store.commit([{ remove: record }])) === 'ok';
}

/** Deals with every record that is due. One that cannot be read is reported, and does not hold up the rest. */
export async function sweep(runtime: Runtime): Promise<void> {
  const tried = new Set<string>();
  for (let stuck = 0; ; ) {
    const due = await runtime.store.expired(Date.now(), SWEEP_BATCH + stuck);
    const fresh = due.filter((id) => !tried.has(id));
    if (!fresh.length) return;
    await staggered(fresh, async (id) => {
      tried.add(id);
      try {
        const saved = await loadFlow(runtime, id);
        if (saved && isDue(saved)) await expire(runtime, saved);
      } catch (error) {
        stuck++;
        runtime.report(error, { flowId: id });
      }
    });
  }
}
