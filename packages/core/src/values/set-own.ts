import type { Dict } from './shape.js';

/** Writes an own key, also where plain assignment would change the prototype. */
export function setOwn(dict: Dict, key: string, value: unknown): void {
  if (key !== '__proto__') dict[key] = value;
  else Object.defineProperty(dict, key, { value, enumerable: true, writable: true, configurable: true });
}
