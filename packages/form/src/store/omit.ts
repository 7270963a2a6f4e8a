// Takes out a key that is not wanted. Emptying a text does that, but a box, a list or a section has no such state.
import type { FieldState, Problem } from './field.js';
import type { FormState } from './form-state.js';
import { emptied } from './reach.js';

/** The codes of errors that go when the key is taken out. */
const UNWANTED = new Set<unknown>(['extra_key', 'exclusive']);

export function needsOmitting({ descriptor, rules }: FieldState, problem: Problem): boolean {
  const isUnwanted = UNWANTED.has(problem.code) && !problem.path?.length && descriptor.name !== undefined;
  return isUnwanted && !!(rules.empty || rules.structure || descriptor.allow_none);
}

/** Gives the empty field that takes its place. */
export function omit(form: FormState, field: FieldState): FieldState {
  const blank = emptied(field);
  form.change(blank, { isOmitted: true });
  return blank;
}
