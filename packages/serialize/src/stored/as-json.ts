function jsonPartOf(part: unknown): unknown {
  if (part instanceof Set) return [...part];
  return typeof part === 'bigint' ? `${part}` : part;
}

/** Values go out as JSON would carry them; a set, which `toSet` gives, as the list that it came from. */
export const asJson = (value: unknown): unknown => JSON.parse(JSON.stringify(value, (_, part) => jsonPartOf(part)));
