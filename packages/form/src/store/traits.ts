// What a descriptor or a field is, beyond its type.
import { readSelector } from '../../../serialize/src/internal.js';
import { type AnyField, type FieldState, mustBeGiven } from './field.js';

/** A constant that is sent without being shown. */
export const isUnseenTag = ({ descriptor, parent, isRevealed }: FieldState): boolean =>
  descriptor.type === 'constant' &&
  !isRevealed &&
  (!!descriptor.hidden ||
    (descriptor.name !== undefined && descriptor.name === parent?.parent?.descriptor.discriminator));

/** Whether the field has no control just now. It may still have a value. */
export const isConcealed = (field: FieldState): boolean =>
  !!field.isHidden || isUnseenTag(field) || (!!field.descriptor.hidden && !field.isRevealed);

/** Whether a widget in it has text that it could not read. */
export const hasUnread = (field: FieldState): boolean =>
  !isConcealed(field) && !field.isNull && (!!field.problem || field.children.some(hasUnread));

export const isReadOnly = (field: FieldState | undefined): boolean =>
  !!field &&
  !field.isUnlocked &&
  (!!field.descriptor.readOnly || !!readSelector(field.descriptor)[1].read_only || isReadOnly(field.parent));

/** Whether a blank control could not stand for `null`, so that the field needs a switch for it. */
export const hasNullSwitch = ({ descriptor, rules }: FieldState): boolean =>
  !!descriptor.allow_none && (!!rules.empty || (descriptor.default ?? null) !== null);

/** Whether it is the rows for the other keys of a section. */
export const isRest = ({ descriptor, parent }: FieldState): boolean =>
  descriptor.name === undefined && !!parent?.descriptor.schema;

/** From this many fields on, a form folds its sections and has a filter. */
export const LARGE_FORM = 80;

/** How many fields there are to show at most. Only one branch is shown at a time, and a list counts as one row. */
export function fieldCount({ schema, branches, item, body }: AnyField): number {
  if (schema) return schema.reduce((sum, field) => sum + fieldCount(field), 1);
  if (branches) return branches.reduce((most, branch) => Math.max(most, fieldCount(branch)), 1);
  const inner = item ?? body;
  return inner ? fieldCount(inner) : 1;
}

/** How many fields with a name there are, in all rows. A list of plain values has nothing to fold or to find. */
export const namedCount = ({ descriptor, children }: FieldState): number =>
  children.reduce((sum, child) => sum + namedCount(child), Number(descriptor.name !== undefined));

/** Whether the person must fill it in: it has to be given, and nothing does that for them. */
export function needsInput(field: FieldState): boolean {
  const { descriptor, rules } = field;
  const fillsItself = (descriptor.default ?? null) !== null;
  const hasEmptyValue =
    descriptor.allow_none || (rules.empty && !descriptor.lengthMin && descriptor.type !== 'constant');
  return descriptor.name !== undefined && mustBeGiven(field) && !field.stored && !fillsItself && !hasEmptyValue;
}
