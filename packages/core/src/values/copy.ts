import { MAX_DEPTH } from '../engine/limits.js';
import { isEmptyDict } from './empty.js';
import { type Dict, isPlainObject } from './shape.js';

interface CopyOptions {
  /** Gets any other object, and whatever lies past the depth limit. Without it, these are not copied. */
  copyOther?: (value: object) => unknown;
  /** Stands for each `{}` in a copy that is only read. As objects, they take twenty times the room of their JSON. */
  empty?: object;
}

/** Copies lists and plain dicts, several times faster than `structuredClone`. */
export function copyData(whole: unknown, { copyOther = (value) => value, empty }: CopyOptions = {}): unknown {
  function copyOf(value: unknown, depth: number): unknown {
    if (typeof value !== 'object' || !value) return value;
    if (depth > MAX_DEPTH) return copyOther(value);
    if (Array.isArray(value)) return value.map((item) => copyOf(item, depth + 1));
    if (isEmptyDict(value)) return empty ?? {};
    if (!isPlainObject(value)) return copyOther(value);
    const copy: Dict = { ...value };
    // Each key is the copy's own by now, so that even `__proto__` is simply assigned.
    for (const name in copy)
      if (typeof copy[name] === 'object' && Object.hasOwn(copy, name)) copy[name] = copyOf(copy[name], depth + 1);
    return copy;
  }
  return copyOf(whole, 0);
}
