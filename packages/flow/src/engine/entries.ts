import { notFound } from '../flow-error.js';
import type { Entry } from '../steps.js';
import type { StoredRecord } from '../stores/store.js';
import { commit, PERSISTENTLY } from './commit.js';
import { briefly, runHook } from './hooks.js';
import { demandJson, readBody, writeBody } from './json.js';
import { isId, type Runtime, randomId } from './runtime.js';

const MAX_UNIQUE_ID = 256;
const MAX_WRITES = 32;

export interface SavedEntry {
  entry: Entry;
  recordVersion: number;
  /** An id for each of the latest writes, by which a writer that got no answer finds out whether it has won. */
  writes: string[];
}

export function demandUniqueId(uniqueId: unknown): void {
  if (uniqueId !== undefined && (typeof uniqueId !== 'string' || uniqueId.length > MAX_UNIQUE_ID)) {
    throw new TypeError(`A uniqueId must be a string of at most ${MAX_UNIQUE_ID} characters.`);
  }
}

type Identity = Pick<Entry, 'user' | 'handler' | 'uniqueId'>;

const uniqueKeyOf = ({ user, handler, uniqueId }: Identity) =>
  uniqueId === undefined ? null : JSON.stringify(['entry', user, handler, uniqueId]);

/** The record that follows `before`, or the first. */
export function entryRecord({ id, user, migrationFailed: _, ...content }: Entry, before?: SavedEntry): StoredRecord {
  const version = (before?.recordVersion ?? 0) + 1;
  const writes = [...(before?.writes ?? []), randomId().slice(0, 12)].slice(-MAX_WRITES);
  const uniqueKey = uniqueKeyOf({ ...content, user });
  return {
    id,
    kind: 'entry',
    owner: user,
    version,
    uniqueKey,
    expiresAt: null,
    body: writeBody({ ...content, writes }),
  };
}

function readEntry(record: StoredRecord): SavedEntry {
  const { writes = [], ...content } = readBody<Omit<Entry, 'id' | 'user'> & { writes?: string[] }>(record);
  return { entry: { id: record.id, user: record.owner, ...content }, recordVersion: record.version, writes };
}

/** An entry in the version of its flow. An upgrade is saved; a failed one leaves the record as it is. */
async function upgraded(runtime: Runtime, record: StoredRecord): Promise<SavedEntry | undefined> {
  const saved = readEntry(record);
  const stored = saved.entry;
  const flow = runtime.flows.get(stored.handler);
  if (!flow || flow.version === stored.version) return saved;
  let entry: Entry;
  try {
    if (stored.version > flow.version || !flow.migrate) {
      throw new Error(
        `The flow "${flow.handler}" cannot migrate an entry from version ${stored.version} to ${flow.version}.`,
      );
    }
    const data = await flow.migrate(readEntry(record).entry);
    demandJson(data, 'The migrated data');
    entry = { ...stored, data, version: flow.version };
  } catch (error) {
    runtime.report(error, { handler: flow.handler, entryId: stored.id });
    return { ...saved, entry: { ...stored, migrationFailed: true } };
  }
  const put = entryRecord(entry, saved);
  return (await commit(runtime.store, [{ put }])) === 'ok'
    ? readEntry(put)
    : loadEntry(runtime, stored.user, stored.id);
}

async function ownRecord({ store }: Runtime, user: string, id?: string) {
  const record = isId(id) ? await store.get(id) : undefined;
  return record?.kind === 'entry' && record.owner === user ? record : undefined;
}

export async function loadEntry(runtime: Runtime, user: string, id?: string): Promise<SavedEntry | undefined> {
  const record = await ownRecord(runtime, user, id);
  return record && upgraded(runtime, record);
}

/** One user's entries, or everyone's, the oldest first. */
export async function listEntries(runtime: Runtime, user?: string): Promise<Entry[]> {
  const entries: Entry[] = [];
  for (const record of await runtime.store.list('entry', user)) {
    const saved = await upgraded(runtime, record);
    if (saved) entries.push(saved.entry);
  }
  return entries.sort((a, b) => a.createdAt.localeCompare(b.createdAt) || a.id.localeCompare(b.id));
}

/** Whether an entry other than `ownId` has the unique id. The store's unique key is what settles a race. */
export async function isConfigured({ store }: Runtime, wanted: Identity, ownId?: string): Promise<boolean> {
  const uniqueKey = uniqueKeyOf(wanted);
  return (await store.list('entry', wanted.user)).some(
    (record) => record.uniqueKey === uniqueKey && record.id !== ownId,
  );
}

export function announce(runtime: Runtime, change: 'created' | 'updated' | 'deleted', entry: Entry): Promise<void> {
  const source = { handler: entry.handler, entryId: entry.id };
  const run = () => runtime.onEntry?.(change, entry);
  return briefly(runtime, source, runHook(runtime, { name: 'onEntry', source, timeoutMs: runtime.timeoutMs, run }));
}

export async function deleteEntry(runtime: Runtime, user: string, id: string): Promise<void> {
  const record = await ownRecord(runtime, user, id);
  if (!record) throw notFound('entry');
  const status = await commit(runtime.store, [{ remove: record }], PERSISTENTLY);
  return status === 'ok' ? announce(runtime, 'deleted', readEntry(record).entry) : deleteEntry(runtime, user, id);
}
