import { MAX_DEPTH } from '../engine/limits.js';
import type { Path } from '../errors/invalid.js';
import { isEmptyDict } from './empty.js';
import { isJsonScalar } from './json.js';
import { type Dict, isPlainObject } from './shape.js';

/**
 * The path of the first part that JSON would not bring back as it is. One of MAX_DEPTH keys means a cycle or nesting
 * past the limit. An undefined key is absent, as it is in a schema.
 */
export function findNonJson(value: unknown, path: Path = []): Path | undefined {
  if (isJsonScalar(value)) return undefined;
  if (path.length < MAX_DEPTH && isEmptyDict(value)) return undefined;
  const isList = Array.isArray(value);
  if (path.length >= MAX_DEPTH || !(isList || isPlainObject(value))) return path;
  const keys = isList ? undefined : Object.keys(value);
  for (let index = 0; index < (keys ?? (value as unknown[])).length; index++) {
    const key = keys?.[index] ?? index;
    const item = (value as Dict)[key];
    path.push(key);
    if ((isList || item !== undefined) && findNonJson(item, path)) return path;
    path.pop();
  }
  return undefined;
}
