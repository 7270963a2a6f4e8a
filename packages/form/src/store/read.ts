import { getOwn, isEqual } from '../../../core/src/internal.js';
import { CONTENT, DEFAULTS, EMPTY, type FieldState, mustBeGiven, type Reading } from './field.js';
import { isUnseenTag } from './traits.js';

const NOTHING: Reading = { value: undefined, fill: EMPTY };

/** What a control holds. Only what a person has typed is tidied. */
function typedValue(field: FieldState): unknown {
  const { value, model } = field;
  return field.isEdited && typeof value === 'string' && model.editing ? model.editing.tidied(field, value) : value;
}

/** Whether a blank field still stands for the '' that it was prefilled with. Emptied by hand, it may be left out. */
export const holdsEmptyText = (field: FieldState): boolean =>
  field.keepsEmptyText && (!field.isEdited || (mustBeGiven(field) && field.descriptor.default === undefined));

/** A prefilled branch that lacks its tag is left so, until it is changed. Even then it gets no further constants. */
function sendsTag(tag: FieldState): boolean {
  const { parent } = tag;
  return (
    !!parent?.parent?.branches && (!parent.hadValue || (parent.hasEdits && parent.children.find(isUnseenTag) === tag))
  );
}

/** A value that its descriptor only hints at may not fit its controls. Left alone, it is submitted as it came. */
export const isAsItCame = ({ descriptor, rules, value, saved, hasEdits, isGuessed }: FieldState): boolean =>
  !!(descriptor.unchecked || isGuessed) &&
  !!rules.structure &&
  !hasEdits &&
  value !== undefined &&
  !(descriptor.schema && saved === undefined);

/** What a field with nothing in it submits, given what its structure made of that. */
function blankValue(field: FieldState, bare: unknown): unknown {
  const { descriptor, rules } = field;
  const required = mustBeGiven(field);
  const hadValue = field.hadValue && !(descriptor.sparse && field.hasEdits);
  const hasDefault = (descriptor.default ?? null) !== null;
  if (holdsEmptyText(field)) return '';
  if (descriptor.type === 'constant' && (required || (isUnseenTag(field) && sendsTag(field))))
    return descriptor.value ?? null;
  // Left out, an emptied list or an unticked box would turn back into its default.
  if (rules.empty)
    return required || hasDefault || (hadValue && !descriptor.lengthMin) ? rules.empty(descriptor) : undefined;
  if (descriptor.allow_none && !hasDefault && (required || hadValue)) return null;
  // A default further out may hold an empty object.
  const isAsGiven = !field.hasEdits && isEqual(bare, field.value);
  if (bare !== undefined) return required || hasDefault || isAsGiven ? bare : undefined;
  // JSON Schema asks for a required key before it looks at the default.
  return required ? descriptor.default : undefined;
}

/** A field that is hidden submits nothing, unless a saved value or a default has it so and its object takes any key. */
function readHidden(field: FieldState): Reading {
  const { parent, stored, wasShown } = field;
  if (!parent?.descriptor.extra) return NOTHING;
  // The server would put back a secret that is only left out.
  if (wasShown) return stored && !stored.keep ? { value: field.model.cleared, fill: EMPTY } : NOTHING;
  if (!field.isSaved && field.saved === undefined) {
    const value = getOwn(parent.value, `${field.descriptor.name}`);
    return value === undefined ? NOTHING : { value, fill: DEFAULTS };
  }
  const value = field.saved === undefined ? readShown(field, true).value : field.saved;
  return { value, fill: DEFAULTS, isSaved: true };
}

function readShown(field: FieldState, isBare: boolean): Reading {
  const { descriptor, rules, stored } = field;
  const parts = field.isNull ? [] : field.children.map((child) => read(child, isBare));
  const own = field.isNull ? null : rules.structure ? undefined : typedValue(field);
  const reading = (field.isNull ? undefined : rules.structure?.read(field, parts)) ?? {
    value: own,
    fill: own === undefined && !field.problem ? EMPTY : CONTENT,
  };
  let { value, fill, isIncomplete, isImplied } = reading;
  if (fill === EMPTY || (stored?.keep && !field.hasEdits)) {
    if (stored && !field.isCleared) return { value: stored.keep, fill: CONTENT, isSaved: true };
    if (stored) return { value: stored.keep ? undefined : field.model.cleared, fill };
    value = blankValue(field, value);
    if (value === undefined && field.unticked) return field.unticked;
    if (value === undefined) isIncomplete = false;
    isImplied = value !== undefined && mustBeGiven(field) && !field.hadValue && descriptor.default === undefined;
  }
  const isSaved = value !== undefined && (reading.isSaved ?? (field.isSaved && !field.hasEdits));
  // A box that is off, or a blank that was saved, says something, but too little to make its section count as begun.
  if ((value === false && (field.hadValue || fill !== EMPTY)) || (isSaved && fill === EMPTY)) fill = DEFAULTS;
  if (descriptor.default === undefined) isIncomplete ||= value === undefined && mustBeGiven(field);
  else if (value !== undefined) {
    // One that no one has touched may differ from its default by the defaults inside it.
    const isDefault = !(field.hasEdits || field.isSaved) || isEqual(value, descriptor.default);
    fill = isDefault ? DEFAULTS : rules.empty ? CONTENT : fill;
  }
  return { value, fill, isIncomplete, isImplied, isSaved };
}

/** What the field would submit now. A bare reading leaves out the defaults that the form itself has put in. */
export function read(field: FieldState, isBare = false): Reading {
  if (field.isOmitted) return NOTHING;
  if (field.isHidden) return readHidden(field);
  const { descriptor, hasEdits, hadValue, isSaved } = field;
  if (field.keepsNull && !hasEdits) return { value: null, fill: DEFAULTS, isSaved };
  if (isAsItCame(field) && !(isBare && field.isOffered))
    return { value: field.value, fill: isSaved ? CONTENT : DEFAULTS, isSaved };
  const isUnasked = isBare && field.isOffered;
  const isUnbegun = !!descriptor.sparse && !isSaved && !hadValue && descriptor.default === undefined;
  const isLeftOut = (isUnasked || isUnbegun) && !hasEdits && !mustBeGiven(field);
  return isLeftOut ? NOTHING : readShown(field, isBare);
}

/** Defaults alone must not oblige a person to complete what they may skip, nor add to saved data more than themselves. */
export const needsMoreThanDefaults = ({ model, hasEdits }: FieldState, isIncomplete: boolean, isImplied: boolean) =>
  isIncomplete || (isImplied && model.hasSaved && !hasEdits);

export const fillOf = (parts: readonly Reading[]): number =>
  parts.reduce((most, { fill }) => Math.max(most, fill), EMPTY);
