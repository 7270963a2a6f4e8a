import { MAX_DEPTH } from '../../../core/src/engine/node.js';
import { type Path, SchemaError } from '../../../core/src/errors/invalid.js';
import { isDict } from '../../../core/src/values/shape.js';
import type { Descriptor, Serialized } from '../descriptor.js';

const isText = (value: unknown) => typeof value === 'string';
const isLists = (value: unknown) => Array.isArray(value) && value.every(Array.isArray);

/** What each known key must hold. `null` counts as not set. */
const KEYS: [keys: RegExp, noun: string, test: (value: unknown) => boolean][] = [
  [
    /^(type|pattern|patternFlags|format|id|discriminator|label|help|placeholder|autocomplete|widget|sameAs|exclusive|inclusive)$/,
    'a string',
    isText,
  ],
  [/^(value|length)M(in|ax)$/, 'a number', Number.isFinite],
  [/^(required|optional|allow_none|secret|expanded)$/, 'a boolean', (value) => typeof value === 'boolean'],
  [/^(schema|items|branches|afterChecks)$/, 'a list', Array.isArray],
  [/^(atLeastOne|exactlyOne)$/, 'a list of lists', isLists],
  [/^(selector|messages)$/, 'an object', isDict],
  [/^options$/, 'a list or an object', (value) => typeof value === 'object'],
];

/** The key without which a type means nothing. */
const NEEDS = new Map([
  ['select', 'options'],
  ['multi_select', 'options'],
  ['expandable', 'schema'],
  ['tuple', 'items'],
  ['union', 'branches'],
  ['recursive', 'body'],
]);

/** Throws `SchemaError` at the first malformed part. Returns the body of each recursive descriptor, by id. */
export function checkDescriptors(root: Serialized): Map<unknown, Descriptor> {
  const bodies = new Map<unknown, Descriptor>();
  const references: [unknown, Path][] = [];
  const demand = (holds: unknown, message: string, ...path: Path) => {
    if (!holds) throw new SchemaError(`malformed descriptor: ${message}`, path);
  };

  const checkFields = (fields: readonly Descriptor[], path: Path) => {
    const names = new Set<unknown>();
    fields.forEach((field, index) => {
      check(field, [...path, index]);
      demand(isText(field.name), 'must be a string', ...path, index, 'name');
      demand(names.size < names.add(field.name).size, `"${field.name}" stands twice`, ...path, index, 'name');
    });
  };

  const check = (descriptor: Descriptor, path: Path) => {
    demand(isDict(descriptor), 'must be an object', ...path);
    demand(path.length <= 2 * MAX_DEPTH, 'is cyclic or nested too deeply', ...path);
    for (const key in descriptor) {
      // The usual keys, in their usual state, need no search.
      if (key === 'name' || descriptor[key] === null || descriptor[key] === undefined) continue;
      const [, noun, test] = KEYS.find(([keys]) => keys.test(key)) ?? [];
      if (test && !test(descriptor[key])) demand(false, `must be ${noun}`, ...path, key);
    }
    const { type = '', schema, id, body, pattern } = descriptor;
    const needed = NEEDS.get(type);
    if (needed) demand(descriptor[needed], `a ${type} needs it`, ...path, needed);
    try {
      if (pattern) new RegExp(pattern, descriptor.patternFlags ?? '');
    } catch (error) {
      demand(false, (error as Error).message, ...path, 'pattern');
    }
    if (type === 'ref') references.push([id, path]);
    if (type === 'recursive' && body) bodies.set(id, body);
    if (schema) checkFields(schema, [...path, 'schema']);
    for (const key of ['item', 'key', 'body'] as const) if (descriptor[key]) check(descriptor[key], [...path, key]);
    for (const key of ['items', 'branches'] as const)
      descriptor[key]?.forEach((part, index) => void check(part, [...path, key, index]));
  };

  if (Array.isArray(root)) checkFields(root, []);
  else check(root, []);
  for (const [id, path] of references)
    demand(bodies.has(id), `no recursive descriptor has the id "${id}"`, ...path, 'id');
  return bodies;
}
