import type { Descriptor } from '../descriptor.js';
import { readOptions } from '../read/options.js';

/** For each type, the types that only narrow it. */
const NARROWER: Record<string, string[] | undefined> = {
  string: ['datetime'],
  float: ['integer'],
  list: ['list', 'tuple', 'multi_select'],
  object: ['expandable', 'record'],
};

const isPlain = ({ item, schema, items, branches, options, value, id }: Descriptor) =>
  [item, schema, items, branches, options, value, id].every((part) => part === undefined);

function narrows(narrow: Descriptor, wide: Descriptor): boolean {
  if (!isPlain(wide)) return false;
  if (narrow.type === 'select' || narrow.type === 'constant') {
    const values = narrow.options ? readOptions(narrow.options).map(([value]) => value) : [narrow.value];
    return values.every((value) =>
      wide.type === 'integer'
        ? Number.isSafeInteger(value)
        : typeof value === (wide.type === 'float' ? 'number' : wide.type),
    );
  }
  return narrow.type === wide.type || !!NARROWER[`${wide.type}`]?.includes(`${narrow.type}`);
}

/** One descriptor that says what both do, or undefined where flat keys cannot. */
export function mergeDescriptors(first: Descriptor, second: Descriptor): Descriptor | undefined {
  const merged = Object.assign({}, first, second);
  if (!Object.keys(first).length) return merged;
  if (first.type && second.type) {
    if (narrows(first, second)) merged.type = first.type;
    else if (!narrows(second, first)) return undefined;
  }
  // Each key stands once, and a clamp shares its keys with a range.
  const isTaken = (key: string) => first[key] !== undefined && second[key] !== undefined;
  const isBounded = (part: Descriptor) => (part.valueMin ?? part.valueMax) !== undefined;
  if (['pattern', 'format'].some(isTaken)) return undefined;
  if ((first.clamp || second.clamp) && isBounded(first) && isBounded(second)) return undefined;
  // The type is checked before a clamp, which can make a number whole or stop it being so.
  if (first.clamp && second.type === 'integer') return undefined;
  // The size of an object depends on keys that a form does not send.
  if (merged.type === 'expandable' && (merged.lengthMin ?? merged.lengthMax) !== undefined) return undefined;

  for (const key of ['valueMin', 'valueMax', 'lengthMin', 'lengthMax'].filter(isTaken)) {
    const lead = (Number(first[key]) - Number(second[key])) * (key.endsWith('Min') ? 1 : -1);
    if (!lead) continue;
    const tighter = lead > 0 ? first : second;
    merged[key] = tighter[key];
    if (!tighter[`${key}Excluded`]) delete merged[`${key}Excluded`];
  }
  return merged;
}
