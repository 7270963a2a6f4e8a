// Not every refusal is the person's to mend. Some are about what the form has added or passed on.
import type { Schema } from '../../../core/src/types/schema.js';
import { type FieldState, lineOf, notify } from './field.js';
import { judge, type Verdict } from './judge.js';
import { inShownBranches } from './reach.js';
import { holdsEmptyText, isAsItCame } from './read.js';

/**
 * Gives up what a field was only passing on, once that is refused: a prefilled '' or null, which was then meant as
 * "no value", or a whole value around it that its controls do not hold. Returns whether there was any such.
 */
export function stopKeeping(field: FieldState): boolean {
  const whole = [...lineOf(field)].filter(isAsItCame);
  for (const each of whole) each.hasEdits = true;
  const isKeptBlank = holdsEmptyText(field) || (field.keepsNull && !field.descriptor.allow_none);
  if (field.value !== undefined || !isKeptBlank) return whole.length > 0;
  field.keepsEmptyText = field.keepsNull = false;
  notify(field);
  return true;
}

/** Saved data that is valid must stay so: where the defaults that the form shows clash with it, they are left out. */
export function reconsider(root: FieldState, schema: Schema | undefined, verdict: Verdict): Verdict {
  if (!verdict.errors.length) return verdict;
  const bare = root.model.hasSaved ? judge(root, schema, true) : verdict;
  if (!bare.errors.length) return bare;
  const hasChanged = [...verdict.found.keys()].map(stopKeeping).includes(true);
  return hasChanged
    ? reconsider(root, schema, judge(root, schema))
    : { ...verdict, found: inShownBranches(verdict.found) };
}
