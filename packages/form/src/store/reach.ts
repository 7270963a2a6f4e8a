// No dead ends: what it takes for each error to stand at a field that the person can see and change.
import { getOwn } from '../../../core/src/internal.js';
import { otherKeysOf } from '../../../serialize/src/internal.js';
import { createChild } from './create.js';
import type { Located } from './errors.js';
import { childNamed, type FieldState, lineOf, mustBeGiven, type Problem, setFlag } from './field.js';
import { eachVisible } from './find.js';
import { locate } from './locate.js';
import { ownProblemOf } from './own-problem.js';
import { isAsItCame, read } from './read.js';
import { ANY_VALUE } from './resolve.js';
import { notify } from './signal.js';
import { createRecordRow } from './structures/record.js';
import { createSuccessor } from './successor.js';
import { isConcealed, isReadOnly, isRest, isUnseenTag } from './traits.js';

/** Gives a key a row in a record, or among the other keys of a section. */
function addRow(holder: FieldState, key: string, value: unknown): void {
  const known = holder.widget === 'record' ? holder : holder.children.find(isRest);
  const rows = known ?? createChild(holder, { type: 'record', item: ANY_VALUE });
  if (!known) holder.children = [...holder.children, rows];
  rows.children = [...rows.children, createRecordRow(rows, [key, value])];
  notify(rows);
  notify(holder);
}

/** Gives a row to a key that has no field: one that was only being kept or passed on, or one that is asked for. */
function revealKey(holder: FieldState, key: string, { code }: Located): void {
  const { [key]: kept, ...unseen } = holder.unseen ?? {};
  if (getOwn(holder.unseen, key) !== undefined) {
    holder.unseen = Object.keys(unseen).length ? unseen : undefined;
    addRow(holder, key, kept);
    return;
  }
  const wasSentWhole = lineOf(holder).some((each) => isAsItCame(each) || each.isRevealed);
  const passedOn = wasSentWhole ? getOwn(holder.value, key) : undefined;
  const takesAnyKey = holder.widget === 'record' || holder.descriptor.extra;
  // Where the branch on show has faults of its own, the missing key may be another's.
  const isAsked = code === 'required' && takesAnyKey && !faultsInPlaceOf(holder);
  if (passedOn !== undefined || isAsked) addRow(holder, key, passedOn);
}

/** Shows what an error names, where that is submitted or asked for without having a control. */
export function reveal(root: FieldState, error: Located): void {
  const [section, [key]] = locate(root, error);
  const hasTooManyKeys = key === undefined && error.code === 'length' && error.params?.max !== undefined;
  if (hasTooManyKeys) for (const kept of otherKeysOf({ schema: [] }, section.unseen)) revealKey(section, kept, error);
  if (key === undefined || !(section.descriptor.schema || section.widget === 'record')) return;
  const child = childNamed(section, key);
  if (!child) {
    revealKey(section, `${key}`, error);
    return;
  }
  // A tag is only ever wrong for another branch. A closed object drops what its conditions hide, so that error is stale.
  const isTag = isUnseenTag(child) && !child.described.shownWhen && !!section.parent?.branches;
  const isAboutOtherBranch = isTag && error.code === 'literal';
  const isStale = child.isHidden && !section.descriptor.extra && !child.described.shownWhen;
  if (isAboutOtherBranch || isStale) return;
  setFlag(child, 'isRevealed', true);
  setFlag(child, 'isHidden', false);
  reveal(root, error);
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
  const fault = isMissing
    ? { code: 'required' }
    : value === undefined
      ? undefined
      : ownProblemOf(field.descriptor, value);
  if (fault) found.set(field, fault);
  else if (value !== undefined && !field.isNull) for (const child of field.children) faultsIn(child, found);
  return found;
}

/**
 * A schema reports the closest of its alternatives, which need not be the one on show. Where an error names none of
 * that one's controls, what is wrong with those says more.
 */
export function faultsInPlaceOf(field: FieldState): Map<FieldState, Problem> | undefined {
  if (!field.rules.structure && !field.parent?.branches) return undefined;
  const union = lineOf(field).find(({ branches, descriptor }) => branches && !descriptor.discriminator);
  const faults = union?.children[0] && faultsIn(union.children[0]);
  return faults?.size ? faults : undefined;
}

/** The errors, with those of another branch replaced by what is wrong in the one on show. */
export function inShownBranches(found: Map<FieldState, Problem>): Map<FieldState, Problem> {
  const result = new Map<FieldState, Problem>();
  for (const [field, problem] of found) {
    const isOwn = problem === field.problem || problem.params?.custom;
    const faults = (isOwn ? undefined : faultsInPlaceOf(field)) ?? new Map([[field, problem]]);
    for (const [each, fault] of faults)
      if (!result.has(each)) result.set(each, each === field ? fault : (found.get(each) ?? fault));
  }
  return result;
}

/** Puts an empty field in the place of one, and gives that. */
export function emptied(field: FieldState): FieldState {
  const section = field.parent as FieldState;
  const blank = createSuccessor(section, { ...field.described, default: undefined }, undefined);
  blank.described = field.described;
  section.children = section.children.map((child) => (child === field ? blank : child));
  notify(section);
  return blank;
}
