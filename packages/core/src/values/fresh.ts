import { isPlainObject } from './shape.js';

function copy(value: unknown): unknown {
  if (typeof value !== 'object') return value;
  if (Array.isArray(value)) return value.map(copy);
  if (isPlainObject(value)) return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, copy(item)]));
  return value instanceof Date || value instanceof Map || value instanceof Set ? structuredClone(value) : value;
}

/** A default that no other result shares: a factory's answer, or a copy. A class instance needs a factory. */
export const fresh = (fallback: unknown): unknown => (typeof fallback === 'function' ? fallback() : copy(fallback));

/** Whether a default is used as it is, with no copy to make and no factory to call. */
export const isPlainDefault = (fallback: unknown): boolean =>
  fallback !== undefined && typeof fallback !== 'object' && typeof fallback !== 'function';
