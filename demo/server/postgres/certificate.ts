// Node makes keys and signatures, but no certificates. This writes the one kind that the demo needs (RFC 5280).
import { generateKeyPairSync, randomBytes, sign, X509Certificate } from 'node:crypto';

const DAY_MS = 24 * 60 * 60 * 1000;

/** A value in DER: its tag, its length and its content, of less than 64 kB. */
function der(tag: number, ...parts: Buffer[]): Buffer {
  const content = Buffer.concat(parts);
  const size = content.length;
  const length = size < 0x80 ? [size] : size < 0x100 ? [0x81, size] : [0x82, size >> 8, size & 0xff];
  return Buffer.concat([Buffer.of(tag, ...length), content]);
}

const integer = (...bytes: number[]) => der(0x02, Buffer.from(bytes));
const bitString = (bytes: Buffer) => der(0x03, Buffer.of(0), bytes);
const octetString = (bytes: Buffer) => der(0x04, bytes);
const objectId = (hex: string) => der(0x06, Buffer.from(hex, 'hex'));
const utf8String = (text: string) => der(0x0c, Buffer.from(text));
const sequence = (...parts: Buffer[]) => der(0x30, ...parts);
const set = (...parts: Buffer[]) => der(0x31, ...parts);
const explicit = (number: number, value: Buffer) => der(0xa0 + number, value);

function time(date: Date): Buffer {
  const text = date.toISOString().replace(/[-:T]|\.\d+/g, '');
  return date.getUTCFullYear() < 2050 ? der(0x17, Buffer.from(text.slice(2))) : der(0x18, Buffer.from(text));
}

const VERSION_3 = explicit(0, integer(2));
const ECDSA_WITH_SHA256 = sequence(objectId('2a8648ce3d040302'));
const COMMON_NAME = objectId('550403');
const SUBJECT_ALT_NAME = objectId('551d11');
const LOOPBACK_NAMES = sequence(der(0x82, Buffer.from('localhost')), der(0x87, Buffer.of(127, 0, 0, 1)));

/** A new key, and a self-signed certificate for `localhost` and 127.0.0.1 that lasts ten years. Both are PEM. */
export function makeCertificate(): { key: string; certificate: string } {
  const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const name = sequence(set(sequence(COMMON_NAME, utf8String('Fieldwright demo database'))));
  // The first byte keeps the number positive, and free of leading zeros.
  const serialNumber = integer(1, ...randomBytes(15));
  const validity = sequence(time(new Date(Date.now() - DAY_MS)), time(new Date(Date.now() + 3650 * DAY_MS)));
  const keyInfo = publicKey.export({ type: 'spki', format: 'der' });
  const extensions = explicit(3, sequence(sequence(SUBJECT_ALT_NAME, octetString(LOOPBACK_NAMES))));
  const body = sequence(VERSION_3, serialNumber, ECDSA_WITH_SHA256, name, validity, name, keyInfo, extensions);
  const signed = sequence(body, ECDSA_WITH_SHA256, bitString(sign('sha256', body, privateKey)));
  return {
    key: privateKey.export({ type: 'pkcs8', format: 'pem' }).toString(),
    certificate: new X509Certificate(signed).toString(),
  };
}
