import { randomBytes, randomInt } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import * as v from 'fieldwright';
import { freePort } from '../../../testing/processes.js';
import { makeCertificate } from './certificate.js';

const identity = v.schema({
  port: v.required(v.port()),
  /** Of the role that the page shows. */
  password: v.required(String),
  adminPassword: v.required(String),
  certificate: v.required(String),
  key: v.required(String),
});

/** What the server keeps from one start to the next, so that saved connections go on working. */
export type Identity = v.Output<typeof identity>;

/** One that is easy to copy by eye. */
export const newPassword = () => `otter-${randomInt(100_000, 1_000_000)}`;

export async function saveIdentity(path: string, value: Identity): Promise<Identity> {
  await mkdir(dirname(path), { recursive: true });
  await writeFile(`${path}.new`, JSON.stringify(value), { mode: 0o600, flush: true });
  await rename(`${path}.new`, path);
  return value;
}

export async function openIdentity(path: string): Promise<Identity> {
  if (!existsSync(path)) {
    const adminPassword = randomBytes(24).toString('hex');
    return saveIdentity(path, { port: await freePort(), password: newPassword(), adminPassword, ...makeCertificate() });
  }
  const text = await readFile(path, 'utf8');
  try {
    return identity.parse(JSON.parse(text));
  } catch {
    // The parser's own message may quote the file, which holds a key.
    throw new Error(`${path} is damaged.`);
  }
}
