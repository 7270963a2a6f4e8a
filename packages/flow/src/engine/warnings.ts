// A save replaces another's change only after its person has seen a warning of that, which the network may lose.

import { getOwn } from '../../../core/src/internal.js';
import { FlowError } from '../flow-error.js';
import type { Entry } from '../steps.js';
import type { FlowDocument } from './document.js';
import { contentOf } from './entry-base.js';

/** What each step of a flow on an entry says, for its submit to send back. */
export const clashCount = ({ entryId, entryBase }: FlowDocument): { clashes?: number } =>
  entryId === undefined ? {} : { clashes: entryBase?.clashes ?? 0 };

/** Notes a warning. It covers the keys that it names, and no other change that the entry has by then. */
export function withWarning(document: FlowDocument, keys: string[], stored: Entry): FlowDocument {
  const { opened, told = opened, clashes = 0 } = document.entryBase ?? {};
  const named = Object.fromEntries(keys.map((key) => [key, getOwn(stored.data, key)]));
  const title = told && !keys.includes('title') ? told.title : stored.title;
  const known = JSON.parse(JSON.stringify(contentOf({ ...stored, title, data: { ...told?.data, ...named } })));
  return { ...document, entryBase: { ...document.entryBase, told: known, clashes: clashes + 1 } };
}

/** The next save that clashes is refused again. */
export const withoutWarning = (document: FlowDocument): FlowDocument =>
  document.entryBase?.told ? { ...document, entryBase: { ...document.entryBase, told: undefined } } : document;

/** The document as a caller knows it whose step counted so many clashes. One that does not say is taken to know all. */
export function asKnownAt(document: FlowDocument, clashes: number | undefined): FlowDocument {
  if (clashes === undefined) return document;
  if (!Number.isSafeInteger(clashes) || clashes < 0) throw new FlowError(400, '`clashes` must be a whole number.');
  return clashes === clashCount(document).clashes ? document : withoutWarning(document);
}
