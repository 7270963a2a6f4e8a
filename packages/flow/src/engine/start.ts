import { FlowError, notFound } from '../flow-error.js';
import { abort, next } from '../outcomes.js';
import type { FlowResult } from '../wire.js';
import { commit } from './commit.js';
import { type FlowDocument, revise, type SavedFlow } from './document.js';
import { expireRecord, isDue } from './ending.js';
import { demandUniqueId, loadEntryOrDamage } from './entries.js';
import { contentOf } from './entry-base.js';
import { demandRoom } from './history.js';
import { staggered } from './hooks.js';
import { demandJson } from './json.js';
import { Lease, newLease } from './lease.js';
import { type Runtime, randomId } from './runtime.js';
import { perform } from './work.js';

export interface StartOptions {
  /** Reconfigures this entry. */
  entryId?: string | undefined;
  /** Opens the entry at this one of the flow's `entrySteps`. */
  step?: string | undefined;
  /** The initial state, such as what discovery found. */
  data?: object | undefined;
  /** Aborts with `already_configured` where an entry has this id, and is the id of the entry that the flow makes. */
  uniqueId?: string | undefined;
  /** For an external step, where the manager has no `callbackUrl`. */
  callbackUrl?: string | undefined;
}

/** Saves a new flow in one of its user's slots. Each is a unique key, so that the limit holds across servers. */
async function insert(runtime: Runtime, owner: string, document: FlowDocument): Promise<SavedFlow> {
  const { store, maxOpenFlows } = runtime;
  const keyOf = (slot: number) => JSON.stringify(['slot', owner, slot]);
  const id = randomId();
  // A slot picked at random is nearly always free, which saves listing the user's flows.
  for (let slot = Math.floor(Math.random() * maxOpenFlows), slots = maxOpenFlows; slot < slots; ) {
    const record = { id, kind: 'flow' as const, owner, version: 0, uniqueKey: keyOf(slot), expiresAt: null };
    const { put, ...saved } = revise(runtime, { record }, { ...document, lease: newLease(runtime) });
    if ((await commit(store, [{ put }])) === 'ok') return saved;
    const taken = new Set<string | null>();
    slots = maxOpenFlows;
    await staggered(await store.list('flow', owner), async (other) => {
      const outcome = isDue({ record: other }) && (await expireRecord(runtime, other));
      if (outcome !== 'ended') taken.add(other.uniqueKey);
      // It has expired, and must not count against its user while it waits for another server.
      if (outcome === 'left') slots++;
    });
    for (slot = 0; taken.has(keyOf(slot)); ) slot++;
  }
  throw new FlowError(429, `At most ${maxOpenFlows} flows may be open. Finish or cancel one.`);
}

export async function startFlow(
  runtime: Runtime,
  user: string,
  handler: string,
  options: StartOptions,
): Promise<FlowResult> {
  const { entryId, step, data = {}, uniqueId, callbackUrl } = options;
  const flow = runtime.flows.get(handler);
  if (!flow) throw notFound('handler');
  const { entry, obstacle } = await loadEntryOrDamage(runtime, user, entryId);
  if (entryId !== undefined && obstacle !== 'entry_damaged' && entry?.handler !== handler) throw notFound('entry');
  if (step !== undefined && entryId === undefined)
    throw new FlowError(400, 'A flow starts at a named step only for an entry.');
  if (step !== undefined && !flow.entrySteps?.includes(step))
    throw new FlowError(400, "An entry can be opened only at one of its flow's `entrySteps`.");
  demandJson(data, 'The initial data');
  demandRoom(data);
  demandUniqueId(uniqueId);

  const blank = { revision: 0, step: '', history: [], drafts: {}, stay: {} };
  const saved = await insert(runtime, user, {
    handler,
    version: flow.version,
    ...blank,
    state: data,
    entryId,
    entryStep: step,
    entryBase: entry && { opened: contentOf(entry) },
    uniqueId,
    callbackUrl,
  });
  const lease = new Lease(runtime, saved);
  const start = step ?? flow.start;
  const first = typeof start === 'function' ? start : () => next(start);
  try {
    return await perform(runtime, { ...saved, flow, entry }, lease, obstacle ? () => abort(obstacle) : first);
  } catch (error) {
    // No one has been told the id, so a flow with no step would only hold its slot.
    if (!lease.saved.document.step) await runtime.store.commit([{ remove: lease.saved.record }]);
    throw error;
  }
}
