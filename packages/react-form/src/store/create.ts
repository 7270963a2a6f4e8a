import { getOwn } from '../../../core/src/values/shape.js';
import { defaultOf, isSecretReference } from '../../../serialize/src/read/field-facts.js';
import { withSelectorKeys } from '../../../serialize/src/read/selectors.js';
import type { AnyField, FieldState, FormModel } from './field.js';
import { updateVisibility } from './visibility.js';

const MAX_HOPS = 32;

/** Puts a recursion's body in its place. A `ref` waits until it is asked for, unless `isWanted`. */
export function resolve(given: AnyField, { bodies }: FormModel, isWanted?: boolean): AnyField {
  let descriptor = given;
  for (
    let hops = 0;
    hops < MAX_HOPS && (descriptor.type === 'recursive' || (isWanted && descriptor.type === 'ref'));
    hops++
  ) {
    const { type, id, body, ...own } = descriptor;
    descriptor = { ...bodies.get(id), ...own };
  }
  return withSelectorKeys(descriptor);
}

/** Whether a blank control could not stand for `null`, so that the field needs a switch for it. */
export const hasNullSwitch = ({ descriptor, rules }: FieldState): boolean =>
  !!descriptor.allow_none && (!!rules.empty || (descriptor.default ?? null) !== null);

/** Makes a field's state. It starts with the given value, else the suggested one, else its default. */
export function createField(
  model: FormModel,
  parent: FieldState | undefined,
  described: AnyField,
  given: unknown,
  isWanted?: boolean,
): FieldState {
  const descriptor = resolve(described, model, isWanted);
  const suggested = getOwn(descriptor.description, 'suggested_value');
  const prefill = given !== undefined ? given : descriptor.allow_none ? suggested : (suggested ?? undefined);
  const isReference = isSecretReference(prefill);
  let initial = isReference ? undefined : prefill !== undefined ? prefill : defaultOf(descriptor);
  const isChoice = descriptor.options !== undefined || descriptor.type === 'constant';
  // An empty text is an empty field, and empty fields are left out.
  if (initial === '' && descriptor.name !== undefined && !isChoice) initial = undefined;

  const [widget, rules] = model.pick(descriptor);
  const field: FieldState = {
    id: model.nextId(),
    model,
    descriptor,
    parent,
    widget,
    rules,
    children: [],
    value: initial,
    hadValue: prefill !== undefined,
    stored: isReference || descriptor.secretSet ? { keep: isReference ? prefill : undefined } : undefined,
    // Set from the start, so that all fields have one shape in the engine, which typing does not change.
    draft: undefined,
    problem: undefined,
    isEdited: false,
    listener: undefined,
    version: 0,
  };
  if (initial === null && (descriptor.allow_none || (descriptor.type && !isChoice))) {
    field.isNull = hasNullSwitch(field);
    field.value = undefined;
  }
  if (field.value !== undefined && rules.structure?.fits(field.value, field) === false)
    [field.widget, field.rules] = model.pick({});
  if (field.rules.structure) {
    field.children = field.rules.structure.create(field, field.value);
    updateVisibility(field);
  }
  return field;
}

/** Makes a field inside another. */
export const createChild = (
  parent: FieldState,
  descriptor: AnyField,
  given?: unknown,
  isWanted?: boolean,
): FieldState => createField(parent.model, parent, descriptor, given, isWanted);

/** Makes an item of a list or a value of a record, which is secret where its container is. */
export const createItem = (parent: FieldState, { item, secret }: AnyField, given?: unknown): FieldState =>
  createChild(parent, secret ? { ...item, secret } : (item ?? {}), given, true);
