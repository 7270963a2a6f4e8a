import type { FlowStore, StoredRecord, StoreOptions } from './store.js';

const PREFIX = 'aes1:';
const MIN_KEY_LENGTH = 32;
const IV_BYTES = 12;

const utf8 = (text: string) => new TextEncoder().encode(text);
const fromBase64 = (text: string) => Uint8Array.from(atob(text), (character) => character.charCodeAt(0));

function toBase64(bytes: Uint8Array): string {
  let text = '';
  // In pieces, because each byte is an argument.
  for (let at = 0; at < bytes.length; at += 8192) text += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return btoa(text);
}

async function deriveKey(secret: string) {
  const material = await crypto.subtle.importKey('raw', utf8(secret), 'HKDF', false, ['deriveKey']);
  const derivation = { name: 'HKDF', hash: 'SHA-256', salt: new Uint8Array(), info: utf8('fieldwright store') };
  return crypto.subtle.deriveKey(derivation, material, { name: 'AES-GCM', length: 256 }, false, ['encrypt', 'decrypt']);
}

/** The id and owner are authenticated, so that a body cannot be moved to another record. */
const cipherOf = ({ id, owner }: StoredRecord, iv: Uint8Array<ArrayBuffer>) => ({
  name: 'AES-GCM',
  iv,
  additionalData: utf8(JSON.stringify([id, owner])),
});

/** Checks the key, and gives the function that makes a store encrypt its bodies. Plain bodies stay readable. */
export function encryption({ key }: StoreOptions): (store: FlowStore) => FlowStore {
  const secrets = key === undefined ? [] : [key].flat();
  if (
    key !== undefined &&
    !(secrets.length && secrets.every((secret) => typeof secret === 'string' && secret.length >= MIN_KEY_LENGTH))
  ) {
    throw new TypeError(`A store's key must be a string of at least ${MIN_KEY_LENGTH} random characters.`);
  }
  const keys = secrets.map(deriveKey);

  async function seal(record: StoredRecord): Promise<StoredRecord> {
    if (!keys[0]) return record;
    const iv = crypto.getRandomValues(new Uint8Array(IV_BYTES));
    const sealed = await crypto.subtle.encrypt(cipherOf(record, iv), await keys[0], utf8(record.body));
    return { ...record, body: `${PREFIX}${toBase64(iv)}:${toBase64(new Uint8Array(sealed))}` };
  }

  async function open(record: StoredRecord): Promise<StoredRecord> {
    if (!record.body.startsWith(PREFIX)) return record;
    const [, iv = '', sealed = ''] = record.body.split(':');
    for (const each of keys) {
      try {
        const body = await crypto.subtle.decrypt(cipherOf(record, fromBase64(iv)), await each, fromBase64(sealed));
        return { ...record, body: new TextDecoder().decode(body) };
      } catch {
        // The next key may be the one.
      }
    }
    const cause = keys.length ? 'with another key, or has been altered' : 'and the store was given no key';
    throw new Error(`The record ${record.id} is encrypted ${cause}.`);
  }

  return (store) => ({
    ...store,
    get: (id) => store.get(id).then((record) => record && open(record)),
    list: async (kind, owner) => Promise.all((await store.list(kind, owner)).map(open)),
    commit: async (changes) =>
      store.commit(
        await Promise.all(changes.map(async (change) => ('put' in change ? { put: await seal(change.put) } : change))),
      ),
  });
}
