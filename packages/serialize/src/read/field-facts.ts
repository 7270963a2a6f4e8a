import { getOwn } from '../../../core/src/values/shape.js';
import { TEXT_CHANGES, type TextChange } from '../../../core/src/values/text.js';
import type { Descriptor, Field, SecretReference } from '../descriptor.js';
import { readOptions } from './options.js';

/** The one descriptor for a list of fields. */
export const asDescriptor = (fields: readonly Field[] | Descriptor): Descriptor =>
  Array.isArray(fields) ? { type: 'expandable', schema: fields } : (fields as Descriptor);

export const isSecretReference = (value: unknown): value is SecretReference =>
  typeof getOwn(value, '$secret') === 'string';

/** The text transforms that run before the checks, and those that run after. */
export function textChangesOf(descriptor: Descriptor): [early: TextChange[], late: TextChange[]] {
  const set = Object.keys(TEXT_CHANGES).filter((name) => descriptor[name] === true);
  const late = descriptor.afterChecks?.filter((name) => set.includes(name)) ?? [];
  return [set.filter((name) => !late.includes(name)), late] as [TextChange[], TextChange[]];
}

export const hasTime = (format: string): boolean => /%[HIMSf]/.test(format);

/** Python backends write "no default" as null. */
export const defaultOf = (field: Descriptor): unknown =>
  field.default === null &&
  field.type &&
  !field.allow_none &&
  field.value !== null &&
  !/^(union|recursive|ref)$/.test(field.type) &&
  !readOptions(field.options).some(([value]) => value === null)
    ? undefined
    : field.default;
