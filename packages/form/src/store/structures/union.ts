import { getOwn, isDict, isEqual } from '../../../../core/src/internal.js';
import {
  accepts,
  choicesOf,
  hasTime,
  hasType,
  namesSecret,
  ORIGIN,
  otherKeysOf,
} from '../../../../serialize/src/internal.js';
import { createChild } from '../create.js';
import { type AnyField, CONTENT, EMPTY, type FieldState, type FormModel, REFUSES, type Structure } from '../field.js';
import { resolve } from '../resolve.js';

/** The field that picks a branch, where one does. */
export const tagOf = (union: AnyField, { schema }: AnyField): AnyField | undefined =>
  schema?.find(({ name }) => name === union.discriminator) ??
  schema?.find(({ type, hidden }) => type === 'constant' && hidden);

/** Whether a value has the type and the tags of a branch. That is enough to show it; judging it is left to the schema. */
function hasShape(branch: AnyField, value: unknown, model: FormModel): boolean {
  const { branches, schema = [], allow_none } = branch;
  if (value === null && allow_none) return true;
  if (branches) return branches.some((inner) => inner.type !== 'ref' && hasShape(resolve(inner, model), value, model));
  const fitsTag = ({ name = '', type, value: tag }: AnyField) =>
    type !== 'constant' || (getOwn(value, name) ?? tag) === tag;
  return hasType(branch, value) && schema.every(fitsTag);
}

/** Whether a branch's control is the one for a value. It may accept more: any type, or a moment as well as a date. */
function fitsControl(branch: AnyField, value: unknown): boolean {
  const { type, format, looseType } = branch;
  if (looseType && !hasType(branch, value)) return false;
  return type !== 'datetime' || !format || hasTime(format) === `${value}`.includes(':');
}

/** Whether the schema takes a value in this branch, as far as it can be asked or the server has said. */
const holds = (branch: AnyField, value: unknown, model: FormModel): boolean =>
  accepts(branch, value, model.bodies) &&
  !(branch[REFUSES]?.(value) ?? branch.refuses?.some((each) => isEqual(each, value))) &&
  (branch.branches?.some((inner) => holds(inner, value, model)) ?? true);

/** The branch for a value: of those that accept it, or else have its shape, the one with a field for most of its keys. */
function untaggedBranchOf({ descriptor, model }: FieldState, value: unknown): number {
  // The server holds more keys for such a value, which only an open branch would take.
  const hasWithheld = getOwn(value, ORIGIN) !== undefined;
  const candidates = (descriptor.branches ?? []).flatMap((described, index) => {
    const branch = resolve(described, model, true);
    const isAccepted = accepts(described, value, model.bodies) && fitsControl(branch, value);
    if (!isAccepted && !hasShape(branch, value, model)) return [];
    const strangers = otherKeysOf(branch, value).length;
    // The schema may take a key that this branch would lose, so then only the JSON control can hold the value.
    const loses = !isAccepted && strangers > 0 && !branch.extra && !branch.rest && !tagOf(descriptor, branch);
    return loses ? [] : [{ index, described, isAccepted, strangers: strangers + Number(hasWithheld && !branch.extra) }];
  });
  // No one has judged `initialValues` by the rules that a descriptor leaves out.
  const isDoubtful = (branch: AnyField) => !!(model.hasInitial && !branch[REFUSES] && branch.serverCheck);
  // The schema is asked only where the descriptors leave a choice, since that may run its author's functions.
  candidates.sort(
    (a, b) =>
      Number(b.isAccepted) - Number(a.isAccepted) ||
      Number(holds(b.described, value, model)) - Number(holds(a.described, value, model)) ||
      a.strangers - b.strangers ||
      Number(isDoubtful(a.described)) - Number(isDoubtful(b.described)),
  );
  return candidates[0]?.index ?? -1;
}

/** The branch that a value opens, or -1. */
export function branchOf(union: FieldState, value: unknown): number {
  const { branches = [], discriminator } = union.descriptor;
  if (discriminator === undefined)
    return value === undefined ? (isAnyValue(union) ? 0 : -1) : untaggedBranchOf(union, value);
  if (value !== undefined && !isDict(value)) return -1;
  return branches.findIndex((branch) => {
    const tag = tagOf(union.descriptor, branch);
    return tag && choicesOf(tag)?.includes(getOwn(value, discriminator) ?? tag.default);
  });
}

/** A value that may be any JSON always has a type picked, so a blank in it is no choice. */
const isAnyValue = ({ descriptor }: FieldState) => descriptor.type === 'any';

/** The children for a branch. One that was shown before comes back with what was typed in it. */
export function showBranch(union: FieldState, index: number, value?: unknown): FieldState[] {
  const { branches = [], secret, name, placeholder, unit } = union.descriptor;
  const branch = branches[index];
  union.branches ??= [];
  if (!branch) return [];
  const isSecret = secret ?? (branch.type === 'string' && namesSecret(name));
  const inherited = {
    ...(isSecret && !branch.schema && { secret: true }),
    ...(isAnyValue(union) && { placeholder }),
    unit,
  };
  union.branches[index] ??= createChild(union, { ...inherited, ...branch }, value, true);
  return [union.branches[index]];
}

/** Whether the branch on show was chosen, by the person or by a value, and is not just the one to start with. */
export const isChosen = (union: FieldState) => !isAnyValue(union) && (union.hasEdits || union.value !== undefined);

/** Whether a saved value may be valid by another branch than the one that it opens, or become so with its defaults. */
function isGuess({ descriptor, model }: FieldState, branch: AnyField, value: unknown): boolean {
  // Such a branch takes more than its control can hold.
  if (!accepts(branch, value, model.bodies))
    return !!descriptor.branches?.some((each) => each.unchecked || each.looseType);
  return getOwn(value, `${tagOf(descriptor, branch)?.name}`) === undefined;
}

export const unionStructure: Structure = {
  fits: (value, field) => branchOf(field, value) >= 0,
  create(union, initial) {
    const index = branchOf(union, initial);
    const branch = union.descriptor.branches?.[index];
    if (branch && union.isSaved && !isAnyValue(union)) union.isGuessed = isGuess(union, branch, initial);
    return showBranch(union, index, initial);
  },
  read(union, [part]) {
    if (!part) return { value: undefined, fill: EMPTY };
    const isBegun = isChosen(union) || (isAnyValue(union) && part.value !== undefined);
    return isBegun ? { value: part.value, fill: CONTENT } : { ...part, isSaved: undefined };
  },
};
