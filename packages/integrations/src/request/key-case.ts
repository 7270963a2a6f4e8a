import type { Definition, Path } from '../../../core/src/index.js';
import {
  containersOf,
  getOwn,
  isDict,
  isDictNode,
  itemNodes,
  MAX_DEPTH,
  type Node,
  toNode,
  valueNodes,
} from '../../../core/src/internal.js';

// Only the keys that a schema names are mapped. Those of a record, or inside `Object`, are the user's data.

const camel = (name: string) => name.replace(/(?<=[^_])_([a-z\d])/g, (_, next: string) => next.toUpperCase());

const namesOf = (containers: readonly Node[]) =>
  containers.filter(isDictNode).flatMap(({ keys }) => keys.map(({ name }) => name));

/** Finds the schema's key for a key on the wire. */
export function keyFinder(containers: readonly Node[]): (name: string) => string {
  const names = namesOf(containers);
  const byWire = new Map([
    ...names.map((name) => [camel(name), name] as const),
    ...names.map((name) => [name, name] as const),
  ]);
  return (name) => byWire.get(name) ?? name;
}

function mapKeys(nodes: Node[], value: unknown, toWire: boolean, depth: number): unknown {
  if (typeof value !== 'object' || !value || depth > MAX_DEPTH) return value;
  const [containers] = containersOf(nodes, value);
  if (!containers.length) return value;
  if (Array.isArray(value))
    return value.map((item, index) => mapKeys(itemNodes(containers, index), item, toWire, depth + 1));
  if (!isDict(value)) return value;
  const [names, keyOf] = [namesOf(containers), keyFinder(containers)];
  return Object.fromEntries(
    Object.entries(value).map(([name, item]) => {
      const key = toWire ? name : keyOf(name);
      const renamed = toWire && names.includes(name) ? camel(name) : key;
      // Where both spellings are there, neither may overwrite the other. The schema then sees one as unknown.
      return [
        Object.hasOwn(value, renamed) ? name : renamed,
        mapKeys(valueNodes(containers, key), item, toWire, depth + 1),
      ];
    }),
  );
}

export const fromCamelCase = (root: Node, input: unknown): unknown => mapKeys([root], input, false, 0);

/** A copy of data with the snake_case keys of its schema in camelCase, for a response. */
export const toCamelCase = (schema: Definition, data: unknown): unknown => mapKeys([toNode(schema)], data, true, 0);

/** An error's path in the spelling that the client used, or would have. */
export function wirePath(path: Path, sent: unknown): Path {
  let value = sent;
  return path.map((key) => {
    const spelt = typeof key === 'string' && getOwn(value, key) === undefined ? camel(key) : key;
    value = getOwn(value, spelt);
    return spelt;
  });
}
