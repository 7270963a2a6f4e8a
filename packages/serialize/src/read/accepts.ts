// A quick judge of values by descriptors. A form needs one at once, to open a branch or follow a test, before the
// engine behind `deserialize` is fetched. It knows no rule across keys, so it may accept what that refuses.

import { getOwn, isDict, isEqual, joinHolds, sizeOf } from '../../../core/src/internal.js';
import type { Descriptor, Test } from '../descriptor.js';
import { allowsNull, choicesOf, isSecretReference, ORIGIN } from './field-facts.js';
import { resembles } from './formats.js';
import { isBoolean, isText } from './key-demands.js';
import { withSelectorKeys } from './selectors.js';

export type Bodies = ReadonlyMap<unknown, Descriptor>;

/** What is wrong with a value. */
export type Fault = 'type' | 'range' | 'length' | 'pattern' | 'format';

const TYPES = new Map<unknown, (value: unknown) => boolean>(
  Object.entries({
    string: isText,
    datetime: (value: unknown) => isText(value) && /\d/.test(value),
    integer: Number.isInteger,
    float: Number.isFinite,
    boolean: isBoolean,
    list: Array.isArray,
    tuple: Array.isArray,
    multi_select: Array.isArray,
    expandable: isDict,
    record: isDict,
    object: isDict,
    file: isDict,
  }),
);

/** Whether a value is of the descriptor's type or among its choices, whatever else may be wrong with it. */
export function hasType(descriptor: Descriptor, value: unknown): boolean {
  return choicesOf(descriptor)?.includes(value) ?? TYPES.get(descriptor.type)?.(value) ?? true;
}

function isOutOfRange(descriptor: Descriptor, value: number): boolean {
  const {
    valueMin: min = -Infinity,
    valueMax: max = Infinity,
    valueMinExcluded,
    valueMaxExcluded,
    multipleOf,
  } = descriptor;
  const isLow = valueMinExcluded ? value <= min : value < min;
  const isHigh = valueMaxExcluded ? value >= max : value > max;
  // Rounded, since 0.3 / 0.1 is not quite 3.
  const isBetweenSteps = !!multipleOf && Number((value / multipleOf).toFixed(9)) % 1 !== 0;
  return !descriptor.clamp && (isLow || isHigh || isBetweenSteps);
}

/** The first thing that is wrong with a value itself, apart from what is inside it. */
export function faultOf(descriptor: Descriptor, value: unknown): Fault | undefined {
  const { lengthMin: min, lengthMax: max, pattern, patternFlags, format } = descriptor;
  if (value === null ? allowsNull(descriptor) : isSecretReference(value)) return undefined;
  if (!hasType(descriptor, value)) return 'type';
  if (descriptor.unchecked) return undefined;
  if (typeof value === 'number') return isOutOfRange(descriptor, value) ? 'range' : undefined;
  const size = sizeOf(value);
  if (size < (min ?? 0) || size > (max ?? size)) return 'length';
  if (typeof value !== 'string') return undefined;
  if (pattern && value.search(new RegExp(pattern, patternFlags ?? '')) !== 0) return 'pattern';
  return resembles(format, value) ? undefined : 'format';
}

/** A tuple with `lengthMin` may end early. */
export const hasTupleLength = ({ items = [], lengthMin = items.length }: Descriptor, value: unknown): boolean =>
  Array.isArray(value) && value.length >= Math.min(lengthMin, items.length) && value.length <= items.length;

/** The keys of a value for which an `expandable` has no field. */
export function otherKeysOf({ schema }: Descriptor, value: unknown): string[] {
  if (!schema || !isDict(value)) return [];
  const names = new Set(schema.map(({ name }) => name));
  return Object.keys(value).filter((key) => !names.has(key) && key !== ORIGIN && value[key] !== undefined);
}

/** Their JSON would be quicker to compare, but depends on the order of keys, and a big integer has none. */
const hasTwins = (list: unknown[]) =>
  list.some((each, index) => list.findIndex((other) => isEqual(each, other)) < index);

function acceptsFields(descriptor: Descriptor, value: unknown, bodies: Bodies): boolean {
  const { schema = [], extra, rest } = descriptor;
  const holds = (test: Test) => passes(test, (name) => getOwn(value, name));
  const fieldsFit = schema.every((field) => {
    const { name, visible, shownWhen, requiredWhen, cases } = field;
    const given = getOwn(value, name);
    if (shownWhen && !holds(shownWhen)) return given === undefined || extra;
    // A `visible` reads converted values, which this judge does not have.
    if (visible && !shownWhen) return true;
    if (given !== undefined) return accepts(cases?.find(({ when }) => holds(when)) ?? field, given, bodies);
    const isNeeded = (field.required && field.default === undefined) || (requiredWhen && holds(requiredWhen));
    return field.secretSet || !isNeeded;
  });
  const isTaken = (key: string) =>
    rest && accepts(rest.key ?? {}, key, bodies) ? accepts(rest.item ?? {}, getOwn(value, key), bodies) : extra;
  return fieldsFit && otherKeysOf(descriptor, value).every(isTaken);
}

/** Whether a descriptor accepts a value and all that is inside it. `entered` has the recursions that led to this value. */
export function accepts(given: Descriptor, value: unknown, bodies: Bodies, entered: unknown[] = []): boolean {
  const descriptor = withSelectorKeys(given);
  const { type, id, branches = [], item = {}, items, key = {}, options, not } = descriptor;
  if ((value === null && descriptor.allow_none) || isSecretReference(value)) return true;
  if (not && accepts(not, value, bodies, entered)) return false;
  if (type === 'ref' || type === 'recursive')
    return !entered.includes(id) && accepts(bodies.get(id) ?? {}, value, bodies, [...entered, id]);
  if (descriptor.looseType && !hasType(descriptor, value)) return true;
  if (faultOf(descriptor, value)) return false;
  const list: unknown[] = Array.isArray(value) ? value : [];
  switch (type) {
    case 'union':
      return branches.some((branch) => accepts(branch, value, bodies, entered));
    case 'expandable':
      return acceptsFields(descriptor, value, bodies);
    case 'record':
      return Object.entries(value ?? {}).every(
        ([name, each]) => accepts(key, name, bodies) && accepts(item, each, bodies),
      );
    case 'list':
      return list.every((each) => accepts(item, each, bodies)) && !(descriptor.unique && hasTwins(list));
    case 'tuple':
      return (
        hasTupleLength(descriptor, list) && list.every((each, index) => accepts(items?.[index] ?? {}, each, bodies))
      );
    case 'multi_select':
      return list.every((each) => accepts({ type: 'select', options }, each, bodies));
  }
  return true;
}

const NO_BODIES: Bodies = new Map();

/** Whether a test holds. `read` gives the value of one key of the object. */
export function passes(test: Test, read: (name: string) => unknown): boolean {
  if ('condition' in test) return joinHolds(test.condition, test.conditions, (part) => passes(part, read));
  const { at, is, fits, has } = test;
  const value = at.slice(1).reduce(getOwn, read(at[0] ?? ''));
  if (value === undefined || (is && !is.some((each) => isEqual(each, value)))) return false;
  if (has) return Array.isArray(value) && value.some((item) => accepts(has, item, NO_BODIES));
  return !fits || accepts(fits, value, NO_BODIES);
}
