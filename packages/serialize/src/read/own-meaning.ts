// Two descriptors read the same from us and from Home Assistant, and mean something else. Ours get a key that says so.
import { getOwn, isDict } from '../../../core/src/internal.js';
import type { Field } from '../descriptor.js';
import { readSelector } from './options.js';

/** Adds the keys that keep our meaning: an empty text is a value, and a value that is only shown is still sent. */
export function addOwnMeaning(field: Partial<Field>): void {
  const hasEmptyText =
    ((field.required || field.type !== 'string') && field.default === '') ||
    getOwn(field.description, 'suggested_value') === '';
  if (hasEmptyText) field.allowEmpty = true;
  if (readSelector(field)[1].read_only) field.readOnly = true;
}

/** Adds those keys throughout descriptors that are known to be ours, since a server of an earlier release sends none. */
export function withOwnMeaning<Described>(described: Described): Described {
  if (Array.isArray(described)) return described.map(withOwnMeaning) as Described;
  if (!isDict(described)) return described;
  const parts = ['schema', 'item', 'items', 'branches', 'body'].filter((key) => described[key]);
  const inner = Object.fromEntries(parts.map((key) => [key, withOwnMeaning(described[key])]));
  const copy = { ...described, ...inner };
  addOwnMeaning(copy);
  return copy;
}

/** Whether a field is only shown, and Home Assistant's frontend would leave it out of what it sends. */
export const isShownOnly = (field: Partial<Field>): boolean => !!readSelector(field)[1].read_only && !field.readOnly;
