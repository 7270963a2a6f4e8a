import type { FlowStore, PageQuery, StoredRecord } from './store.js';

/** Few enough to hold at once, and enough that a database which sorts for each page is not asked often. */
const BATCH = 1000;

export const cutPage = (records: StoredRecord[], { after, limit }: PageQuery): StoredRecord[] =>
  records
    .filter(({ id }) => id > after)
    .sort((a, b) => (a.id < b.id ? -1 : 1))
    .slice(0, limit);

export async function* pagesOf(
  page: NonNullable<FlowStore['page']>,
  query: Omit<PageQuery, 'after'>,
): AsyncIterable<StoredRecord[]> {
  for (let after: string | undefined = ''; after !== undefined; ) {
    const records: StoredRecord[] = await page({ ...query, after });
    yield records;
    after = records[query.limit - 1]?.id;
  }
}

/** One page of a user's entries, from any store. */
export async function entryRecordPage(store: FlowStore, owner: string, after: string, limit: number) {
  const query = { kind: 'entry' as const, owner, after, limit };
  return store.page ? store.page(query) : cutPage(await store.list('entry', owner), query);
}

/** One user's entries or everyone's, with only a part of them in memory where the store has pages. */
export async function* entryRecords(store: FlowStore, owner?: string): AsyncIterable<StoredRecord> {
  if (!store.page) return yield* await store.list('entry', owner);
  for await (const records of pagesOf(store.page.bind(store), { kind: 'entry', owner, limit: BATCH })) yield* records;
}
