import { encryption } from './encryption.js';
import { Keyring } from './keyring.js';
import { cutPage } from './pages.js';
import type { Backend, Change, CommitStatus, FlowStore, PageQuery, StoredRecord, StoreOptions } from './store.js';

export function memoryBackend(): Backend {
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

  const matching = ({ kind, owner }: Pick<PageQuery, 'kind' | 'owner'>) =>
    select((record) => (kind ?? record.kind) === record.kind && (owner ?? record.owner) === record.owner);

  return {
    get: async (id) => structuredClone(records.get(id)),
    list: async (kind, owner) => structuredClone(matching({ kind, owner })),
    page: async (query) => structuredClone(cutPage(matching(query), query)),
    holderOf: async (uniqueKey) => holders.get(uniqueKey),
    expired: async (now, limit) =>
      select(({ expiresAt }) => expiresAt !== null && expiresAt <= now)
        .sort((a, b) => Number(a.expiresAt) - Number(b.expiresAt))
        .slice(0, limit)
        .map(({ id }) => id),
    commit: async (changes) => commit(changes),
    async rewrite(rewritten) {
      const overtaken: string[] = [];
      for (const record of rewritten) {
        if (records.get(record.id)?.version === record.version) set(record.id, record);
        else overtaken.push(record.id);
      }
      return overtaken;
    },
    close: async () => {},
  };
}

/** A store that lasts as long as its process or page: for tests, and for wizards with no server. */
export function memoryStore(options: StoreOptions = {}): FlowStore {
  return encryption(memoryBackend(), new Keyring(options));
}
