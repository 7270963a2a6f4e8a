import type { MarkerOptions } from '../../../core/src/index.js';
import { childrenOf, type Node } from '../../../core/src/internal.js';
import { withoutNull } from '../describe/steps.js';
import type { Test } from '../descriptor.js';
import { notesOf } from '../stored/reach.js';
import type { LiveFunctions } from './functions.js';

/** What a key's marker, or the notes on a value, say about functions and about when the value counts. */
export interface Marks extends Pick<MarkerOptions, 'source' | 'check' | 'dependsOn' | 'secret'> {
  shownWhen?: Test;
  requiredWhen?: Test;
}

/** The marks without a name whose kind of function is not supplied at all. Such a name is for another tool. */
export const marksInUse = (marks: Marks, { sources, checks }: LiveFunctions<never>): Marks => ({
  ...marks,
  source: sources && marks.source,
  check: checks && marks.check,
});

/** The notes on a node, and on those that it merely stands around. An item or a case has no marker, only these. */
export function marksOn(node: Node): Marks {
  const isAround = node.kind === 'schema' || node.kind === 'lenient' || node.kind === 'maybe' || node.kind === 'any';
  const [inner, ...others] = isAround ? withoutNull(childrenOf(node)) : [];
  return { ...(inner && !others.length && marksOn(inner)), ...notesOf(node) };
}
