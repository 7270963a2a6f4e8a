import type { StoredRecord } from './store.js';

export type RecordHead = Omit<StoredRecord, 'body' | 'unreadable'>;

/** Only a record that is `damaged` is known to be of no use to any server. */
export type Fault = NonNullable<StoredRecord['unreadable']> | 'later_format';

export const CAUSES: Record<Fault, string> = {
  damaged: 'is damaged: it was cut short, or has been altered',
  other_key: 'is encrypted with another key',
  no_key: 'is encrypted, and the store was given no key',
  later_format: 'has a later format than this release reads. Upgrade Fieldwright',
};

/** It holds nothing of the body, since it will be logged. */
export class UnreadableRecord extends Error {
  override name = 'UnreadableRecord';
  readonly record: RecordHead;

  constructor(
    { body: _, unreadable: __, ...record }: StoredRecord,
    readonly fault: Fault,
  ) {
    super(`The record ${record.id} ${CAUSES[fault]}.`);
    this.record = record;
  }
}
