import { getOwn, isTextChange, TEXT_CHANGES, type TextChange } from '../../../core/src/internal.js';
import { defined } from '../describe/state.js';
import type { Descriptor, Field, SecretReference } from '../descriptor.js';
import { coerced } from './coerced.js';
import { readOptions } from './options.js';

/** The one descriptor for a list of fields. */
export function asDescriptor(fields: readonly Field[] | Descriptor): Descriptor {
  if (!Array.isArray(fields)) return fields as Descriptor;
  const schema: Field[] = fields;
  return { ...schema.find((field) => field.root)?.root, type: 'expandable', schema };
}

export const isSecretReference = (value: unknown): value is SecretReference =>
  typeof getOwn(value, '$secret') === 'string';

/** The key by which a flow knows a row again, wherever it has been moved. A form sends it back as it came. */
export const ORIGIN = '$origin';

/** The text transforms that run before the checks, and those that run after. */
export function textChangesOf(descriptor: Descriptor): [early: TextChange[], late: TextChange[]] {
  const isSet = (name: string): name is TextChange => isTextChange(name) && descriptor[name] === true;
  const afterChecks = descriptor.afterChecks ?? [];
  const early = Object.keys(TEXT_CHANGES).filter((name) => !afterChecks.includes(name));
  return [early.filter(isSet), afterChecks.filter(isSet)];
}

export const hasTime = (format: string): boolean => /%[HIMSf]/.test(format);

/** The values of a constant or a select; undefined for any other descriptor. */
export function choicesOf({ type, value = null, options }: Descriptor): unknown[] | undefined {
  if (type === 'constant') return [value];
  return type === 'select' ? readOptions(options).map(([option]) => option) : undefined;
}

/** Whether `null` is a value here. A descriptor that says nothing of its type takes anything; a selector does not. */
export function allowsNull(descriptor: Descriptor): boolean {
  const { type, selector, allow_none, branches } = descriptor;
  if (allow_none || type === 'any' || (!type && !selector)) return true;
  return choicesOf(descriptor)?.includes(null) ?? !!branches?.some(allowsNull);
}

/** A field's default, in its own type. Python backends write "no default" as null, or as '' where that is no value. */
export function defaultOf(field: Descriptor): unknown {
  const { default: fallback, type } = field;
  if (fallback === null && !allowsNull(field) && type !== 'ref' && type !== 'recursive') return undefined;
  const wantsMore = field.required || (type && type !== 'string');
  if (fallback === '' && wantsMore && !field.allowEmpty && !choicesOf(field)?.includes('')) return undefined;
  return coerced(field, fallback);
}

/** Whether a section's value is suggested field by field. One that may be null, or drawn in other ways, comes whole. */
export const isSuggestedInPieces = ({ type, allow_none, cases, shownWhen, keepsBlank }: Descriptor): boolean =>
  type === 'expandable' && !allow_none && !cases && !shownWhen && !keepsBlank;

/** The keys that belong to a field's place in its object, whichever of its cases holds. */
const PLACE_KEYS = [
  'name',
  'required',
  'description',
  'secret',
  'secretSet',
  'autocomplete',
  'allowEmpty',
  'sparse',
  'width',
  'source',
  'check',
  'dependsOn',
];

/** The field as one of its cases describes it. */
export function inCase(field: Field, { when: _, ...descriptor }: Descriptor): Field {
  const place = defined(Object.fromEntries(PLACE_KEYS.map((key) => [key, field[key]])));
  return { ...place, ...descriptor, name: field.name };
}
