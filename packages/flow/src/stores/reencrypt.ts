import type { Keyring } from './keyring.js';
import { pagesOf } from './pages.js';
import type { Backend, FlowStore, Reencrypted, StoredRecord } from './store.js';

const BATCH = 100;

/** Versions stay as they are, so a server that is working on a record notices nothing, and its own write wins. */
export async function reencryptAll(backend: Backend, keys: Keyring): Promise<Reencrypted> {
  if (keys.isEmpty) throw new TypeError('The store was given no key to encrypt with.');
  const outcome: Reencrypted = { rewritten: 0, unreadable: [] };

  async function renew(records: StoredRecord[]): Promise<void> {
    const sealed: StoredRecord[] = [];
    for (const { record, keyAt } of await Promise.all(records.map((each) => keys.open(each)))) {
      if (record.unreadable) outcome.unreadable.push(record.id);
      else if (keyAt !== 0) sealed.push(await keys.seal(record));
    }
    if (!sealed.length) return;
    const overtaken = await backend.rewrite(sealed);
    outcome.rewritten += sealed.length - overtaken.length;
    // Whoever got in between may have written with another key.
    await renew((await Promise.all(overtaken.map(backend.get))).filter((record) => record !== undefined));
  }

  for await (const records of pagesOf(backend.page, { limit: BATCH })) await renew(records);
  return outcome;
}

/** Encrypts every record with the store's first key. Servers may go on running, and it may be stopped and run again. */
export async function reencrypt(store: FlowStore): Promise<Reencrypted> {
  if (!store?.reencrypt)
    throw new TypeError('This store cannot encrypt its records again. Pass a built-in one, awaited and not wrapped.');
  return store.reencrypt();
}
