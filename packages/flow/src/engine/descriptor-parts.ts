import type { Descriptor } from '../../../serialize/src/index.js';

/** The descriptors directly inside one. */
export function partsOf({ schema, item, items, branches, body, rest, cases, root }: Descriptor): Descriptor[] {
  const parts = [schema, item, items, branches, body, rest, cases, root].filter(Boolean);
  // Most have none, and `flat` is slow even then.
  return (parts.length ? parts.flat() : parts) as Descriptor[];
}
