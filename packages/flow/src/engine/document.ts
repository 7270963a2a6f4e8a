import type { Labels } from '../../../serialize/src/internal.js';
import type { Entry } from '../steps.js';
import type { StoredRecord } from '../stores/store.js';
import type { AbortResult, CreateEntryResult, Placeholders, WireErrors } from '../wire.js';
import type { StepAnswer, UnreadText } from '../wire-wizard.js';
import { commit } from './commit.js';
import { packed, unpacked } from './history.js';
import { readBody, writeBody } from './json.js';
import type { ErrorSource, Runtime } from './runtime.js';

/** A form or menu that was answered, with the state as it was before. */
export interface Visit {
  step: string;
  state: object;
  input: unknown;
  arrivedAt?: number | undefined;
  /** What the sources called the values that were chosen. */
  labels?: Labels | undefined;
  uniqueId?: string | undefined;
  trail?: string[] | undefined;
  /** Where the input holds secrets, each a path as JSON. */
  secrets?: string[] | undefined;
  /** What a review says of it. Null where that is nothing. */
  recap?: StepAnswer | null | undefined;
}

/** What was typed and not yet sent. Like `rejected`, it holds no secret. */
export interface Draft {
  input?: unknown;
  unread?: readonly UnreadText[] | undefined;
  sequence: number;
  /** How many drafts have been saved at this step. */
  writes: number;
}

/** What lasts only while the flow is at one step. */
export interface Stay {
  refusal?: WireErrors | undefined;
  placeholders?: Placeholders | undefined;
  /** The input that was rejected, to show again. It holds no secret, only references to those that were there before. */
  rejected?: unknown;
  draft?: Draft | undefined;
  /** The input that led here, by which a retry is known. */
  lastInput?: unknown;
  external?: { token: string; url: string; verifier?: string };
  /** A task has been started and not reverted. */
  task?: { attempts: number; fraction?: number } | undefined;
}

export type EntryContent = Pick<Entry, 'title' | 'data' | 'uniqueId'>;

/** The versions of its entry that a flow has met. */
export interface EntryBase {
  /** At its start. A flow of an earlier release may not know. */
  opened?: EntryContent;
  /** Others, which its steps have read since. */
  seen?: EntryContent[];
  /** The one at its start, with the changes that the person was told of, and that the next save may replace. */
  told?: EntryContent | undefined;
  /** How many saves were refused with such a warning. */
  clashes?: number;
}

/** The body of a flow's record. docs/stored-format.md describes it, and a change needs a new format. */
export interface FlowDocument {
  handler: string;
  version: number;
  revision: number;
  /** '' until the first step is reached, and again once the flow has ended. */
  step: string;
  /** When it came to that step, in milliseconds since 1970. An earlier release did not note it. */
  arrivedAt?: number | undefined;
  state: object;
  history: Visit[];
  /** What a review says of the visits that Back can no longer reach. */
  passed?: StepAnswer[] | undefined;
  /** The secrets of those visits that the state still holds. */
  passedSecrets?: string[] | undefined;
  /** In a flow with stages, the steps that led here: each once, and the latest last. */
  trail?: string[] | undefined;
  /** Input to prefill, by the step's depth in the history and its name. */
  drafts: Record<string, unknown>;
  /** Where the answers and drafts hold secrets, by the same keys as `drafts`. */
  secretPlaces?: Record<string, string[]> | undefined;
  stay: Stay;
  entryId?: string | undefined;
  /** The one of `entrySteps` at which the entry was opened. */
  entryStep?: string | undefined;
  entryBase?: EntryBase | undefined;
  uniqueId?: string | undefined;
  callbackUrl?: string | undefined;
  /** A process is working on the flow, and renews this while it lives. */
  lease?: { id: string; until: number } | undefined;
  /** The flow is over for this reason, and its `revert` and `cleanup` have yet to run. */
  ending?: string | undefined;
  result?: CreateEntryResult | AbortResult | undefined;
}

export interface SavedFlow {
  record: Omit<StoredRecord, 'body'>;
  document: FlowDocument;
}

export const isOpen = ({ ending, result }: FlowDocument): boolean => !ending && !result;

export const isLeased = ({ lease }: FlowDocument): boolean => !!lease && lease.until > Date.now();

export const visitKey = (depth: number, step: string): string => `${depth}:${step}`;

export const draftKey = ({ history, step }: Pick<FlowDocument, 'history' | 'step'>): string =>
  visitKey(history.length, step);

/** What the form shows in place of its prefill. */
export const shownInput = ({ draft, rejected }: Stay): unknown => draft?.input ?? rejected;

/** What is left of a draft once its form has been sent: enough to know one that comes late. */
export const outdated = (draft: Draft | undefined): Draft | undefined =>
  draft && { sequence: draft.sequence, writes: draft.writes };

export const sourceOf = ({ record, document }: SavedFlow): ErrorSource => ({
  handler: document.handler,
  flowId: record.id,
  step: document.step,
});

/** All that an ended flow keeps. Its state and answers, secrets among them, are gone. */
export const ended = ({ handler, version, revision }: FlowDocument, result: FlowDocument['result']): FlowDocument => ({
  handler,
  version,
  revision,
  step: '',
  state: {},
  history: [],
  drafts: {},
  stay: {},
  result,
});

/** The next version of a flow's record. Only an open flow takes up one of its user's slots. */
export function revise(
  runtime: Runtime,
  { record }: Pick<SavedFlow, 'record'>,
  document: FlowDocument,
): SavedFlow & { put: StoredRecord } {
  const leasedUntil = document.lease?.until ?? 0;
  const next = {
    ...record,
    kind: isOpen(document) ? ('flow' as const) : ('result' as const),
    version: record.version + 1,
    uniqueKey: isOpen(document) ? record.uniqueKey : null,
    // A clean-up falls due as soon as no process is on it.
    expiresAt: Math.max(leasedUntil, Date.now() + (document.ending ? 0 : runtime.idleMs)),
  };
  return { record: next, document, put: { ...next, body: writeBody(packed(document)) } };
}

const SHAPE = {
  handler: 'string',
  version: 'number',
  step: 'string',
  state: 'object',
  history: 'object',
  drafts: 'object',
  stay: 'object',
} as const;

export function readFlow(stored: StoredRecord): SavedFlow {
  const { body: _, ...record } = stored;
  return { record, document: unpacked(readBody<FlowDocument>(stored, SHAPE)) };
}

export async function loadFlow({ store }: Runtime, id: string): Promise<SavedFlow | undefined> {
  const record = await store.get(id);
  return record && record.kind !== 'entry' ? readFlow(record) : undefined;
}

/** Each draft counts itself, so the writes that are not counted were something else. */
const otherWrites = ({ record, document }: SavedFlow) => record.version - (document.stay.draft?.writes ?? 0);

/** Writes a flow, unless more than its draft has changed since it was read. */
export async function saveFlow(
  runtime: Runtime,
  saved: SavedFlow,
  document: FlowDocument,
): Promise<SavedFlow | undefined> {
  const { put, ...next } = revise(runtime, saved, document);
  if ((await commit(runtime.store, [{ put }])) === 'ok') return next;
  const current = await loadFlow(runtime, saved.record.id);
  const draft = current?.document.stay.draft;
  if (!current || current.record.version === saved.record.version || otherWrites(current) !== otherWrites(saved))
    return undefined;
  const isStaying = document.stay === saved.document.stay;
  const stay = { ...document.stay, draft };
  return isStaying
    ? saveFlow(runtime, { ...current, document: { ...current.document, stay } }, { ...document, stay })
    : saveFlow(runtime, current, document);
}
