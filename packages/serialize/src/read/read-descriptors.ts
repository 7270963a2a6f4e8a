import type { Path } from '../../../core/src/index.js';
import { isDict, MAX_DEPTH } from '../../../core/src/internal.js';
import type { Descriptor, Field } from '../descriptor.js';
import type { Bodies } from './accepts.js';
import { asDescriptor } from './field-facts.js';
import { DEMANDS, NEEDS } from './key-demands.js';

export interface ReadDescriptors {
  root: Descriptor;
  /** The body of each recursive descriptor, by id. */
  bodies: Bodies;
}

/** Home Assistant's way to arrange fields without nesting their values. */
const isLayout = ({ type, name, flatten, schema }: Descriptor) =>
  Array.isArray(schema) && (flatten === true || (!name && (type === 'grid' || type === 'expandable')));

export function patternFault({ pattern, patternFlags }: Descriptor): string | undefined {
  try {
    if (pattern) new RegExp(pattern, patternFlags ?? '');
    return undefined;
  } catch (error) {
    return (error as Error).message;
  }
}

/** Hears of a malformed part. Where the path ends at a key, `holder` is the descriptor that has or lacks it. */
export type OnFault = (path: Path, holder?: Descriptor) => void;

/** A descriptor takes two steps of a path for each level of its value. */
export const MAX_PATH = 2 * MAX_DEPTH;

/**
 * Gives a copy of descriptors that the rest of the code can rely on. Each malformed part is reported and then left
 * out, unless `onFault` throws. A key that is `null` counts as not set.
 */
export function readDescriptors(given: unknown, onFault: OnFault, demands = DEMANDS): ReadDescriptors {
  const bodies = new Map<unknown, Descriptor>();
  const references: [Descriptor, Path][] = [];
  /** A stack, so that well-formed descriptors cost no path each. */
  const path: Path = [];

  function giveUp(): never {
    onFault(path);
    throw new TypeError('No form can be made: a descriptor is no object, is cyclic or is nested too deeply.');
  }

  function drop(descriptor: Descriptor, key: string, blamed = key): void {
    onFault([...path, blamed], descriptor);
    delete descriptor[key];
  }

  function within<Result>(key: string | number, read: (part: unknown) => Result, part: unknown): Result {
    path.push(key);
    if (path.length > MAX_PATH) giveUp();
    const result = read(part);
    path.pop();
    return result;
  }

  /** The key's demand has made sure of a list. */
  const readList = (list: unknown) => (list as unknown[]).map((each, index) => within(index, readOne, each));

  function readFields(list: unknown): Field[] {
    const fields = new Map<string, Field>();
    readList(list).forEach((descriptor, index) => {
      for (const field of (isLayout(descriptor) ? descriptor.schema : [descriptor]) as Field[]) {
        if (typeof field.name !== 'string' || fields.has(field.name)) onFault([...path, index, 'name'], field);
        else fields.set(field.name, field);
      }
    });
    return [...fields.values()];
  }

  /** How to read each key that holds further descriptors. */
  const readers: Record<string, (parts: unknown) => unknown> = {
    item: readOne,
    key: readOne,
    body: readOne,
    rest: readOne,
    root: readOne,
    not: readOne,
    items: readList,
    branches: readList,
    cases: readList,
    schema: readFields,
  };

  function readOne(described: unknown): Descriptor {
    if (!isDict(described)) onFault(path);
    const descriptor: Descriptor = isDict(described) ? { ...described } : {};
    for (const key in descriptor) {
      const meetsDemand = demands.get(key);
      if (!meetsDemand) continue;
      const value = descriptor[key];
      if (value === null || value === undefined) delete descriptor[key];
      else if (!meetsDemand(value)) drop(descriptor, key);
      else if (readers[key]) descriptor[key] = within(key, readers[key], value);
    }
    if (descriptor.type === 'grid' && descriptor.name)
      Object.assign(descriptor, { type: 'expandable', required: true });
    const { type = '', id, body } = descriptor;
    const needed = NEEDS.get(type);
    if (needed && !descriptor[needed]) drop(descriptor, 'type', needed);
    if (patternFault(descriptor)) drop(descriptor, 'pattern');
    if (type === 'ref') references.push([descriptor, [...path, 'id']]);
    if (type === 'recursive' && body) bodies.set(id, body);
    return descriptor;
  }

  if (!Array.isArray(given) && !isDict(given)) giveUp();
  const root = Array.isArray(given) ? asDescriptor(readFields(given)) : readOne(given);
  for (const [descriptor, at] of references.filter(([{ id }]) => !bodies.has(id))) {
    onFault(at, descriptor);
    delete descriptor.type;
  }
  return { root, bodies };
}
