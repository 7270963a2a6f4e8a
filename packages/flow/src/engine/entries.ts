import { notFound } from '../flow-error.js';
import type { Entry } from '../steps.js';
import type { StoredRecord } from '../stores/store.js';
import { commit, PERSISTENTLY } from './commit.js';
import { briefly, runHook } from './hooks.js';
import { demandJson, readBody, writeBody } from './json.js';
import { isId, type Runtime, randomId } from './runtime.js';
import { inTime } from './time-limits.js';
import { fetchRecord, isDamaged, isUnreadable, noteUnreadable, tryRead } from './unreadable.js';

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

const SHAPE = { handler: 'string', version: 'number', title: 'string', data: 'object', createdAt: 'string' } as const;

export function readEntry(record: StoredRecord): SavedEntry {
  const { writes = [], ...content } = readBody<Omit<Entry, 'id' | 'user'> & { writes?: string[] }>(record, SHAPE);
  return { entry: { id: record.id, user: record.owner, ...content }, recordVersion: record.version, writes };
}

/** An entry in the version of its flow. A failed upgrade leaves the record as it is. */
export async function upgraded(
  runtime: Runtime,
  saved: SavedEntry,
  saves = runtime.saveMigrations ?? true,
): Promise<SavedEntry | undefined> {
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
    const data = await inTime('`migrate`', runtime.timeoutMs, flow.migrate(structuredClone(stored)));
    demandJson(data, 'The migrated data');
    entry = { ...stored, data, version: flow.version };
  } catch (error) {
    runtime.report(error, { handler: flow.handler, entryId: stored.id });
    return { ...saved, entry: { ...stored, migrationFailed: true } };
  }
  const put = entryRecord(entry, saved);
  if (!saves) return { ...saved, entry: readEntry(put).entry };
  if ((await commit(runtime.store, [{ put }])) === 'ok') return readEntry(put);
  const current = await ownRecord(runtime, stored.user, stored.id);
  return current && upgraded(runtime, readEntry(current), saves);
}

async function ownRecord(runtime: Runtime, user: string, id?: string) {
  const record = isId(id) ? await fetchRecord(runtime, id) : undefined;
  return record?.kind === 'entry' && record.owner === user ? record : undefined;
}

/** It throws for an entry that cannot be read. */
export async function loadEntry(runtime: Runtime, user: string, id?: string): Promise<SavedEntry | undefined> {
  const record = await ownRecord(runtime, user, id);
  return record && upgraded(runtime, readEntry(record));
}

interface EntryOfFlow {
  entry: Entry | undefined;
  /** Why no flow can go on with it. */
  obstacle?: 'entry_removed' | 'entry_damaged' | 'migration_failed' | undefined;
}

/** The entry that a flow is on, if it is on one. It throws for one that another server may be able to read. */
export async function loadEntryOrDamage(runtime: Runtime, user: string, id?: string): Promise<EntryOfFlow> {
  if (id === undefined) return { entry: undefined };
  try {
    const entry = (await loadEntry(runtime, user, id))?.entry;
    return { entry, obstacle: entry ? entry.migrationFailed && 'migration_failed' : 'entry_removed' };
  } catch (error) {
    if (!isDamaged(error)) throw error;
    noteUnreadable(runtime, error);
    return { entry: undefined, obstacle: 'entry_damaged' };
  }
}

/** The handler of an entry that cannot be read, where its unique key tells. */
export function handlerInKey({ uniqueKey }: Pick<StoredRecord, 'uniqueKey'>): string | undefined {
  try {
    return JSON.parse(`${uniqueKey}`)?.[2];
  } catch {
    return undefined;
  }
}

/** Whether an entry other than `ownId` has the unique id. The store's unique key is what settles a race. */
export async function isConfigured({ store }: Runtime, wanted: Identity, ownId?: string): Promise<boolean> {
  const uniqueKey = uniqueKeyOf(wanted);
  if (uniqueKey === null) return false;
  const holder = store.holderOf
    ? await store.holderOf(uniqueKey)
    : (await store.list('entry', wanted.user)).find((record) => record.uniqueKey === uniqueKey)?.id;
  return holder !== undefined && holder !== ownId;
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
  if (status !== 'ok') return deleteEntry(runtime, user, id);
  const saved = tryRead(runtime, record, readEntry);
  if (!isUnreadable(saved)) await announce(runtime, 'deleted', saved.entry);
}
