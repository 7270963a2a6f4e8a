// What a flow remembers of the entry that it was opened on, to tell its own changes from those of others.

import type { Schema } from '../../../core/src/index.js';
import { isEqual, toNode } from '../../../core/src/internal.js';
import { serializeNode } from '../../../serialize/src/internal.js';
import type { Entry, FormStep } from '../steps.js';
import type { EntryBase, EntryContent, FlowDocument, SavedFlow } from './document.js';
import type { Runtime } from './runtime.js';

/** Each is a copy of the entry. A value from one that is forgotten counts as the flow's own, and may clash. */
const MAX_SEEN = 10;

export const contentOf = ({ title, data, uniqueId }: EntryContent): EntryContent => ({
  title,
  data,
  ...(uniqueId !== undefined && { uniqueId }),
});

/** For a flow of an earlier release, which has noted nothing. Each write has prolonged it by at most `idleMs`. */
function isUnchangedSinceStart({ idleMs }: Runtime, { record }: SavedFlow, entry: Entry): boolean {
  if (entry.modifiedAt === entry.createdAt) return true;
  const lastWrite = Number(record.expiresAt) - idleMs;
  // The first two writes are those of the start itself.
  const earliestStart = lastWrite - idleMs * Math.max(record.version - 2, 0);
  return lastWrite <= Date.now() && Date.parse(entry.modifiedAt) < earliestStart;
}

/** The flow's document, with a note that its code is about to read the entry as it is now. */
export function noteEntry(runtime: Runtime, saved: SavedFlow, entry: Entry | undefined): FlowDocument {
  const { document } = saved;
  if (!entry) return document;
  const now = contentOf(entry);
  const base: EntryBase = document.entryBase ?? (isUnchangedSinceStart(runtime, saved, entry) ? { opened: now } : {});
  const { opened, seen = [] } = base;
  const isNew = ![opened, ...seen].some((content) => isEqual(content, now));
  return { ...document, entryBase: isNew ? { ...base, seen: [...seen, now].slice(-MAX_SEEN) } : base };
}

/**
 * A form shows the entry as it was when the flow was opened, or an answer could not be told from a prefill, and a
 * row would get another's secrets. Where it would look the same now, it takes today's secrets and keys without a field.
 */
export async function steadyPrefill(
  { document, entry }: { document: FlowDocument; entry: Entry | undefined },
  { customSerializer }: FormStep,
  schema: Schema,
  prefillFrom: (entry: Entry | undefined) => Promise<unknown>,
): Promise<unknown> {
  const opened = document.entryBase?.opened;
  const now = await prefillFrom(structuredClone(entry));
  if (!entry || !opened || isEqual(opened, contentOf(entry))) return now;
  const then = await prefillFrom(structuredClone({ ...entry, ...opened }));
  const looks = (suggested: unknown) =>
    serializeNode(
      toNode(schema),
      { suggested, customSerializer },
      { isAnswer: false, marksOrigins: true, isEntry: true },
    );
  return isEqual(looks(now), looks(then)) ? now : then;
}

/** Whether a prefill is the entry's data, of now or of the flow's start. */
export const isEntryData = (
  { document, entry }: { document: FlowDocument; entry: Entry | undefined },
  prefill: unknown,
): boolean => [entry, document.entryBase?.opened].some((content) => content && isEqual(prefill, content.data));
