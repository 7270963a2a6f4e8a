import type { Path } from '../../../../../core/src/index.js';
import {
  type Dict,
  findNonJson,
  isJsonScalar,
  isPlainObject,
  MAX_DEPTH,
  setOwn,
} from '../../../../../core/src/internal.js';
import { unsupported } from './document.js';

/** An object that stands in several places, as one with a YAML anchor does, is copied for each. */
const MAX_OBJECTS = 500_000;

/**
 * A copy, so that nothing that is done to the caller's document later changes the schema. Unlike a trip through text,
 * it does not copy the strings, which are most of a document.
 */
export function copyOf(given: unknown, path: Path): unknown {
  let objects = 0;

  function copy(value: unknown, depth: number): unknown {
    if (isJsonScalar(value)) return value;
    if (depth >= MAX_DEPTH || !(Array.isArray(value) || isPlainObject(value)))
      throw unsupported('is not JSON, or is cyclic', [...path, ...(findNonJson(given) ?? [])]);
    if (++objects > MAX_OBJECTS) throw unsupported(`has more than ${MAX_OBJECTS} objects and lists`, path);
    if (Array.isArray(value)) return [...value].map((item) => copy(item, depth + 1));
    const own: Dict = { ...value };
    for (const key of Object.keys(own)) {
      const item = own[key];
      if (item === undefined) delete own[key];
      else if (!isJsonScalar(item)) setOwn(own, key, copy(item, depth + 1));
    }
    return own;
  }
  return copy(given, 0);
}
