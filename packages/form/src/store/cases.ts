// A field whose descriptor depends on its siblings, and what becomes of its value when that changes.
import { getOwn } from '../../../core/src/internal.js';
import type { Field } from '../../../serialize/src/index.js';
import { type Case, hasType, inCase } from '../../../serialize/src/internal.js';
import { createChild } from './create.js';
import type { FieldState } from './field.js';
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

/** The field for a case that an edit has brought about; undefined while that waits for the rules of editing. */
function successorOf(section: FieldState, field: FieldState, described: Field): FieldState | undefined {
  const { editing, holdCase } = section.model;
  if (editing) return editing.redescribed(section, field, described);
  const isFilled = field.hasEdits || field.isSaved;
  if (isFilled && holdCase) return holdCase(field);
  // Where those rules cannot be fetched, the new field starts with the old one's value if that is of its kind.
  const { value } = read(field);
  return createChild(section, described, isFilled && hasType(described, value) ? value : described.default);
}

/** Puts the field for the case that holds into a section. Returns whether that is another case than before. */
export function followCase(section: FieldState, index: number, active: Case | undefined, isNew: boolean): boolean {
  const field = section.children[index] as FieldState;
  const described = descriptorOf(section.descriptor.schema?.[index] as Field, active);
  if (field.described === described) return false;
  // A saved value that no one has seen yet opens in its case as it is, also where it does not fit.
  const isUnseen = isNew || (field.saved !== undefined && field.isHidden && !field.wasShown);
  const given = isNew ? getOwn(section.value, `${described.name}`) : field.saved;
  const next = isUnseen ? createChild(section, described, given) : successorOf(section, field, described);
  if (!next) return false;
  next.wasShown ||= field.wasShown ?? false;
  section.children[index] = next;
  notify(section);
  return true;
}
