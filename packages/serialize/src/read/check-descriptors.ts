import { MAX_DEPTH } from '../../../core/src/engine/node.js';
import { type Path, SchemaError } from '../../../core/src/errors/invalid.js';
import { isDict } from '../../../core/src/values/shape.js';
import type { Descriptor, Serialized } from '../descriptor.js';

const isText = (value: unknown) => typeof value === 'string';
const isLists = (value: unknown) => Array.isArray(value) && value.every(Array.isArray);

const isOptions = (value: unknown) =>
  isDict(value) || (Array.isArray(value) && value.every((each) => !isDict(each) || 'value' in each));

type Demand = [noun: string, test: (value: unknown) => boolean];

const demanding = (keys: string, ...demand: Demand) => keys.split(' ').map((key) => [key, demand] as const);

/** What each known key must hold. `null` counts as not set. */
const KEYS = new Map([
  ...demanding(
    'type pattern patternFlags format id discriminator label help placeholder autocomplete widget sameAs exclusive inclusive',
    'a string',
    isText,
  ),
  ...demanding('valueMin valueMax lengthMin lengthMax', 'a number', Number.isFinite),
  ...demanding('required optional allow_none secret expanded', 'a boolean', (value) => typeof value === 'boolean'),
  ...demanding('schema items branches afterChecks', 'a list', Array.isArray),
  ...demanding('atLeastOne exactlyOne', 'a list of lists', isLists),
  ...demanding('selector messages', 'an object', isDict),
  ...demanding('options', 'a list of options or an object', isOptions),
]);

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
  /** A stack, so that well-formed descriptors cost no path each. */
  const path: Path = [];
  const fault = (message: string, ...keys: Path) =>
    new SchemaError(`malformed descriptor: ${message}`, [...path, ...keys]);

  const within = <T>(key: string | number, checkPart: (part: T) => void, part: T) => {
    path.push(key);
    checkPart(part);
    path.pop();
  };

  const checkList = (descriptors: readonly Descriptor[]) => {
    for (let index = 0; index < descriptors.length; index++) within(index, check, descriptors[index] as Descriptor);
  };

  const checkFields = (fields: readonly Descriptor[]) => {
    checkList(fields);
    const names = new Set<unknown>();
    fields.forEach(({ name }, index) => {
      if (!isText(name)) throw fault('must be a string', index, 'name');
      if (names.size === names.add(name).size) throw fault(`"${name}" stands twice`, index, 'name');
    });
  };

  const check = (descriptor: Descriptor) => {
    if (!isDict(descriptor as unknown)) throw fault('must be an object');
    if (path.length > 2 * MAX_DEPTH) throw fault('is cyclic or nested too deeply');
    for (const key in descriptor) {
      const demand = KEYS.get(key);
      const value = descriptor[key];
      if (value === null || value === undefined) continue;
      if (demand && !demand[1](value)) throw fault(`must be ${demand[0]}`, key);
      if (key === 'schema') within(key, checkFields, value as Descriptor[]);
      if (key === 'items' || key === 'branches') within(key, checkList, value as Descriptor[]);
      if (key === 'item' || key === 'key' || key === 'body') within(key, check, value as Descriptor);
    }
    const { type = '', id, body, pattern } = descriptor;
    const needed = NEEDS.get(type);
    if (needed && !descriptor[needed]) throw fault(`a ${type} needs it`, needed);
    try {
      if (pattern) new RegExp(pattern, descriptor.patternFlags ?? '');
    } catch (error) {
      throw fault((error as Error).message, 'pattern');
    }
    if (type === 'ref') references.push([id, [...path]]);
    if (type === 'recursive' && body) bodies.set(id, body);
  };

  if (Array.isArray(root)) checkFields(root);
  else check(root);
  for (const [id, at] of references)
    if (!bodies.has(id)) throw fault(`no recursive descriptor has the id "${id}"`, ...at, 'id');
  return bodies;
}
