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
  /** In a list or page, marks a record that could not be decrypted. Its body is then as it is stored. */
  unreadable?: 'damaged' | 'other_key' | 'no_key';
}

/** `put` needs the stored version to be one less than its own, and `remove` needs it to be the same. */
export type Change = { put: StoredRecord } | { remove: Pick<StoredRecord, 'id' | 'version'> };

/** `conflict`: a version was not as expected. `duplicate`: a unique key is taken. */
export type CommitStatus = 'ok' | 'conflict' | 'duplicate';

/** Up to `limit` records whose ids follow `after`: of one kind or any, and of one owner or everyone. */
export interface PageQuery {
  kind?: StoredRecord['kind'] | undefined;
  owner?: string | undefined;
  after: string;
  limit: number;
}

export interface Reencrypted {
  /** How many records were in the clear, or under a key other than the first. */
  rewritten: number;
  /** The ids of the records that no key opens. They are left as they are. */
  unreadable: string[];
}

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
  /** Records in the order of their ids. Without it, each page is cut from `list`. */
  page?(query: PageQuery): Promise<StoredRecord[]>;
  /** The id of the record that has a unique key. Without it, `list` is searched. */
  holderOf?(uniqueKey: string): Promise<string | undefined>;
  /** What `reencrypt(store)` runs. */
  reencrypt?(): Promise<Reencrypted>;
}

export interface StoreOptions {
  /** Encrypts state and entry data: 32 or more random characters. Of several, the first writes and all read. */
  key?: string | readonly string[] | undefined;
}

/** A database, before `encryption` has made a store of it. */
export interface Backend extends Required<Omit<FlowStore, 'reencrypt'>> {
  /** Replaces the bodies of records whose version is still the same, and keeps that. Gives the ids of the others. */
  rewrite(records: readonly StoredRecord[]): Promise<string[]>;
}
