import { getOwn } from '../../../core/src/internal.js';
import {
  allowsNull,
  choicesOf,
  coerced,
  faultOf,
  hasTime,
  isSecretReference,
  isSuggestedInPieces,
} from '../../../serialize/src/internal.js';
import { type AnyField, type FieldState, type FormModel, isRequired, type WidgetRules } from './field.js';
import { resolve } from './resolve.js';
import { NO_LISTENERS } from './signal.js';
import { hasNullSwitch } from './traits.js';

export const suggestionOf = ({ description }: AnyField) => getOwn(description, 'suggested_value');

/** Whether a server holds a value for it. That of a section is suggested field by field. */
export const suggestsAnything = (field: AnyField): boolean =>
  (suggestionOf(field) === null ? mayBeNull(field) : suggestionOf(field) !== undefined) ||
  !!field.secretSet ||
  !!field.schema?.some(suggestsAnything) ||
  (!!field.rest && suggestsAnything(field.rest));

/** Where the server may ignore the descriptor, only it can tell. A key with a format, alternatives or items is left out instead. */
const mayBeNull = (field: AnyField) =>
  allowsNull(field) ||
  !!field.looseType ||
  (!!field.unchecked && (field.name === undefined || !(field.format ?? field.branches ?? field.items)));

/** A control holds a date or a big integer as the text that would be sent, and NaN not at all. */
function asJson(given: unknown, { type, format = '%H' }: AnyField): unknown {
  if (Number.isNaN(given)) return undefined;
  if (given instanceof Date && type === 'datetime') return given.toJSON()?.slice(0, hasTime(format) ? undefined : 10);
  return typeof given === 'bigint' && type !== undefined ? `${given}` : given;
}

/** The value that a field is given or suggested, in its own type. What could only be refused unseen is a blank. */
function prefillOf(descriptor: AnyField, given: unknown, model: FormModel): unknown {
  const suggested = model.ignoresSuggestions ? undefined : suggestionOf(descriptor);
  // Home Assistant suggests '' for a field that has no value.
  const isNone = suggested === '' && !descriptor.allowEmpty && !choicesOf(descriptor)?.includes('');
  const prefill = given === undefined && !isNone ? suggested : asJson(given, descriptor);
  if ((descriptor.keepsBlank || descriptor.looseType) && (prefill === null || prefill === '')) return prefill;
  if (prefill === null) return mayBeNull(resolve(descriptor, model, true)) ? null : undefined;
  if (prefill === '') return descriptor.name !== undefined && faultOf(descriptor, '') ? undefined : '';
  // A constant that must be sent has no control to correct it with.
  const isFixed =
    descriptor.type === 'constant' &&
    !descriptor.unchecked &&
    !descriptor.shownWhen &&
    (descriptor.hidden || isRequired(descriptor));
  return isFixed && prefill !== undefined ? descriptor.value : coerced(descriptor, prefill);
}

/** A default is shown where there is no prefill, unless a blank was given and the control can show one. */
function defaultFor(descriptor: AnyField, given: unknown, rules: WidgetRules): unknown {
  const isBlanked = (given === null || given === '') && !rules.empty && !rules.structure;
  return isBlanked || descriptor.default === undefined || descriptor.schema?.some(suggestsAnything)
    ? undefined
    : descriptor.default;
}

/** Makes a field's state. It starts with the given value, else the suggested one, else its default. */
export function createField(
  model: FormModel,
  parent: FieldState | undefined,
  described: AnyField,
  given: unknown,
  isWanted?: boolean,
): FieldState {
  const descriptor = resolve(described, model, isWanted);
  const [widget, rules] = model.pick(descriptor);
  const prefill = prefillOf(descriptor, given, model);
  const isReference = isSecretReference(prefill);
  const initial = isReference ? undefined : prefill === undefined ? defaultFor(descriptor, given, rules) : prefill;
  // An empty text is shown as an empty field.
  const isEmptyText = initial === '' && descriptor.name !== undefined && !choicesOf(descriptor) && !rules.structure;
  // A value that was passed down may be part of a default further out.
  const isFromSaved = given === undefined || !parent || parent.isSaved;
  const isSaved = prefill !== undefined && isFromSaved;
  const isInPieces = given === undefined && isSuggestedInPieces(described);

  const field: FieldState = {
    id: model.nextId(),
    model,
    described,
    descriptor,
    parent,
    widget,
    rules,
    children: [],
    value: isEmptyText ? undefined : initial,
    hadValue: prefill !== undefined,
    isSaved: isSaved || !!descriptor.secretSet,
    saved: isFromSaved && !isInPieces ? (given === undefined ? suggestionOf(descriptor) : given) : undefined,
    isOffered: false,
    keepsNull: prefill === null,
    keepsEmptyText: isEmptyText && prefill !== undefined,
    stored:
      isReference || (descriptor.secretSet && prefill === undefined)
        ? { keep: isReference ? prefill : undefined }
        : undefined,
    // Set from the start, so that all fields have one shape in the engine, which typing does not change.
    draft: undefined,
    problem: undefined,
    isEdited: false,
    hasEdits: false,
    listeners: NO_LISTENERS,
    version: 0,
  };
  if (field.stored && descriptor.dependsOn) model.hasGuardedSecret = true;
  if (initial === null && (descriptor.allow_none || descriptor.unchecked || descriptor.looseType)) {
    field.isNull = hasNullSwitch(field);
    field.value = undefined;
  }
  if (field.value !== undefined && rules.structure?.fits(field.value, field) === false)
    [field.widget, field.rules] = model.pick({});
  if (field.rules.structure) field.children = field.rules.structure.create(field, field.value);
  field.isSaved ||= field.children.some((child) => child.isSaved || (child.isHidden && child.saved !== undefined));
  field.isOffered = model.isOpening && !field.isSaved && !field.hadValue;
  return field;
}

/** Makes a field inside another. */
export const createChild = (
  parent: FieldState,
  descriptor: AnyField,
  given?: unknown,
  isWanted?: boolean,
): FieldState => createField(parent.model, parent, descriptor, given, isWanted);

/** A part of a secret is one too. */
export const withSecrecyOf = ({ descriptor: { secret } }: FieldState, part: AnyField): AnyField =>
  secret ? { ...part, secret } : part;

/** Makes an item of a list, by default its next. */
export function createItem(list: FieldState, given?: unknown, index = list.children.length): FieldState {
  const { item = {}, fixedRows } = list.descriptor;
  const kind = (fixedRows && item.branches?.[Math.min(index, fixedRows)]) || item;
  return createChild(list, withSecrecyOf(list, kind), given, true);
}
