/** One open flow, ended flow or entry. The store need not understand `body`. */
export interface StoredRecord {
  id: string;
  kind: 'flow' | 'result' | 'entry';
  owner: string;
  /** 1 for a new record, and one more with each write. */
  version: number;
  /** No two records have the same, unless it is null. */
  uniqueKey: string | null;
  /** Milliseconds since 1970. */
  expiresAt: number | null;
  body: string;
}

/** `put` needs the stored version to be one less than its own, and `remove` needs it to be the same. */
export type Change = { put: StoredRecord } | { remove: Pick<StoredRecord, 'id' | 'version'> };

/** `conflict`: a version was not as expected. `duplicate`: a unique key is taken. */
export type CommitStatus = 'ok' | 'conflict' | 'duplicate';

/** Where flows and entries are kept. */
export interface FlowStore {
  get(id: string): Promise<StoredRecord | undefined>;
  /** The records of a kind: one owner's, or everyone's. */
  list(kind: StoredRecord['kind'], owner?: string): Promise<StoredRecord[]>;
  /** The ids of records that expire at or before a time, the earliest first. */
  expired(now: number, limit: number): Promise<string[]>;
  /** Makes all of the changes or none, and resolves only once they would survive a crash. */
  commit(changes: readonly Change[]): Promise<CommitStatus>;
  close(): Promise<void>;
}

export interface StoreOptions {
  /** Encrypts state and entry data: 32 or more random characters. Of several, the first writes and all read. */
  key?: string | readonly string[] | undefined;
}
