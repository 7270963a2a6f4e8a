import { isJsonScalar, isPlainObject } from '../../../core/src/internal.js';
import type { Entry } from '../steps.js';
import type { StoredRecord } from '../stores/store.js';
import type { EntrySummary } from '../wire.js';
import { handlerInKey } from './entries.js';
import type { Runtime } from './runtime.js';
import { inTime } from './time-limits.js';

/** A list or an object is refused, so that a slip cannot send a whole part of the data out. */
function asTexts(given: unknown): Record<string, string> {
  if (!isPlainObject(given)) throw new TypeError('A summary must be an object of texts.');
  const present = Object.entries(given).filter(([, value]) => value !== undefined && value !== null);
  const [misfit] = present.find(([, value]) => !isJsonScalar(value)) ?? [];
  if (misfit !== undefined) throw new TypeError(`The summary's "${misfit}" must be a text, a number or a boolean.`);
  return Object.fromEntries(present.map(([name, value]) => [name, `${value}`]));
}

async function textsOf(runtime: Runtime, entry: Entry): Promise<EntrySummary['summary']> {
  const flow = runtime.flows.get(entry.handler);
  if (!flow?.summary || entry.migrationFailed) return undefined;
  try {
    return asTexts(await inTime('`summary`', runtime.timeoutMs, flow.summary(structuredClone(entry))));
  } catch (error) {
    runtime.report(error, { handler: entry.handler, entryId: entry.id });
    return undefined;
  }
}

/** An entry as a browser may see it. */
export async function summarize(runtime: Runtime, entry: Entry): Promise<EntrySummary> {
  const summary = await textsOf(runtime, entry);
  return {
    entry_id: entry.id,
    handler: entry.handler,
    title: entry.title,
    version: entry.version,
    state: entry.migrationFailed ? 'migration_error' : 'loaded',
    created_at: entry.createdAt,
    modified_at: entry.modifiedAt,
    ...(summary && { summary }),
  };
}

/** Every key has a value of its type, so that a page which knows no such state can still draw the row. */
export const summarizeUnreadable = (record: StoredRecord): EntrySummary => ({
  entry_id: record.id,
  handler: handlerInKey(record) ?? '',
  title: '',
  version: 0,
  state: 'unreadable',
  created_at: new Date(0).toISOString(),
  modified_at: new Date(0).toISOString(),
});
