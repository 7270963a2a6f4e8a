// AES-GCM as `crypto.subtle` does it, but at once. Waiting for its threads would be most of a run's time.
import { createCipheriv, createDecipheriv, KeyObject } from 'node:crypto';

const TAG_BYTES = 16;

export async function encrypt({ iv, additionalData }, key, clear: Uint8Array): Promise<Uint8Array> {
  const cipher = createCipheriv('aes-256-gcm', KeyObject.from(key), iv).setAAD(additionalData);
  return Buffer.concat([cipher.update(clear), cipher.final(), cipher.getAuthTag()]);
}

export async function decrypt({ iv, additionalData }, key, sealed: Uint8Array): Promise<Uint8Array> {
  const decipher = createDecipheriv('aes-256-gcm', KeyObject.from(key), iv).setAAD(additionalData);
  decipher.setAuthTag(sealed.subarray(-TAG_BYTES));
  return Buffer.concat([decipher.update(sealed.subarray(0, -TAG_BYTES)), decipher.final()]);
}
