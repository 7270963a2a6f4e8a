import type { Path } from '../../../../core/src/errors/invalid.js';
import { isDict } from '../../../../core/src/values/shape.js';
import { type Document, draftOf, type Part, type Subschema, targetOf, unsupported } from './document.js';

const words = (text: string) => text.split(' ');
const isTexts = (value: unknown) => Array.isArray(value) && value.every((item) => typeof item === 'string');
const TYPES = words('null boolean object array number integer string');

function isPattern(value: unknown): boolean {
  try {
    return typeof value === 'string' && !!new RegExp(value, 'u');
  } catch {
    return false;
  }
}

const MAPS = words('properties patternProperties dependentSchemas dependencies');
const LISTS = words('allOf anyOf oneOf prefixItems');
const SINGLES = words(
  'not if then else items additionalItems unevaluatedItems contains additionalProperties unevaluatedProperties propertyNames',
);
/** The keywords whose subschemas apply to the same value, through which a reference could loop for ever. */
const IN_PLACE = words('allOf anyOf oneOf not if then else dependentSchemas dependencies');

const SHAPES: [keywords: string[], noun: string, test: (value: unknown) => boolean][] = [
  [words('minimum maximum exclusiveMinimum exclusiveMaximum'), 'a number', Number.isFinite],
  [['multipleOf'], 'a positive number', (value) => typeof value === 'number' && value > 0],
  [
    words('minLength maxLength minItems maxItems minProperties maxProperties minContains maxContains'),
    'a count',
    (value) => Number.isInteger(value) && Number(value) >= 0,
  ],
  [['type'], 'a type or a list of types', (value) => [value].flat().every((type) => TYPES.includes(type as string))],
  [['required'], 'a list of names', isTexts],
  [['dependentRequired'], 'lists of names', (value) => isDict(value) && Object.values(value).every(isTexts)],
  [['pattern'], 'a regular expression that is valid with the u flag', isPattern],
  [['patternProperties'], 'keyed by regular expressions', (value) => Object.keys(value ?? 0).every(isPattern)],
  [['uniqueItems'], 'a boolean', (value) => typeof value === 'boolean'],
  [['$ref', 'format'], 'a string', (value) => typeof value === 'string'],
  [['enum', ...LISTS], 'a list', Array.isArray],
  [MAPS, 'an object', isDict],
];

/** Keywords of the other draft, which the validator would enforce though they mean nothing here. */
const FOREIGN = {
  7: words(
    'prefixItems unevaluatedItems unevaluatedProperties dependentRequired dependentSchemas minContains maxContains',
  ),
  '2020-12': ['additionalItems'],
};

function* subschemasOf(part: Subschema): Generator<[Part, Path]> {
  for (const [name, value] of Object.entries(part)) {
    if (MAPS.includes(name) || LISTS.includes(name) || (name === 'items' && Array.isArray(value))) {
      for (const [key, inner] of Object.entries(value)) {
        if (name !== 'dependencies' || !isTexts(inner))
          yield [inner as Part, [name, Array.isArray(value) ? Number(key) : key]];
      }
    } else if (SINGLES.includes(name)) yield [value, [name]];
  }
}

function auditKeywords(part: Subschema, { draft }: Document, path: Path): void {
  for (const name of draft ? FOREIGN[draft] : []) delete part[name];
  for (const name of ['$dynamicRef', '$recursiveRef'])
    if (name in part) throw unsupported(`${name} cannot be enforced`, [...path, name]);
  if ('$schema' in part && (!draftOf(part.$schema) || draftOf(part.$schema) !== (draft ?? '2020-12'))) {
    throw unsupported('$schema must name draft 7 or 2020-12, and the same throughout', [...path, '$schema']);
  }
  if (draft === '7' && '$ref' in part && '$id' in part && path.length)
    throw unsupported('$id beside $ref cannot be enforced', [...path, '$id']);
  if (draft === '2020-12' && Array.isArray(part.items))
    throw unsupported('items must be one schema; use prefixItems', [...path, 'items']);
  for (const [names, noun, test] of SHAPES) {
    const name = names.find((each) => each in part && !test(part[each]));
    if (name) throw unsupported(`${name} must be ${noun}`, [...path, name]);
  }
}

/** Refuses a document on which a verdict could be wrong. Returns every subschema that can take part in one. */
export function audit(document: Document): Subschema[] {
  const paths = new Map<Part, Path>([[document.root, []]]);
  const sameValue = new Map<Part, Part[]>();
  for (const [part, path] of paths) {
    if (typeof part === 'boolean') continue;
    if (!isDict(part)) throw unsupported('must be an object or a boolean', path);
    auditKeywords(part, document, path);
    const inner = part.$ref !== undefined && document.draft === '7' ? [] : [...subschemasOf(part)];
    if (part.$ref !== undefined) {
      const target = targetOf(document, part);
      if (target === undefined)
        throw unsupported(`$ref "${part.$ref}" is not in this document, and nothing is fetched`, [...path, '$ref']);
      inner.push([target, ['$ref']]);
    }
    for (const [child, steps] of inner) if (!paths.has(child)) paths.set(child, [...path, ...steps]);
    sameValue.set(
      part,
      inner.filter(([, [name]]) => name === '$ref' || IN_PLACE.includes(`${name}`)).map(([child]) => child),
    );
  }

  const states = new Map<Part, 'open' | 'done'>();
  const visit = (part: Part) => {
    if (states.get(part) === 'open')
      throw unsupported('$ref loops with no property or item between', paths.get(part) ?? []);
    if (states.has(part)) return;
    states.set(part, 'open');
    sameValue.get(part)?.forEach(visit);
    states.set(part, 'done');
  };
  for (const part of sameValue.keys()) visit(part);
  return [...sameValue.keys()] as Subschema[];
}
