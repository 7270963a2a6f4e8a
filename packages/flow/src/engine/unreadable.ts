// A record that cannot be read is reported and passed over, so that it harms nothing but itself.

import type { StoredRecord } from '../stores/store.js';
import { UnreadableRecord } from '../stores/unreadable.js';
import type { Runtime } from './runtime.js';

const MAX_REPORTED = 10_000;

export const isUnreadable = (value: unknown): value is UnreadableRecord => value instanceof UnreadableRecord;

export const isDamaged = (value: unknown): value is UnreadableRecord & { fault: 'damaged' } =>
  isUnreadable(value) && value.fault === 'damaged';

/** Tells `onError` once, and not with each list and each sweep. Any other error is thrown on. */
export function noteUnreadable({ reported, report }: Runtime, error: unknown): UnreadableRecord {
  if (!isUnreadable(error)) throw error;
  const { id, version, kind, owner } = error.record;
  const key = `${id}:${version}`;
  if (reported.has(key)) return error;
  if (reported.size >= MAX_REPORTED) reported.clear();
  reported.add(key);
  report(error, { [kind === 'entry' ? 'entryId' : 'flowId']: id, user: owner });
  return error;
}

export function tryRead<T>(
  runtime: Runtime,
  record: StoredRecord,
  read: (record: StoredRecord) => T,
): T | UnreadableRecord {
  try {
    return read(record);
  } catch (error) {
    return noteUnreadable(runtime, error);
  }
}

/** Like the store's `get`, but a record that it cannot decrypt comes marked, as in a list. Its owner is then known. */
export const fetchRecord = ({ store }: Runtime, id: string): Promise<StoredRecord | undefined> =>
  store.get(id).catch((error) => {
    if (!isUnreadable(error) || error.fault === 'later_format') throw error;
    return { ...error.record, body: '', unreadable: error.fault };
  });
