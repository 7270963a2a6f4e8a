import { findNonJson, formatPath, getOwn, isPlainObject, MAX_DEPTH } from '../../../core/src/internal.js';
import type { Untyped } from '../steps.js';
import type { StoredRecord } from '../stores/store.js';
import { UnreadableRecord } from '../stores/unreadable.js';

/** A form gives these, and takes what is advised as a prefill. */
function adviceOn(value: unknown): string {
  if (value instanceof Date) return '; store its toISOString()';
  if (value instanceof Blob) return '; store { name, type, data }, with data in base64';
  return typeof value === 'bigint' ? '; store its toString()' : '';
}

/** Why JSON would not bring a value back as it is, or undefined. */
export function jsonFault(value: unknown): string | undefined {
  const path = findNonJson(value);
  if (path && path.length >= MAX_DEPTH) return `it is cyclic or nested more than ${MAX_DEPTH} levels deep`;
  return path && `${formatPath(path) || 'it'} is not JSON${adviceOn(path.reduce(getOwn, value))}`;
}

export function demandJson(value: unknown, what: string): void {
  const fault = isPlainObject(value) ? jsonFault(value) : 'it is not a plain object';
  if (fault) throw new TypeError(`${what} cannot be stored: ${fault}.`);
}

const FORMAT = 1;

/** An answer that is kept for Back has what `suggested` gave for a read-only field or a secret, which may be a bigint. */
const asDigits = (_key: string, value: unknown) => (typeof value === 'bigint' ? `${value}` : value);

export function writeBody(content: object): string {
  const body = { format: FORMAT, ...content };
  try {
    return JSON.stringify(body);
  } catch {
    // A replacer makes it several times slower, so that is kept for the rare body that needs it.
    return JSON.stringify(body, asDigits);
  }
}

/** The start of a body that a later release has encrypted in another way. */
const LATER_CIPHER = /^[a-z]+\d+:/;

/** The parser's own error quotes the text, which may hold a secret. */
function parsed(body: string): Untyped | undefined {
  try {
    return JSON.parse(body);
  } catch {
    return undefined;
  }
}

/** Reads a record's body, which must have the keys of `shape`. A later format brings its upgrade here. */
export function readBody<T>(record: StoredRecord, shape: Record<string, 'string' | 'number' | 'object'> = {}): T {
  if (record.unreadable) throw new UnreadableRecord(record, record.unreadable);
  const { format, ...content } = parsed(record.body) ?? {};
  if (format > FORMAT || LATER_CIPHER.test(record.body)) throw new UnreadableRecord(record, 'later_format');
  const isWhole = Object.entries(shape).every(([key, type]) => typeof content[key] === type && content[key] !== null);
  if (format !== FORMAT || !isWhole) throw new UnreadableRecord(record, 'damaged');
  return content as T;
}
