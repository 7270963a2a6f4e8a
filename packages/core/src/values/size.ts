import { isDict } from './shape.js';

/** The size that `length` judges; NaN for a value that has none. */
export function sizeOf(value: unknown): number {
  if (typeof value === 'string') {
    let size = 0;
    for (const _ of value) size++;
    return size;
  }
  if (Array.isArray(value)) return value.length;
  if (value instanceof Set || value instanceof Map) return value.size;
  return isDict(value) ? Object.keys(value).length : Number.NaN;
}
