import type { Path } from '../../../../../core/src/index.js';
import { type Dict, isDict } from '../../../../../core/src/internal.js';

export const isTexts = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === 'string');

/** The keywords that hold subschemas by name, in a list, or one alone. */
export const MAPS = ['properties', 'patternProperties', 'dependentSchemas', 'dependencies'];
export const LISTS = ['allOf', 'anyOf', 'oneOf', 'prefixItems'];
const SINGLES = [
  'not',
  'if',
  'then',
  'else',
  'items',
  'additionalItems',
  'unevaluatedItems',
  'contains',
  'additionalProperties',
  'unevaluatedProperties',
  'propertyNames',
];
export const DEFINITIONS = ['definitions', '$defs'];

/** The keywords whose subschemas apply to the same value, through which a reference could loop for ever. */
export const IN_PLACE = ['allOf', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else', 'dependentSchemas', 'dependencies'];

export const BOUNDS = ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum'];

/** The keywords that bound a size, each with the end of its name, which says of what, and its side. */
export const SIZES = new Map(
  Object.entries({ Length: 'string', Items: 'array', Properties: 'object' }).flatMap(([noun, type]) => [
    [`min${noun}`, { noun, type, isLower: true }],
    [`max${noun}`, { noun, type, isLower: false }],
  ]),
);
export const COUNTS = [...SIZES.keys(), 'minContains', 'maxContains'];

/** The keywords that judge a value without looking at what is inside it, the most telling first. */
export const ASSERTIONS = [
  ['const', 'enum', 'type'],
  ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'],
  ['format', 'minLength', 'maxLength', 'pattern'],
  ['minItems', 'maxItems', 'uniqueItems', 'minProperties', 'maxProperties'],
].flat();

/** Every keyword that can change a verdict. */
const DECISIVE = new Set([
  ...MAPS,
  ...LISTS,
  ...SINGLES,
  ...BOUNDS,
  ...COUNTS,
  '$ref',
  'type',
  'enum',
  'const',
  'multipleOf',
  'pattern',
  'format',
  'required',
  'dependentRequired',
  'uniqueItems',
]);

const HOLDERS = new Set([...MAPS, ...LISTS, ...SINGLES, ...DEFINITIONS]);

/** The subschemas right inside one, each with the keys that lead to it. What stands under any other keyword is data. */
export function subschemasOf(part: Dict, maps = MAPS): [unknown, Path][] {
  const found: [unknown, Path][] = [];
  for (const name of Object.keys(part)) {
    const value = HOLDERS.has(name) ? part[name] : undefined;
    if (value === undefined) continue;
    if (maps.includes(name) && isDict(value)) {
      for (const key of Object.keys(value))
        if (name !== 'dependencies' || !isTexts(value[key])) found.push([value[key], [name, key]]);
    } else if ((LISTS.includes(name) || name === 'items') && Array.isArray(value)) {
      for (const [index, inner] of value.entries()) found.push([inner, [name, index]]);
    } else if (SINGLES.includes(name)) found.push([value, [name]]);
  }
  return found;
}

/** The keywords of a subschema that can change a verdict. */
export const decisiveKeywords = (part: Dict): string[] =>
  Object.keys(part).filter((name) => DECISIVE.has(name) && part[name] !== undefined);

/** Whether `type` is the one keyword of a subschema that can change a verdict. */
export function saysOnlyType(part: Dict): boolean {
  for (const name in part) if (name !== 'type' && DECISIVE.has(name) && part[name] !== undefined) return false;
  return part.type !== undefined;
}
