import { busy, notFound } from '../flow-error.js';
import type { CreateEntry, UpdateEntry } from '../outcomes.js';
import type { Entry } from '../steps.js';
import type { StoredRecord } from '../stores/store.js';
import type { FlowResult } from '../wire.js';
import { ended, type SavedFlow } from './document.js';
import { cleanUp } from './ending.js';
import { announce, entryRecord, loadEntry } from './entries.js';
import { withUpdate } from './entry-update.js';
import type { Lease } from './lease.js';
import { forcedAbort, type Plan } from './plan.js';
import { type Runtime, randomId } from './runtime.js';
import { summarize } from './summary.js';

const RETRY_PAUSES_MS = [100, 500, 1500];

interface Ready extends Omit<Plan, 'entry'> {
  saves?: { entry: Entry; put: StoredRecord };
}

/** The entry that a flow makes or updates, and the flow's end, to be written in one transaction. */
async function withEntry(runtime: Runtime, saved: SavedFlow, outcome: CreateEntry | UpdateEntry): Promise<Ready> {
  const { record, document } = saved;
  const { handler, version, entryId } = document;
  const before = await loadEntry(runtime, record.owner, entryId);
  if (entryId !== undefined && !before) return forcedAbort(saved, 'entry_removed');
  if (before?.entry.migrationFailed) return forcedAbort(saved, 'migration_failed');
  const { title, data, uniqueId } =
    outcome.type === 'create_entry' ? outcome : { ...withUpdate(before?.entry as Entry, outcome), uniqueId: undefined };
  const { placeholders } = outcome;
  const now = new Date().toISOString();
  const entry: Entry = {
    id: entryId ?? randomId(),
    user: record.owner,
    handler,
    version,
    title,
    data,
    uniqueId: uniqueId ?? document.uniqueId ?? before?.entry.uniqueId,
    createdAt: before?.entry.createdAt ?? now,
    modifiedAt: now,
  };
  const result = {
    flow_id: record.id,
    handler,
    title,
    version,
    result: await summarize(runtime, entry),
    revision: document.revision + 1,
  };
  return {
    document: ended(document, { type: 'create_entry', ...result, description_placeholders: placeholders ?? null }),
    saves: { entry, put: entryRecord(entry, (before?.recordVersion ?? 0) + 1) },
  };
}

/** An outcome that is not saved means running its step again, so a store that stumbles gets more tries. */
async function persistently<T>(write: () => Promise<T>): Promise<T> {
  for (const pause of RETRY_PAUSES_MS) {
    try {
      return await write();
    } catch {
      await new Promise((resolve) => setTimeout(resolve, pause));
    }
  }
  return write();
}

/** Saves a plan and gives the lease up. A cancel that came in meanwhile wins. */
export async function conclude(runtime: Runtime, lease: Lease, planned: Plan): Promise<FlowResult> {
  let plan = planned;
  while (lease.isHeld && !lease.saved.document.ending) {
    const { document, shown, saves }: Ready = plan.entry ? await withEntry(runtime, lease.saved, plan.entry) : plan;
    const status = await persistently(() =>
      lease.write(
        (current) => (current.ending ? undefined : document),
        !!document.ending,
        saves && [{ put: saves.put }],
      ),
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
