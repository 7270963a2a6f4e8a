// Descriptors as sets of JSON values. With `not`, unions are enough for all of logic.
import { isOptionValue } from '../../../describe/leaves.js';
import type { Descriptor } from '../../../descriptor.js';

export const ANYTHING: Descriptor = {};

export const anyOf = (sets: Descriptor[]): Descriptor =>
  sets[0] && sets.length === 1 ? sets[0] : { type: 'union', branches: sets };

export function noneOf(sets: Descriptor[]): Descriptor {
  if (!sets.length) return ANYTHING;
  const { not, ...others } = anyOf(sets);
  return not && !Object.keys(others).length ? not : { not: anyOf(sets) };
}

export const allOf = (sets: Descriptor[]): Descriptor => noneOf(sets.map((set) => noneOf([set])));

const TYPES = new Map<unknown, string>([
  ['number', 'float'],
  ['array', 'list'],
]);

/** The values of a JSON Schema's `type`. */
export const ofType = (type: unknown): Descriptor =>
  type === 'null' ? equalTo(null) : { type: TYPES.get(type) ?? `${type}` };

export function equalTo(value: unknown): Descriptor {
  if (isOptionValue(value)) return { type: 'constant', value };
  if (Array.isArray(value)) return { type: 'tuple', items: value.map(equalTo) };
  const schema = Object.entries(Object(value)).map(([name, part]) => ({ ...equalTo(part), name, required: true }));
  return { type: 'expandable', schema };
}

/** The objects that have this key, with such a value. */
export const withKey = (name: string, value = ANYTHING): Descriptor => ({
  type: 'expandable',
  schema: [{ ...value, name, required: true }],
  extra: true,
});

/** The objects that have some such key, with such a value. */
export const withOtherKeys = (key: Descriptor, value: Descriptor): Descriptor => ({
  type: 'object',
  not: { type: 'expandable', schema: [], extra: true, rest: { type: 'record', key, item: noneOf([value]) } },
});
