import type { Descriptor, Field } from '../descriptor.js';

/** Whether a value may be an object, or have one inside it. What a recursion holds is not known yet. */
function mayHaveKeys({ type, schema, key, id, item, items, branches, cases }: Partial<Field>): boolean {
  if (type === 'object' || schema || key || id) return true;
  return [item, items, branches, cases].flat().some((part) => part && mayHaveKeys(part));
}

/** A deserialized dict ignores unknown keys, so it may accept what was meant for another branch. */
export const mayBeConfused = (branches: Descriptor[]): boolean => branches.filter(mayHaveKeys).length > 1;
