import type { Path } from '../../../core/src/index.js';
import { isDict, MAX_DEPTH } from '../../../core/src/internal.js';
import type { Descriptor, Field } from '../descriptor.js';
import type { Bodies } from './accepts.js';
import { asDescriptor } from './field-facts.js';
import { DEMANDS, type Demand, NEEDS } from './key-demands.js';

export interface ReadDescriptors {
  root: Descriptor;
  /** The body of each recursive descriptor, by id. */
  bodies: Bodies;
}

/** Home Assistant's way to arrange fields without nesting their values. */
const isLayout = ({ type, name, flatten, schema }: Descriptor) =>
  Array.isArray(schema) && (flatten === true || (!name && (type === 'grid' || type === 'expandable')));

function patternFault({ pattern, patternFlags }: Descriptor): string | undefined {
  try {
    if (pattern) new RegExp(pattern, patternFlags ?? '');
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

/**
 * Gives a copy of descriptors that the rest of the code can rely on. Each malformed part is reported and then left
 * out, unless `onFault` throws. A key that is `null` counts as not set.
 */
export function readDescriptors(given: unknown, onFault: (message: string, path: Path) => void): ReadDescriptors {
  const bodies = new Map<unknown, Descriptor>();
  const references: [Descriptor, Path][] = [];
  /** A stack, so that well-formed descriptors cost no path each. */
  const path: Path = [];

  function giveUp(message: string): never {
    onFault(message, path);
    throw new TypeError(`No form can be made: a descriptor ${message}.`);
  }

  function drop(descriptor: Descriptor, key: string, message: string): void {
    onFault(message, [...path, key]);
    delete descriptor[key];
  }

  function within<T, Result>(key: string | number, read: (part: T) => Result, part: T): Result {
    path.push(key);
    if (path.length > 2 * MAX_DEPTH) giveUp('is cyclic or nested too deeply');
    const result = read(part);
    path.pop();
    return result;
  }

  const readList = (list: readonly unknown[]) => list.map((each, index) => within(index, readOne, each));

  function readFields(list: readonly unknown[]): Field[] {
    const fields = new Map<string, Field>();
    readList(list).forEach((descriptor, index) => {
      for (const field of (isLayout(descriptor) ? descriptor.schema : [descriptor]) as Field[]) {
        if (typeof field.name !== 'string') onFault('must be a string', [...path, index, 'name']);
        else if (fields.has(field.name)) onFault(`"${field.name}" stands twice`, [...path, index, 'name']);
        else fields.set(field.name, field);
      }
    });
    return [...fields.values()];
  }

  const readers = { one: readOne, list: readList, fields: readFields };

  function readKey(descriptor: Descriptor, key: string, [noun, test, parts]: Demand): void {
    const value = descriptor[key];
    if (value === null || value === undefined) delete descriptor[key];
    else if (!test(value)) drop(descriptor, key, `must be ${noun}`);
    // The test has made sure of a list where one is read.
    else if (parts) descriptor[key] = within<unknown[], unknown>(key, readers[parts], value as unknown[]);
  }

  function readOne(described: unknown): Descriptor {
    if (!isDict(described)) onFault('must be an object', path);
    const descriptor: Descriptor = isDict(described) ? { ...described } : {};
    for (const key in descriptor) {
      const demand = DEMANDS.get(key);
      if (demand) readKey(descriptor, key, demand);
    }
    if (descriptor.type === 'grid' && descriptor.name)
      Object.assign(descriptor, { type: 'expandable', required: true });
    const { type = '', id, body } = descriptor;
    const needed = NEEDS.get(type);
    if (needed && !descriptor[needed]) {
      onFault(`a ${type} needs it`, [...path, needed]);
      delete descriptor.type;
    }
    const badPattern = patternFault(descriptor);
    if (badPattern) drop(descriptor, 'pattern', badPattern);
    if (type === 'ref') references.push([descriptor, [...path]]);
    if (type === 'recursive' && body) bodies.set(id, body);
    return descriptor;
  }

  if (!Array.isArray(given) && !isDict(given)) giveUp('must be an object');
  const root = Array.isArray(given) ? asDescriptor(readFields(given)) : readOne(given);
  for (const [descriptor, at] of references.filter(([{ id }]) => !bodies.has(id))) {
    onFault(`no recursive descriptor has the id "${descriptor.id}"`, [...at, 'id']);
    delete descriptor.type;
  }
  return { root, bodies };
}
