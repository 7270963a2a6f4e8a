// What each draft, and each habit of those who write schemas, means in the keywords of 2020-12.
import { type Dict, getOwn, isDict } from '../../../../../core/src/internal.js';
import { DEFINITIONS, decisiveKeywords, isTexts } from './keywords.js';
import { unicodePattern } from './patterns.js';

/** A document that names no draft may use the keywords of all. */
export type Draft = '04' | '06' | '07' | '2019-09' | '2020-12' | 'any';

const META_SCHEMA =
  /^https?:\/\/json-schema\.org\/(?:draft-(04|06|07)\/|draft\/(2019-09|2020-12)\/)?(?:hyper-)?schema\/?#?$/;

/** The draft that a `$schema` names; undefined for one whose vocabulary is not known. */
export function draftOf(uri: unknown): Draft | undefined {
  if (typeof uri !== 'string') return undefined;
  if (/^https:\/\/spec\.openapis\.org\/oas\/3\.\d\/dialect\//.test(uri)) return '2020-12';
  const [named, early, late] = META_SCHEMA.exec(uri) ?? [];
  return named === undefined ? undefined : ((early ?? late ?? 'any') as Draft);
}

/** Up to draft 7, a reference stands for its whole subschema. */
export const ignoresSiblings = (draft: Draft): boolean => draft === '04' || draft === '06' || draft === '07';

export const assertsFormats = (draft: Draft): boolean => draft !== '2019-09' && draft !== '2020-12';

const SINCE_2019 = [
  'unevaluatedItems',
  'unevaluatedProperties',
  'dependentRequired',
  'dependentSchemas',
  'minContains',
  'maxContains',
  '$recursiveRef',
];

/**
 * Keywords of other drafts, which the validator would enforce though they mean nothing here. Those of draft 7 count
 * in 4 and 6 too: documents that name these drafts use `const` and `if`, and the common validators enforce them.
 */
const FOREIGN: Record<Draft, string[]> = {
  '04': [...SINCE_2019, 'prefixItems'],
  '06': [...SINCE_2019, 'prefixItems'],
  '07': [...SINCE_2019, 'prefixItems'],
  '2019-09': ['prefixItems'],
  '2020-12': ['additionalItems'],
  any: [],
};

const FLAGGED_BOUNDS = [
  ['exclusiveMinimum', 'minimum'],
  ['exclusiveMaximum', 'maximum'],
] as const;

/** The keywords that `modernize` may have to touch. Most subschemas have none of them. */
const REWRITTEN = new Set([
  ...Object.values(FOREIGN).flat(),
  ...FLAGGED_BOUNDS.flat(),
  '$ref',
  'required',
  'properties',
  'pattern',
  'patternProperties',
]);

/** Draft 4 and OpenAPI 3.0 put a flag beside a bound. */
function moveExclusiveBounds(part: Dict): void {
  for (const [flag, bound] of FLAGGED_BOUNDS) {
    if (part[flag] === false) delete part[flag];
    if (part[flag] !== true || part[bound] === undefined) continue;
    part[flag] = part[bound];
    delete part[bound];
  }
}

/** Draft 3 and Homebridge say `required: true` on the property itself. */
function liftRequired(part: Dict): void {
  if (typeof part.required === 'boolean') delete part.required;
  const { properties, required = [] } = part;
  if (!isDict(properties)) return;
  const marked = Object.keys(properties).filter((name) => getOwn(getOwn(properties, name), 'required') === true);
  if (marked.length && isTexts(required)) part.required = [...new Set([...required, ...marked])];
}

function respellPatterns(part: Dict): void {
  const { pattern, patternProperties } = part;
  if (typeof pattern === 'string') part.pattern = unicodePattern(pattern);
  if (isDict(patternProperties)) {
    const entries = Object.entries(patternProperties).map(([key, inner]) => [unicodePattern(key), inner]);
    part.patternProperties = Object.fromEntries(entries);
  }
}

/** A shallow copy of a subschema with only the keywords that count in its draft, spelt as the validator reads them. */
export function modernize(source: Dict, draft: Draft): Dict {
  const part = { ...source };
  const names = Object.keys(source);
  if (!names.some((name) => REWRITTEN.has(name))) return part;
  for (const name of names) if (FOREIGN[draft].includes(name)) delete part[name];
  if (part.$ref !== undefined && ignoresSiblings(draft)) {
    for (const name of decisiveKeywords(part)) if (name !== '$ref') delete part[name];
  }
  moveExclusiveBounds(part);
  liftRequired(part);
  respellPatterns(part);
  return part;
}

/** Rewrites, in place, what is written around subschemas. They must have been read already. */
export function regroup(part: Dict): void {
  if (Array.isArray(part.items)) {
    part.prefixItems = part.items;
    part.items = part.additionalItems;
  }
  if ('additionalItems' in part) delete part.additionalItems;
  if (part.nullable !== true) return;
  // OpenAPI's flag widens the `type` beside it. Without one, it is meant for what the subschema refers to.
  if (part.type !== undefined) part.type = [...new Set([part.type, 'null'].flat())];
  else {
    const inner: Dict = {};
    for (const name of [...decisiveKeywords(part), '__absolute_ref__'].filter((each) => part[each] !== undefined)) {
      inner[name] = part[name];
      delete part[name];
    }
    if (Object.keys(inner).length) part.anyOf = [inner, { type: 'null' }];
  }
}

const looksLikeSchema = (value: unknown) =>
  typeof getOwn(value, 'type') === 'string' ||
  typeof getOwn(value, '$ref') === 'string' ||
  ['type', 'enum', 'oneOf', 'anyOf', 'allOf'].some((name) => Array.isArray(getOwn(value, name)));

/** These hold one schema or one value, so they look like a property of that name. */
const HOLDS_ONE = [
  'items',
  'additionalItems',
  'contains',
  'not',
  'if',
  'then',
  'else',
  'additionalProperties',
  'propertyNames',
  'unevaluatedItems',
  'unevaluatedProperties',
  'const',
  'default',
  'example',
];

/** The object schema for a document that is only a map of properties; any other document as it is. */
export function wrapBareMap(root: Dict): Dict {
  const isAside = (name: string) => name.startsWith('$') || DEFINITIONS.includes(name);
  const entries = Object.entries(root).filter(([name]) => !isAside(name));
  const isMap =
    root.$ref === undefined &&
    entries.every(([name, value]) => isDict(value) && (name !== 'properties' || looksLikeSchema(value))) &&
    entries.some(([name, value]) => !HOLDS_ONE.includes(name) && !name.startsWith('x-') && looksLikeSchema(value));
  if (!isMap) return root;
  const aside = Object.entries(root).filter(([name]) => isAside(name));
  return { ...Object.fromEntries(aside), type: 'object', properties: Object.fromEntries(entries) };
}
