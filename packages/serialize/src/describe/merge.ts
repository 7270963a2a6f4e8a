import type { Descriptor } from '../descriptor.js';
import { choicesOf } from '../read/field-facts.js';

/** For each type, the types that only narrow it. */
const NARROWER: Record<string, string[] | undefined> = {
  string: ['datetime'],
  float: ['integer'],
  list: ['list', 'tuple', 'multi_select'],
  object: ['expandable', 'record', 'file'],
};

const isPlain = ({ item, schema, items, branches, options, value, id }: Descriptor) =>
  [item, schema, items, branches, options, value, id].every((part) => part === undefined);

function isOfType(value: unknown, type: string | undefined): boolean {
  if (type === 'integer') return Number.isSafeInteger(value);
  return typeof value === (type === 'float' ? 'number' : type);
}

function narrows(narrow: Descriptor, wide: Descriptor): boolean {
  if (!isPlain(wide)) return false;
  const choices = choicesOf(narrow);
  if (choices) return choices.every((value) => isOfType(value, wide.type));
  return narrow.type === wide.type || !!NARROWER[`${wide.type}`]?.includes(`${narrow.type}`);
}

/** One descriptor that says what both do, or undefined where flat keys cannot. */
export function mergeDescriptors(first: Descriptor, second: Descriptor): Descriptor | undefined {
  // Keys are added to it later, which takes Node many times as long where a spread has made it.
  const merged = Object.assign({}, first, second);
  if (!Object.keys(first).length) return merged;
  if (first.type && second.type) {
    if (narrows(first, second)) merged.type = first.type;
    else if (!narrows(second, first)) return undefined;
  }
  // Each key stands once, and a clamp shares its keys with a range.
  const isTaken = (key: string) => first[key] !== undefined && second[key] !== undefined;
  const isBounded = (part: Descriptor) => (part.valueMin ?? part.valueMax) !== undefined;
  if (first.type === 'file' && second.type === 'file') return undefined;
  if (['pattern', 'format'].some(isTaken)) return undefined;
  if ((first.clamp || second.clamp) && isBounded(first) && isBounded(second)) return undefined;
  // The type is checked before a clamp, which can make a number whole or stop it being so.
  if (first.clamp && second.type === 'integer') return undefined;
  // The size of an object depends on keys that a form does not send.
  if (merged.type === 'expandable' && (merged.lengthMin ?? merged.lengthMax) !== undefined) return undefined;

  for (const key of ['valueMin', 'valueMax', 'lengthMin', 'lengthMax'].filter(isTaken)) {
    if (first[key] === second[key]) continue;
    const [lower, higher] = Number(first[key]) < Number(second[key]) ? [first, second] : [second, first];
    const tighter = key.endsWith('Min') ? higher : lower;
    merged[key] = tighter[key];
    if (!tighter[`${key}Excluded`]) delete merged[`${key}Excluded`];
  }
  return merged;
}
