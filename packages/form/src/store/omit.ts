// Takes out a key that is not wanted. Emptying a text does that, but a box, a list or a section has no such state.
import { OTHER_KIND } from './containers.js';
import { type FieldState, mustBeGiven, type Problem } from './field.js';
import type { FormState } from './form-state.js';
import { emptied } from './reach.js';

/** The codes of errors that go when the key is taken out. */
const UNWANTED = new Set<unknown>(['extra_key', 'exclusive', 'key']);

export function needsOmitting(field: FieldState, { code, path, params }: Problem): boolean {
  const { descriptor, rules } = field;
  if (descriptor.name === undefined) return false;
  // Where the rules for a section contradict each other, nothing in it can mend that. It may demand a key that it forbids.
  if (path?.length) return code === 'required' && !!rules.structure && !mustBeGiven(field);
  const fitsNothing = OTHER_KIND.has(code) || (code === 'invalid' && params?.keyword !== undefined);
  if (descriptor.schema && fitsNothing) return !mustBeGiven(field);
  return UNWANTED.has(code) && !!(rules.empty || rules.structure || descriptor.allow_none);
}

/** Gives the empty field that takes its place. */
export function omit(form: FormState, field: FieldState): FieldState {
  const blank = emptied(field);
  form.change(blank, { isOmitted: true });
  return blank;
}
