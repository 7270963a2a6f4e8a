import type { Descriptor } from '../../../serialize/src/index.js';

/** The descriptors directly inside one. */
export const partsOf = ({ schema, item, items, branches, body, rest, cases, root }: Descriptor): Descriptor[] =>
  [schema, item, items, branches, body, rest, cases, root].flatMap((part) => (part ?? []) as Descriptor[]);
