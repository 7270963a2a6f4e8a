// A commit that throws may have gone through all the same, with only its answer lost.

import type { Change, CommitStatus, FlowStore, StoredRecord } from '../stores/store.js';
import { readBody } from './json.js';

/** An outcome that is not saved means running its step again, so a store that stumbles gets more tries. */
export const PERSISTENTLY = [100, 500, 1500];

const writesOf = (record: StoredRecord) => readBody<{ writes?: string[] }>(record).writes ?? [];

/** Whether the store shows this very change. It throws where that can no longer be told. */
async function isMade(store: FlowStore, change: Change): Promise<boolean> {
  if ('remove' in change) return !(await store.get(change.remove.id));
  const { put } = change;
  const stored = await store.get(put.id);
  if (stored && stored.version <= put.version) return stored.version === put.version && stored.body === put.body;
  // A flow that has moved on or is gone refuses the same change again, and whoever asked then looks at it anew.
  if (put.kind !== 'entry') return false;
  const write = stored && writesOf(stored).at(put.version - stored.version - 1);
  if (!write) throw new Error(`The answer to a write of the entry ${put.id} was lost, and so is the trace of it.`);
  return write === writesOf(put).at(-1);
}

/** Commits, with a further try after each of the pauses. The first change stands for all, since they are made as one. */
export async function commit(
  store: FlowStore,
  changes: readonly [Change, ...Change[]],
  pausesMs: readonly number[] = [],
): Promise<CommitStatus> {
  for (let tries = 0; ; tries++) {
    try {
      const status = await store.commit(changes);
      // What this try has run into may be an earlier one that was still under way.
      return status !== 'ok' && tries > 0 && (await isMade(store, changes[0])) ? 'ok' : status;
    } catch (error) {
      if (await isMade(store, changes[0]).catch(() => false)) return 'ok';
      if (tries === pausesMs.length) throw error;
      await new Promise((resolve) => setTimeout(resolve, pausesMs[tries]));
    }
  }
}
