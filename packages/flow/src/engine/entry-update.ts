import { getOwn, isEqual, isPlainObject } from '../../../core/src/internal.js';
import { FlowError, notFound } from '../flow-error.js';
import type { EntryUpdate } from '../outcomes.js';
import type { Entry } from '../steps.js';
import { commit, PERSISTENTLY } from './commit.js';
import { announce, entryRecord, loadEntry } from './entries.js';
import { guarded } from './guarded.js';
import { demandJson } from './json.js';
import type { Runtime } from './runtime.js';

const MAX_TRIES = 60;
const MAX_PAUSE_MS = 500;
const UPDATE_KEYS = ['data', 'title', 'type', 'placeholders'];

/** Gives what to change in an entry, or nothing to leave it as it is. */
export type EntryChange = (entry: Entry) => EntryUpdate | undefined | Promise<EntryUpdate | undefined>;

export function demandUpdate(update: EntryUpdate, entry: Entry): void {
  if (!isPlainObject(update as unknown)) throw new TypeError('An update must be an object: { data, title }.');
  const { data = {}, title = '' } = update;
  // The entry's other keys may come along as they are, as in `{ ...entry, title }`.
  const [stray] =
    Object.entries(update).find(([key, value]) => !UPDATE_KEYS.includes(key) && !isEqual(value, getOwn(entry, key))) ??
    [];
  if (stray !== undefined) throw new TypeError(`An update changes only \`data\` and \`title\`, not "${stray}".`);
  demandJson(data, "The entry's data");
  if (typeof title !== 'string') throw new TypeError("An entry's title must be a string.");
}

/** The entry with the update's keys. JSON has no `undefined`, so a key with that value goes. */
export const withUpdate = (entry: Entry, { data, title = entry.title }: EntryUpdate): Entry => ({
  ...entry,
  title,
  data: JSON.parse(JSON.stringify({ ...entry.data, ...data })),
});

/** Changes an entry from code. Where another save gets in between, `change` runs again on what that has left. */
export async function changeEntry(
  runtime: Runtime,
  user: string,
  entryId: string,
  change: EntryChange,
): Promise<Entry> {
  if (typeof change !== 'function') throw new TypeError('updateEntry() needs a function that gives { data, title }.');
  for (let tries = 1; tries <= MAX_TRIES; tries++) {
    const before = await guarded(runtime, { entryId }, loadEntry(runtime, user, entryId));
    if (!before) throw notFound('entry');
    if (before.entry.migrationFailed)
      throw new FlowError(409, 'The entry could not be migrated, so it cannot be changed.');
    const update = await change(structuredClone(before.entry));
    if (update === undefined) return before.entry;
    demandUpdate(update, before.entry);
    const entry = { ...withUpdate(before.entry, update), modifiedAt: new Date().toISOString() };
    const put = entryRecord(entry, before);
    if ((await guarded(runtime, { entryId }, commit(runtime.store, [{ put }], PERSISTENTLY))) === 'ok') {
      await announce(runtime, 'updated', structuredClone(entry));
      return entry;
    }
    // A random pause keeps the losers of one race out of each other's way in the next.
    await new Promise((resolve) => setTimeout(resolve, Math.random() * Math.min(2 ** tries, MAX_PAUSE_MS)));
  }
  throw new FlowError(409, `The entry was changed by others during each of ${MAX_TRIES} tries.`);
}
