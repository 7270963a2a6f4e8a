import { FlowError } from '../flow-error.js';
import type { Entry } from '../steps.js';
import { entryRecordPage, entryRecords } from '../stores/pages.js';
import type { StoredRecord } from '../stores/store.js';
import type { UnreadableRecord } from '../stores/unreadable.js';
import type { EntryPage, EntryPageOptions, EntrySummary } from '../wire.js';
import { readEntry, upgraded } from './entries.js';
import { isId, type Runtime } from './runtime.js';
import { summarize, summarizeUnreadable } from './summary.js';
import { isUnreadable, tryRead } from './unreadable.js';

const PAGE_SIZE = 100;
const MAX_PAGE_SIZE = 1000;

export interface Migrated {
  migrated: number;
  /** The ids of the entries that could not be read or migrated. They are left as they are. */
  failed: string[];
}

/** Undefined for one that was deleted during its migration. */
async function entryOf(runtime: Runtime, record: StoredRecord): Promise<Entry | UnreadableRecord | undefined> {
  const saved = tryRead(runtime, record, readEntry);
  return isUnreadable(saved) ? saved : (await upgraded(runtime, saved))?.entry;
}

/** One user's entries, or everyone's, the oldest first. Those that cannot be read are left out. */
export async function listEntries(runtime: Runtime, user?: string): Promise<Entry[]> {
  const entries: Entry[] = [];
  for await (const record of entryRecords(runtime.store, user)) {
    const entry = await entryOf(runtime, record);
    if (entry && !isUnreadable(entry)) entries.push(entry);
  }
  return entries.sort((a, b) => a.createdAt.localeCompare(b.createdAt) || a.id.localeCompare(b.id));
}

/** A `summary` may wait for something, so they run side by side. */
async function summariesOf(runtime: Runtime, records: AsyncIterable<StoredRecord> | StoredRecord[]) {
  const summaries: (EntrySummary | Promise<EntrySummary>)[] = [];
  for await (const record of records) {
    const entry = await entryOf(runtime, record);
    if (entry) summaries.push(isUnreadable(entry) ? summarizeUnreadable(record) : summarize(runtime, entry));
  }
  return Promise.all(summaries);
}

export const listSummaries = async (runtime: Runtime, user: string): Promise<EntrySummary[]> =>
  (await summariesOf(runtime, entryRecords(runtime.store, user))).sort(
    (a, b) => a.created_at.localeCompare(b.created_at) || a.entry_id.localeCompare(b.entry_id),
  );

/** Pages go by id, since an entry's age is in its encrypted body. */
export async function pageOfSummaries(runtime: Runtime, user: string, options: EntryPageOptions): Promise<EntryPage> {
  const { limit = PAGE_SIZE, cursor } = options;
  if (!Number.isInteger(limit) || limit < 1 || limit > MAX_PAGE_SIZE)
    throw new FlowError(400, `\`limit\` must be an integer from 1 to ${MAX_PAGE_SIZE}.`);
  if (cursor !== undefined && !isId(cursor)) throw new FlowError(400, '`cursor` must be that of an earlier page.');
  const records = await entryRecordPage(runtime.store, user, cursor ?? '', limit + 1);
  const entries = await summariesOf(runtime, records.slice(0, limit));
  return records.length > limit ? { entries, cursor: records[limit - 1]?.id } : { entries };
}

/** Saves every entry in the version of its flow. */
export async function migrateEntries(runtime: Runtime): Promise<Migrated> {
  const outcome: Migrated = { migrated: 0, failed: [] };
  for await (const record of entryRecords(runtime.store)) {
    const saved = tryRead(runtime, record, readEntry);
    const after = isUnreadable(saved) ? undefined : await upgraded(runtime, saved, true);
    if (isUnreadable(saved) || after?.entry.migrationFailed) outcome.failed.push(record.id);
    else if (after && after.entry.version !== saved.entry.version) outcome.migrated++;
  }
  return outcome;
}
