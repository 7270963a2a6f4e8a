import { type CheckOptions, defineCheck, defineLeaf } from '../engine/define.js';
import { MAX_DEPTH } from '../engine/limits.js';
import { fail, failTooDeep } from '../engine/report.js';
import type { Check, ToSet } from '../types/rules.js';
import { isEqual } from '../values/equality.js';
import { preview } from '../values/preview.js';
import { isPlainObject } from '../values/shape.js';
import { listType } from './primitives.js';

/** A text that values with equal content share, so that duplicates are found in linear time. Undefined: too deep. */
function fingerprint(value: unknown, identities: Map<unknown, number>, depth: number): string | undefined {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'number') return `${value}`;
  if (value instanceof Date) return `@${+value}`;
  const isList = Array.isArray(value);
  if (!isList && !isPlainObject(value)) {
    if (!identities.has(value)) identities.set(value, identities.size);
    return `#${identities.get(value)}`;
  }
  if (depth >= MAX_DEPTH) return undefined;
  const keys = isList ? undefined : Object.keys(value).sort();
  const items: unknown[] = isList ? value : (keys ?? []).map((key) => value[key]);
  const parts = [keys ? `{${JSON.stringify(keys)}` : '['];
  for (const item of items) {
    const print = fingerprint(item, identities, depth + 1);
    if (print === undefined) return undefined;
    parts.push(print);
  }
  parts.push(')');
  // Joined into one flat string: a set of strings built with `+` keeps all their pieces alive.
  return parts.join();
}

/** Accepts a list in which no two items have the same content. */
export const unique = ({ message }: CheckOptions = {}): Check<unknown[]> =>
  defineLeaf({
    kind: 'unique',
    message,
    run(value, context) {
      if (!Array.isArray(value)) return listType.run(value, context);
      const primitives = new Set<unknown>();
      const prints = new Set<unknown>();
      const identities = new Map<unknown, number>();
      for (let index = 0; index < value.length; index++) {
        const item: unknown = value[index];
        const isObject = typeof item === 'object' && item !== null;
        const key = isObject ? fingerprint(item, identities, context.depth + 1) : item;
        if (isObject && key === undefined) return failTooDeep(context);
        const seen = isObject ? prints : primitives;
        const sizeBefore = seen.size;
        // One lookup both adds the item and tells whether it is new.
        seen.add(key);
        if (seen.size === sizeBefore) {
          return fail(context, 'unique', { index }, `must not repeat an item, as item ${index} does`, message);
        }
      }
      return value;
    },
  });

/** Accepts a list or set that has the item, or a string that has the text. */
export const contains = (item: unknown, options?: CheckOptions): Check<unknown> =>
  defineCheck({
    kind: 'contains',
    params: { value: item },
    test(value) {
      if (typeof value === 'string') return typeof item === 'string' && value.includes(item);
      return (Array.isArray(value) || value instanceof Set) && [...value].some((other) => isEqual(item, other));
    },
    describe: () => `must contain ${preview(item)}`,
    message: options?.message,
  });

/** Turns a list into a Set. */
export const toSet = (): ToSet =>
  defineLeaf({
    kind: 'to_set',
    run: (value, context) =>
      Array.isArray(value) || value instanceof Set ? new Set(value) : listType.run(value, context),
  });
