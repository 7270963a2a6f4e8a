import { MAX_DEPTH } from '../engine/limits.js';
import { isPlainObject } from './shape.js';

export const isJsonScalar = (value: unknown): value is string | number | boolean | null =>
  value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);

/** Whether JSON would bring a value back as it is. A validator, which must say where and be quick, has `findNonJson`. */
export function isJson(value: unknown, depth = 0): boolean {
  if (isJsonScalar(value)) return true;
  const isList = Array.isArray(value);
  if (depth >= MAX_DEPTH || !(isList || isPlainObject(value))) return false;
  const parts = isList ? [...value] : Object.values(value).filter((item) => item !== undefined);
  return parts.every((item) => isJson(item, depth + 1));
}
