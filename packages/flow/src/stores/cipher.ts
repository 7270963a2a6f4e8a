// The form of an encrypted body, which docs/stored-format.md describes.
import type { StoredRecord } from './store.js';

export const PREFIX = 'aes1:';
const IV_BYTES = 12;
/** An IV, and enough of the ciphertext to cover `OPENING`. */
const HEAD = /^aes1:([A-Za-z\d+/]{16}):([A-Za-z\d+/]{16})/;
/** Every body that a manager writes begins so. */
const OPENING = '{"format":';

/** Named so for both Node and the browser. */
type CryptoKey = Awaited<ReturnType<typeof crypto.subtle.deriveKey>>;

export interface Key {
  whole: CryptoKey;
  /** The same bits, for `isKeyOf`. */
  stream: CryptoKey;
}

const utf8 = (text: string) => new TextEncoder().encode(text);

function fromBase64(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

function toBase64(bytes: Uint8Array): string {
  let text = '';
  // In pieces, because each byte is an argument.
  for (let at = 0; at < bytes.length; at += 8192)
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + 8192));
  return btoa(text);
}

export async function deriveKey(secret: string): Promise<Key> {
  const material = await crypto.subtle.importKey('raw', utf8(secret), 'HKDF', false, ['deriveKey']);
  const derivation = { name: 'HKDF', hash: 'SHA-256', salt: new Uint8Array(), info: utf8('fieldwright store') };
  const derive = (name: string, uses: ('encrypt' | 'decrypt')[]) =>
    crypto.subtle.deriveKey(derivation, material, { name, length: 256 }, false, uses);
  return { whole: await derive('AES-GCM', ['encrypt', 'decrypt']), stream: await derive('AES-CTR', ['decrypt']) };
}

/** The id and owner are authenticated, so that a body cannot be moved to another record. */
const cipherOf = ({ id, owner }: StoredRecord, iv: Uint8Array<ArrayBuffer>) => ({
  name: 'AES-GCM',
  iv,
  additionalData: utf8(JSON.stringify([id, owner])),
});

export const isSealed = ({ body }: StoredRecord): boolean => body.startsWith(PREFIX);

/** So little is left of it that no key could be tried. */
export const isStump = ({ body }: StoredRecord): boolean => !HEAD.test(body);

export async function seal(record: StoredRecord, key: Key): Promise<StoredRecord> {
  const iv = crypto.getRandomValues(new Uint8Array(IV_BYTES));
  const sealed = await crypto.subtle.encrypt(cipherOf(record, iv), key.whole, utf8(record.body));
  return { ...record, body: `${PREFIX}${toBase64(iv)}:${toBase64(new Uint8Array(sealed))}` };
}

/** The record with its body in the clear, unless the key is another or the body has changed. */
export async function unseal(record: StoredRecord, key: Key): Promise<StoredRecord | undefined> {
  const [, iv = '', sealed = ''] = record.body.split(':');
  try {
    const body = await crypto.subtle.decrypt(cipherOf(record, fromBase64(iv)), key.whole, fromBase64(sealed));
    return { ...record, body: new TextDecoder().decode(body) };
  } catch {
    return undefined;
  }
}

/**
 * Tells a damaged body from one of another key, which fail alike in `unseal`. GCM encrypts in counter mode, from
 * the block `iv, 2` on, so the right key still gives the known opening. Nothing else is taken from these bytes.
 */
export async function isKeyOf({ body }: StoredRecord, key: Key): Promise<boolean> {
  const [, iv = '', start = ''] = HEAD.exec(body) ?? [];
  const counter = Uint8Array.of(...fromBase64(iv), 0, 0, 0, 2);
  const bytes = await crypto.subtle.decrypt({ name: 'AES-CTR', counter, length: 32 }, key.stream, fromBase64(start));
  return new TextDecoder().decode(bytes).startsWith(OPENING);
}
