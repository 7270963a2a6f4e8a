import { MAX_DEPTH } from '../engine/node.js';
import { type Dict, getOwn, isPlainObject } from './shape.js';

/** Compares lists, plain dicts and dates by content. Past the depth limit, values differ. */
export function isEqual(a: unknown, b: unknown, depth = 0): boolean {
  if (a === b) return true;
  if (a instanceof Date) return b instanceof Date && +a === +b;
  if (depth > MAX_DEPTH || !(Array.isArray(a) ? Array.isArray(b) : isPlainObject(a) && isPlainObject(b))) return false;
  const keys = Object.keys(a as Dict);
  return (
    keys.length === Object.keys(b as Dict).length &&
    keys.every((key) => isEqual(getOwn(a, key), getOwn(b, key), depth + 1))
  );
}
