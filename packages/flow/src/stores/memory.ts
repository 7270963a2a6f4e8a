import { encryption } from './encryption.js';
import type { Change, CommitStatus, FlowStore, StoredRecord, StoreOptions } from './store.js';

/** A store that lasts as long as its process or page: for tests, and for wizards with no server. */
export function memoryStore(options: StoreOptions = {}): FlowStore {
  const records = new Map<string, StoredRecord>();
  const holders = new Map<string | null | undefined, string>();
  const select = (test: (record: StoredRecord) => boolean) => [...records.values()].filter(test);

  function set(id: string, record: StoredRecord | undefined) {
    holders.delete(records.get(id)?.uniqueKey);
    if (record) records.set(id, { ...record });
    else records.delete(id);
    if (typeof record?.uniqueKey === 'string') holders.set(record.uniqueKey, id);
  }

  function commit(changes: readonly Change[]): CommitStatus {
    const undo: [string, StoredRecord | undefined][] = [];
    for (const change of changes) {
      const put = 'put' in change ? change.put : undefined;
      const { id, version } = 'put' in change ? change.put : change.remove;
      const isStale = (records.get(id)?.version ?? 0) !== (put ? version - 1 : version);
      if (isStale || (holders.get(put?.uniqueKey) ?? id) !== id) {
        for (const earlier of undo.reverse()) set(...earlier);
        return isStale ? 'conflict' : 'duplicate';
      }
      undo.push([id, records.get(id)]);
      set(id, put);
    }
    return 'ok';
  }

  return encryption(options)({
    get: async (id) => structuredClone(records.get(id)),
    list: async (kind, owner) =>
      structuredClone(select((record) => record.kind === kind && (owner ?? record.owner) === record.owner)),
    expired: async (now, limit) =>
      select(({ expiresAt }) => expiresAt !== null && expiresAt <= now)
        .sort((a, b) => Number(a.expiresAt) - Number(b.expiresAt))
        .slice(0, limit)
        .map(({ id }) => id),
    commit: async (changes) => commit(changes),
    close: async () => {},
  });
}
