import { isEqual } from '../../../core/src/values/equality.js';
import { CONTENT, DEFAULTS, EMPTY, type FieldState, isBlank, isRequired, type Reading } from './field.js';

/** What a field with nothing in it submits, given what its structure made of that. */
function blankValue({ descriptor, rules, hadValue }: FieldState, bare: unknown): unknown {
  const required = isRequired(descriptor);
  const hasDefault = (descriptor.default ?? null) !== null;
  if (!rules.empty) {
    if (descriptor.allow_none && !hasDefault && (required || hadValue)) return null;
    return required || hasDefault ? bare : undefined;
  }
  // Left out, an emptied list or an unticked box would turn back into its default.
  return required || hasDefault || (hadValue && !descriptor.lengthMin) ? rules.empty(descriptor) : undefined;
}

/** What the field would submit now. */
export function read(field: FieldState): Reading {
  const { descriptor, rules, stored } = field;
  if (field.isHidden) return { value: undefined, fill: EMPTY };
  let { value, fill, isIncomplete } = field.isNull
    ? { value: null, fill: CONTENT }
    : (rules.structure?.read(field, field.children.map(read)) ?? {
        value: field.value,
        fill: isBlank(field) ? EMPTY : CONTENT,
      });
  if (fill === EMPTY) {
    if (stored && !field.isCleared) return { value: stored.keep, fill: CONTENT };
    if (stored) return { value: stored.keep ? undefined : field.model.cleared, fill };
    value = blankValue(field, value);
    if (value === undefined) isIncomplete = false;
  }
  // A box that is off says something, but too little to make its section count as begun.
  if (value === false && (field.hadValue || fill)) fill = DEFAULTS;
  if (descriptor.default === undefined) isIncomplete ||= value === undefined && isRequired(descriptor);
  else if (value !== undefined) fill = isEqual(value, descriptor.default) ? DEFAULTS : rules.empty ? CONTENT : fill;
  return { value, fill, isIncomplete };
}

export const fillOf = (parts: readonly Reading[]): number =>
  parts.reduce((most, { fill }) => Math.max(most, fill), EMPTY);
