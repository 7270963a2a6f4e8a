// A schema that is made from the state may call a key secret on one visit and not on the next.

import type { Path, Schema } from '../../../core/src/index.js';
import { getOwn, toNode } from '../../../core/src/internal.js';
import { collectSecrets } from '../../../serialize/src/internal.js';
import { draftKey, type FlowDocument } from './document.js';

/** The places of the secrets in an answer, each a path as JSON. */
export const secretPlaces = (schema: Schema, answer: unknown): string[] => [
  ...collectSecrets(toNode(schema), answer).keys(),
];

/** The document's `secretPlaces`, with those of an answer to its current step. */
export const noteSecrets = (document: FlowDocument, places: string[]): FlowDocument['secretPlaces'] => ({
  ...document.secretPlaces,
  [draftKey(document)]: places,
});

/** The current step's draft, without what was typed as a secret and would now be shown. */
export function draftOf(document: FlowDocument, schema: Schema): unknown {
  const stored = document.drafts[draftKey(document)];
  if (stored === undefined) return undefined;
  const draft = structuredClone(stored);
  const stillSecret = new Set(secretPlaces(schema, draft));
  for (const place of document.secretPlaces?.[draftKey(document)] ?? []) {
    const path: Path = JSON.parse(place);
    if (!stillSecret.has(place))
      Reflect.deleteProperty(Object(path.slice(0, -1).reduce(getOwn, draft)), `${path.at(-1)}`);
  }
  return draft;
}
