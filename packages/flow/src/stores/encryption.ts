import type { Keyring } from './keyring.js';
import { reencryptAll } from './reencrypt.js';
import type { Backend, Change, FlowStore, PageQuery, StoredRecord } from './store.js';
import { UnreadableRecord } from './unreadable.js';

/** Each decryption that is under way holds several copies of its body. */
const AT_ONCE = 64;

/** Makes a store of a database, which encrypts its bodies if the ring has a key. Plain bodies stay readable. */
export function encryption(backend: Backend, keys: Keyring): FlowStore {
  async function openAll(records: StoredRecord[]): Promise<StoredRecord[]> {
    const opened: StoredRecord[] = [];
    for (let at = 0; at < records.length; at += AT_ONCE) {
      const batch = await Promise.all(records.slice(at, at + AT_ONCE).map((record) => keys.open(record)));
      opened.push(...batch.map(({ record }) => record));
    }
    return opened;
  }
  const sealed = async (change: Change) => ('put' in change ? { put: await keys.seal(change.put) } : change);

  const store: FlowStore = {
    async get(id) {
      const stored = await backend.get(id);
      const record = stored && (await keys.open(stored)).record;
      if (record?.unreadable) throw new UnreadableRecord(record, record.unreadable);
      return record;
    },
    list: async (kind, owner) => openAll(await backend.list(kind, owner)),
    expired: backend.expired,
    commit: async (changes) => backend.commit(await Promise.all(changes.map(sealed))),
    close: backend.close,
  };
  const optional = {
    page: async (query: PageQuery) => openAll(await backend.page(query)),
    holderOf: backend.holderOf,
    reencrypt: () => reencryptAll(backend, keys),
  };
  // Not enumerable, or a wrapper such as `{ ...store, list }` would get members that go around its own.
  for (const [name, value] of Object.entries(optional))
    Object.defineProperty(store, name, { value, writable: true, configurable: true });
  return store;
}
