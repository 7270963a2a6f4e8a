export type Dict = Record<string, unknown>;

/** Whether input counts as a dict: class instances do; arrays, dates, maps and the like do not. */
export const isDict = (value: unknown): value is Dict =>
  typeof value === 'object' &&
  value !== null &&
  (value.constructor === Object || Object.prototype.toString.call(value) === '[object Object]');

/** Whether a value is an object literal, from any realm. */
export function isPlainObject(value: unknown): value is Dict {
  if (!isDict(value)) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || !Object.getPrototypeOf(prototype ?? value);
}

/** Reads an own key, so that `constructor` and `toString` are absent unless given. */
export const getOwn = (dict: unknown, key: string | number): unknown =>
  typeof dict === 'object' && dict !== null && Object.hasOwn(dict, key) ? (dict as Dict)[key] : undefined;
