import { MAX_DEPTH } from '../engine/limits.js';
import { type Dict, getOwn, isPlainObject } from './shape.js';

/** Compares lists, plain dicts and dates by content. Past the depth limit, values differ. */
export function isEqual(a: unknown, b: unknown, depth = 0): boolean {
  if (a === b) return true;
  if (a instanceof Date) return b instanceof Date && +a === +b;
  const isSameShape = Array.isArray(a) ? Array.isArray(b) : isPlainObject(a) && isPlainObject(b);
  if (!isSameShape || depth > MAX_DEPTH) return false;
  const keys = Object.keys(a as Dict);
  return (
    keys.length === Object.keys(b as Dict).length &&
    keys.every((key) => Object.hasOwn(b as Dict, key) && isEqual(getOwn(a, key), getOwn(b, key), depth + 1))
  );
}
