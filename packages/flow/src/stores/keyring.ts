import { deriveKey, isKeyOf, isSealed, isStump, type Key, seal, unseal } from './cipher.js';
import type { StoredRecord, StoreOptions } from './store.js';

const MIN_KEY_LENGTH = 32;

export interface Opened {
  /** In the clear, or marked as `unreadable`. */
  record: StoredRecord;
  /** The place of the key that it was encrypted with, if that is on the ring. */
  keyAt?: number;
}

/** The keys of a store. The first writes, and all read. */
export class Keyring {
  readonly #keys: Promise<Key[]>;
  readonly isEmpty: boolean;

  constructor({ key }: StoreOptions) {
    const secrets = key === undefined ? [] : [key].flat();
    const areLong = secrets.every((secret) => typeof secret === 'string' && secret.length >= MIN_KEY_LENGTH);
    if (key !== undefined && !(secrets.length && areLong))
      throw new TypeError(`A store's key must be a string of at least ${MIN_KEY_LENGTH} random characters.`);
    this.#keys = Promise.all(secrets.map(deriveKey));
    this.isEmpty = !secrets.length;
  }

  /** A record that could not be opened, and is copied from a list, is sealed already. */
  async seal(record: StoredRecord): Promise<StoredRecord> {
    const [key] = await this.#keys;
    return key && !(record.unreadable && isSealed(record)) ? seal(record, key) : record;
  }

  async open(record: StoredRecord): Promise<Opened> {
    if (!isSealed(record)) return { record };
    const marked = (unreadable: StoredRecord['unreadable']) => ({ ...record, unreadable });
    if (isStump(record)) return { record: marked('damaged') };
    for (const [keyAt, key] of (await this.#keys).entries()) {
      const clear = await unseal(record, key);
      if (clear || (await isKeyOf(record, key))) return { record: clear ?? marked('damaged'), keyAt };
    }
    return { record: marked(this.isEmpty ? 'no_key' : 'other_key') };
  }
}
