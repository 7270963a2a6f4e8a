// A save keeps the keys that its outcome does not name. Among them may be a secret, or what a secret depends on, and
// only a form that the flow has not come by may say so.

import { getOwn, isEqual } from '../../../core/src/internal.js';
import { withholdSecrets } from '../../../serialize/src/internal.js';
import type { CreateEntry, UpdateEntry } from '../outcomes.js';
import { askedOnTheWay, knownForms } from './keeping.js';
import type { OpenFlow } from './open-flow.js';

/** The keys of `data` that hold a secret whose `dependsOn` is not as in `before`, by any form's fields. */
export async function unboundKeys(open: OpenFlow, data: object, before: object): Promise<string[]> {
  const keys = new Set<string>();
  for await (const { node } of knownForms(open))
    for (const [key] of withholdSecrets(node, undefined, data, before).withheld) keys.add(`${key}`);
  return [...keys];
}

/**
 * The stored secrets that must go, since the outcome leaves them out and changes what they depend on. It throws where
 * one setting was to be changed, and the person has had no chance to give the secret again or to clear it.
 */
export async function strandedSecrets(open: OpenFlow, { type, data = {} }: CreateEntry | UpdateEntry) {
  const { entry, document, flow } = open;
  const isWhole = type === 'create_entry' && document.entryStep === undefined;
  if (!entry || (isWhole && !flow.entrySteps?.length)) return {};
  const { opened, seen = [] } = document.entryBase ?? {};
  // A value that the entry has had meanwhile gives way to today's when the two are joined.
  const changes = Object.entries(data).filter(
    ([key, value]) => ![opened, ...seen].some((content) => content && isEqual(getOwn(content.data, key), value)),
  );
  const unbound = await unboundKeys(open, { ...entry.data, ...Object.fromEntries(changes) }, entry.data);
  const stranded = unbound.filter((key) => !Object.hasOwn(data, key));
  const asked = isWhole || !stranded.length ? stranded : await askedOnTheWay(open, stranded);
  const unasked = stranded.find((key) => !asked.includes(key));
  if (unasked !== undefined) {
    throw new TypeError(
      `The step "${document.step}" changes what the secret "${unasked}" depends on. Ask for the secret too, or name it in the data: undefined removes it.`,
    );
  }
  return Object.fromEntries(stranded.map((key) => [key, undefined]));
}
