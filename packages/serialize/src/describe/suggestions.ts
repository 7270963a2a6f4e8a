// Stored values in descriptors. Only a server has any, so a form with its schema in the browser loads none of this.
import { getOwn, isPlainObject, type Key } from '../../../core/src/internal.js';
import type { Field } from '../descriptor.js';
import { allowsNull, isSecretReference, isSuggestedInPieces } from '../read/field-facts.js';
import { withoutSecrets } from '../secrets.js';
import { defined } from './state.js';

/** Puts a suggested value into a description, whose own text would otherwise be lost. */
export function suggest(field: Partial<Field>, value: unknown): void {
  const { description } = field;
  if (typeof description === 'string') field.help ??= description;
  field.description = { ...(isPlainObject(description) && description), suggested_value: value };
}

/** What of a section's value its fields do not suggest: the keys of its rows, or that it is there though it is empty. */
export function beyondFields(fields: readonly Field[] | undefined, value: unknown): unknown {
  if (!fields || !isPlainObject(value)) return value;
  const names = new Set(fields.map(({ name }) => name));
  const others = Object.entries(value).filter(([name]) => !names.has(name));
  const blankSecrets = new Set(fields.filter(({ secret, secretSet }) => secret && !secretSet).map(({ name }) => name));
  const looksEmpty = Object.keys(value).every((name) => blankSecrets.has(name));
  return others.length || looksEmpty ? Object.fromEntries(others) : undefined;
}

/** A secret is stored whole where only some of its cases are sections. Blank rows would take the place of a list. */
function markAsStored(field: Field): void {
  field.secret = field.secretSet = true;
  for (const each of [field, ...(field.cases ?? [])]) delete each.rowsAtStart;
}

/** Gives a field its current value. `isAnswer`: the values are all there is, so one that they lack was cleared. */
export function addSuggestion(field: Field, key: Key, current: unknown, isAnswer: boolean): void {
  const written = getOwn(field.description, 'suggested_value');
  if (written !== undefined) {
    const kept = isAnswer ? undefined : (withoutSecrets(key.node, written) ?? written);
    field.description = defined({ ...(field.description as object), suggested_value: kept });
  }
  if (current === undefined) return;
  if (isSecretReference(current) && key.options.secret) markAsStored(field);
  if (field.secret) {
    // A blank is a stored value too, which the server puts back.
    if (field.secretSet) return;
    // It counts in rules across keys. A null may be valid only while the field is hidden, which no default may undo.
    if (current === '' || (current === null && (field.shownWhen || allowsNull(field)))) suggest(field, current);
    field.required = false;
    delete field.requiredWhen;
    return;
  }
  const suggestion = isSuggestedInPieces(field) ? beyondFields(field.schema, current) : current;
  if (suggestion !== undefined) suggest(field, suggestion);
}
