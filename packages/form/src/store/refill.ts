// New initial values, for a form that is already on show.

import { isEqual } from '../../../core/src/internal.js';
import { hasSameParts, holdSame, merge, type Update } from './assign.js';
import { type FieldState, isBlank, lineOf } from './field.js';
import { shownIndex } from './find.js';
import type { FormState } from './form-state.js';
import { notify } from './signal.js';

/** Leaves of the old field only its place in the form and on the screen. */
const restart: Update = (old, fresh) => {
  const { id, parent, version, listeners, isOpen, isFilteredOut } = old;
  const forgotten = Object.fromEntries(Object.keys(old).map((key) => [key, undefined]));
  Object.assign(old, forgotten, fresh, { id, parent, version, listeners, isOpen, isFilteredOut });
  settled.delete(old);
  return true;
};

/** Edited fields whose values have come back as initial ones, as after a save. They count as untouched again. */
const settled = new WeakSet<FieldState>();

function settle(field: FieldState): void {
  if (!field.hasEdits) return;
  settled.add(field);
  field.children.forEach(settle);
}

export function unsettle(field: FieldState): void {
  for (const each of lineOf(field)) settled.delete(each);
}

/** The values may be the form's own input, which lacks what the person has hidden and may want again. */
const isOnlyHidden = (old: FieldState, fresh: FieldState) =>
  old.isHidden && old.wasShown && fresh.isHidden && !fresh.hadValue;

/** The person has emptied it, and the default that then applied has come back as its value. */
const isLeftToDefault = (old: FieldState, fresh: FieldState) =>
  !old.rules.structure && isBlank(old) && fresh.hadValue && isEqual(fresh.value, fresh.descriptor.default);

/** The rows of a list that someone has changed cannot be matched with those that arrive. Named fields can. */
function canMatchParts(old: FieldState, fresh: FieldState): boolean {
  const hasNamedParts = old.branches ? shownIndex(old) >= 0 : !!old.descriptor.schema && !old.isEdited;
  return hasNamedParts && hasSameParts(old, fresh);
}

/** For a container with an edit somewhere in it: it stays edited, and each of its parts decides for itself. */
const restartAroundEdits: Update = (old, fresh) => {
  const { isEdited, isTouched, error } = old;
  restart(old, fresh);
  Object.assign(old, { isEdited, isTouched, error, hasEdits: true });
  return true;
};

const restartUntouched: Update = (old, fresh) => {
  if (isOnlyHidden(old, fresh)) return false;
  if (!old.hasEdits) return restart(old, fresh);
  if (holdSame(old, fresh)) {
    settle(old);
    return false;
  }
  if (settled.has(old) || isLeftToDefault(old, fresh)) return restart(old, fresh);
  return canMatchParts(old, fresh) && restartAroundEdits(old, fresh);
};

function refill(form: FormState, update: Update): void {
  merge(form.root, form.open(), update);
  notify(form.status);
  notify(form.values);
}

/** Brings the fields that no one has changed to what the form now opens with. */
export const refillUntouched = (form: FormState): void => refill(form, restartUntouched);

/** Takes back all edits and errors. */
export function resetForm(form: FormState): void {
  refill(form, restart);
  form.show([]);
}
