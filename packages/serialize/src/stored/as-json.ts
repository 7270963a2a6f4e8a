import { findNonJson } from '../../../core/src/internal.js';

function jsonPartOf(part: unknown): unknown {
  if (part instanceof Set) return [...part];
  return typeof part === 'bigint' ? `${part}` : part;
}

/** A replacer makes `stringify` several times slower, so it is only for values that need it. */
export const jsonOf = (value: unknown): string =>
  findNonJson(value) ? JSON.stringify(value, (_, part) => jsonPartOf(part)) : JSON.stringify(value);

/** Values go out as JSON would carry them; a set, which `toSet` gives, as the list that it came from. */
export const asJson = (value: unknown): unknown => JSON.parse(jsonOf(value));
