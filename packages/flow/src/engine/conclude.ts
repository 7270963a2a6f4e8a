import { busy, notFound } from '../flow-error.js';
import type { Entry } from '../steps.js';
import type { StoredRecord } from '../stores/store.js';
import type { FlowResult } from '../wire.js';
import { cleanUp } from './clean-up.js';
import { PERSISTENTLY } from './commit.js';
import { type EntryContent, ended, type SavedFlow } from './document.js';
import { announce, entryRecord, loadEntry } from './entries.js';
import { contentOf } from './entry-base.js';
import { revisedEntry, type Saving } from './entry-save.js';
import type { Lease } from './lease.js';
import { forcedAbort, type Plan } from './plan.js';
import { type Runtime, randomId } from './runtime.js';
import { stagesAtEnd } from './stages.js';
import { summarize } from './summary.js';
import { unlessAborted } from './time-limits.js';

interface Ready extends Pick<Plan, 'document' | 'shown'> {
  saves?: { entry: Entry; put: StoredRecord };
}

/** The entry that a flow makes or updates, and the flow's end, to be written in one transaction. */
async function withEntry(runtime: Runtime, saved: SavedFlow, saving: Saving, onClash: Plan['onClash']): Promise<Ready> {
  const { record, document } = saved;
  const { outcome } = saving;
  const { handler, version, entryId } = document;
  const before = await loadEntry(runtime, record.owner, entryId);
  if (before?.entry.migrationFailed) return forcedAbort(saved, 'migration_failed');
  let content: EntryContent;
  if (before) {
    const revised = await revisedEntry(saving, before.entry);
    if (onClash && revised.clashes.length) return onClash(revised.clashes, before.entry);
    content = revised.content;
  } else if (entryId === undefined && outcome.type === 'create_entry') {
    content = contentOf({ ...outcome, uniqueId: outcome.uniqueId ?? document.uniqueId });
  } else {
    return forcedAbort(saved, 'entry_removed');
  }
  const now = new Date().toISOString();
  const createdAt = before?.entry.createdAt ?? now;
  const entry: Entry = {
    id: entryId ?? randomId(),
    user: record.owner,
    handler,
    version,
    ...content,
    createdAt,
    modifiedAt: now,
  };
  const result = {
    ...stagesAtEnd(runtime.flows.get(handler), document),
    flow_id: record.id,
    handler,
    title: entry.title,
    version,
    result: await summarize(runtime, entry),
    revision: document.revision + 1,
  };
  return {
    document: ended(document, {
      type: 'create_entry',
      ...result,
      description_placeholders: outcome.placeholders ?? null,
    }),
    saves: { entry, put: entryRecord(entry, before) },
  };
}

/** Saves a plan and gives the lease up. A cancel that came in meanwhile wins. */
export async function conclude(runtime: Runtime, lease: Lease, planned: Plan): Promise<FlowResult> {
  let plan = planned;
  while (lease.isHeld && !lease.saved.document.ending) {
    const ready: Ready | undefined = plan.entry
      ? await unlessAborted(lease.signal, withEntry(runtime, lease.saved, plan.entry, plan.onClash))
      : plan;
    if (!ready) break;
    const { document, shown, saves } = ready;
    if (!saves) plan = ready;
    const status = await lease.write(
      (current) => (current.ending ? undefined : document),
      !!document.ending,
      saves && [{ put: saves.put }],
      PERSISTENTLY,
    );
    if (status === 'duplicate') plan = forcedAbort(lease.saved, 'already_configured');
    if (status !== 'ok' || document.ending) continue;
    if (saves) await announce(runtime, saves.put.version === 1 ? 'created' : 'updated', saves.entry);
    return (shown ?? document.result) as FlowResult;
  }
  if (!lease.isHeld) throw busy();
  const { result } = lease.saved.document;
  await cleanUp(runtime, lease);
  if (!result) throw notFound('flow');
  return result;
}
