// A field whose descriptor depends on its siblings, and what becomes of its value when that changes.
import { getOwn, isEqual } from '../../../core/src/internal.js';
import type { Field } from '../../../serialize/src/index.js';
import { accepts, type Case, inCase } from '../../../serialize/src/internal.js';
import { createChild } from './create.js';
import type { AnyField, FieldState } from './field.js';
import { read } from './read.js';
import { notify } from './signal.js';

const descriptorsOfCases = new WeakMap<Case, Field>();

function descriptorOf(declared: Field, active: Case | undefined): Field {
  if (!active) return declared;
  // With the cases still on it, its suggested value is known to be in one piece.
  const descriptor = descriptorsOfCases.get(active) ?? { ...inCase(declared, active), cases: declared.cases };
  descriptorsOfCases.set(active, descriptor);
  return descriptor;
}

/** Whether it holds something that a person chose. A saved value that is only the default follows the default. */
export const isFilled = (field: FieldState) =>
  field.hasEdits || (field.isSaved && !isEqual(read(field).value, field.descriptor.default));

/** Stands in for `redescribed` until that has been fetched. It keeps a value that fits, but not the focus. */
function replaced(section: FieldState, field: FieldState, described: AnyField): FieldState {
  const { value } = read(field);
  const next = createChild(
    section,
    described,
    isFilled(field) && accepts(described, value, field.model.bodies) ? value : undefined,
  );
  next.hasEdits = next.isSaved && field.hasEdits;
  return next;
}

/** Puts the field for the case that holds into a section. Returns whether that is another case than before. */
export function followCase(section: FieldState, index: number, active: Case | undefined, isNew: boolean): boolean {
  const field = section.children[index] as FieldState;
  const described = descriptorOf(section.descriptor.schema?.[index] as Field, active);
  if (field.described === described) return false;
  // A saved value that no one has seen yet opens in its case as it is, also where it does not fit.
  const isUnseen = isNew || (field.saved !== undefined && field.isHidden && !field.wasShown);
  const given = isNew ? getOwn(section.value, `${described.name}`) : field.saved;
  const next = isUnseen
    ? createChild(section, described, given)
    : (section.model.editing?.redescribed ?? replaced)(section, field, described);
  next.wasShown ||= field.wasShown ?? false;
  section.children[index] = next;
  notify(section);
  return true;
}
