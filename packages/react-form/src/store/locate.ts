// Finds the field for each error, and sees to it that the person can reach that field.
import { faultOf } from '../../../serialize/src/read/accepts.js';
import type { Located } from './errors.js';
import { childNamed, type FieldState, lineOf, mustBeGiven, notify, type Problem, setFlag } from './field.js';
import { read } from './read.js';
import { revealKey } from './structures/section.js';
import { isConcealed, isReadOnly, isUnseenTag } from './traits.js';

type Path = Located['path'];

/** The deepest visible field on an error's path, and the keys that are left of that path, for which it has no field. */
export function locate(field: FieldState, error: Located, path = error.path): [FieldState, rest: Path] {
  const { structure } = field.rules;
  if (!structure || field.isNull) return [field, []];
  const [child, used] = structure.find(field, path, error);
  if (!child || isConcealed(child)) return [field, path];
  return child === field ? [field, []] : locate(child, error, path.slice(used));
}

/** Calls `visit` for each field that has a control, though that may be folded away. */
export function eachVisible(field: FieldState, visit: (field: FieldState) => void): void {
  if (isConcealed(field)) return;
  visit(field);
  if (!field.isNull) for (const child of field.children) eachVisible(child, visit);
}

/** Shows what an error names, where that is submitted or asked for without having a control. */
export function reveal(root: FieldState, error: Located): void {
  const [section, [key]] = locate(root, error);
  if (key === undefined || !section.descriptor.schema) return;
  const child = childNamed(section, key);
  if (!child) revealKey(section, `${key}`);
  // A closed object drops what its conditions hide, so an error there is stale.
  else if (!isUnseenTag(child) && (!child.isHidden || section.descriptor.extra || child.described.shownWhen)) {
    setFlag(child, 'isRevealed', true);
    setFlag(child, 'isHidden', false);
    reveal(root, error);
  }
}

export function unfoldTo(field: FieldState): void {
  for (const each of lineOf(field)) {
    if (!each.descriptor.schema || each.isOpen) continue;
    each.isOpen = true;
    notify(each);
  }
}

export function unlock(field: FieldState): void {
  if (!isReadOnly(field)) return;
  setFlag(field, 'isUnlocked', true);
  eachVisible(field, notify);
}

/** What is plainly wrong in the branch that is shown, by its descriptors alone. */
function faultsIn(field: FieldState, found = new Map<FieldState, Problem>()): Map<FieldState, Problem> {
  if (isConcealed(field)) return found;
  const { value } = read(field);
  const isMissing =
    value === undefined && mustBeGiven(field) && !field.stored && field.descriptor.default === undefined;
  const fault = isMissing ? { code: 'required' } : value === undefined ? undefined : faultOf(field.descriptor, value);
  if (fault) found.set(field, fault);
  else if (value !== undefined && !field.isNull) for (const child of field.children) faultsIn(child, found);
  return found;
}

/**
 * A schema reports the closest of its alternatives, which need not be the one on show. Where an error names none of
 * that one's controls, what is wrong with those says more.
 */
function faultsInPlaceOf(field: FieldState): Map<FieldState, Problem> | undefined {
  if (!field.rules.structure && !field.parent?.branches) return undefined;
  const union = [...lineOf(field)].find(({ branches, descriptor }) => branches && !descriptor.discriminator);
  const faults = union?.children[0] && faultsIn(union.children[0]);
  return faults?.size ? faults : undefined;
}

/** A list has no way to leave one row out, and would send null for it. */
function isBlankRow(field: FieldState): boolean {
  const { parent, descriptor } = field;
  if (!parent || descriptor.name !== undefined || read(field).value !== undefined) return false;
  return !parent.rules.structure?.allowsBlank?.(parent, field);
}

/** The first error of each field: what its widget could not read, else what the schema says. */
export function findErrors(root: FieldState, errors: readonly Located[]): Map<FieldState, Problem> {
  const found = new Map<FieldState, Problem>();
  const add = (problem: Problem, field: FieldState) => found.has(field) || found.set(field, problem);
  eachVisible(root, (field) => {
    if (field.problem && !field.isNull) found.set(field, field.problem);
    else if (isBlankRow(field)) found.set(field, { code: 'required' });
  });
  for (const error of errors) {
    const [field, path] = locate(root, error);
    const isBlank = !field.rules.structure && !path.length && read(field).value === undefined;
    const faults = error.params?.custom ? undefined : faultsInPlaceOf(field);
    if (faults) faults.forEach(add);
    else add(isBlank && field.descriptor.name === undefined ? { code: 'required' } : { ...error, path }, field);
  }
  return found;
}
