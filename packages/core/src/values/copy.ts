import { MAX_DEPTH } from '../engine/limits.js';
import { isEmptyDict } from './empty.js';
import { type Dict, isPlainObject } from './shape.js';

const same = (value: unknown) => value;

/**
 * Copies lists and plain dicts, several times faster than `structuredClone`. Any other object, and whatever lies past
 * the depth limit, is left to `copyOther`.
 */
export function copyData(value: unknown, copyOther = same, depth = 0): unknown {
  if (typeof value !== 'object' || !value) return value;
  if (depth > MAX_DEPTH) return copyOther(value);
  if (Array.isArray(value)) return value.map((item) => copyData(item, copyOther, depth + 1));
  if (isEmptyDict(value)) return {};
  if (!isPlainObject(value)) return copyOther(value);
  const copy: Dict = { ...value };
  // Each key is the copy's own by now, so that even `__proto__` is simply assigned.
  for (const name in copy)
    if (typeof copy[name] === 'object' && Object.hasOwn(copy, name))
      copy[name] = copyData(copy[name], copyOther, depth + 1);
  return copy;
}
