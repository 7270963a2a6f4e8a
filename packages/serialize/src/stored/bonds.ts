// A stored secret with `dependsOn` is bound to those siblings: it goes only where they are what they were.
import type { Path } from '../../../core/src/index.js';
import {
  childrenOf,
  containersOf,
  type DictNode,
  fresh,
  getOwn,
  holds,
  isContainer,
  isDict,
  isEqual,
  itemNodes,
  type Key,
  type Node,
  validate,
} from '../../../core/src/internal.js';
import { asJson } from './as-json.js';
import { prune } from './prune.js';
import { dictsFor, keysNamed, nodesOfKey, notesOf } from './reach.js';

/** Where a secret stands in some data. */
export interface Spot {
  data: unknown;
  path: Path;
}

/** A sibling of the secret, or of the section or list that it is in. */
interface Bond {
  name: string;
  dicts: DictNode[];
  /** How many steps above the secret their object is. */
  height: number;
}

/** What the cases of a value, or an item, say they depend on. They have no marker to say it. */
function notedDependencies(nodes: readonly Node[]): string[] {
  const found = new Set(nodes);
  for (const node of found) if (!isContainer(node)) for (const child of childrenOf(node)) found.add(child);
  return [...found].flatMap((node) => (notesOf(node).dependsOn as string[] | undefined) ?? []);
}

/** A secret and its confirmation hold the same value, so what binds one binds both. */
function keysAlike(dicts: DictNode[], name: string): Key[] {
  const all = dicts.flatMap(({ keys }) => keys);
  const alike = new Set(keysNamed(dicts, name));
  for (const key of alike)
    for (const other of all)
      if (other.name === key.options.sameAs || other.options.sameAs === key.name) alike.add(other);
  return [...alike];
}

function bondsOf(root: Node, { data, path }: Spot): Bond[] {
  const bonds: Bond[] = [];
  /** Those of a field that is no secret itself. They count only if the secret is one of its rows. */
  let ofRows: Bond[] = [];
  let holder: Omit<Bond, 'name'> = { dicts: [], height: 0 };
  let [nodes, value] = [[root], data];
  for (const [depth, step] of path.entries()) {
    const dicts = typeof step === 'number' ? [] : dictsFor(nodes, value);
    const keys = keysAlike(dicts, `${step}`);
    nodes = typeof step === 'number' ? itemNodes(containersOf(nodes, value)[0], step) : nodesOfKey(dicts, step);
    value = getOwn(value, step);
    if (dicts.some((dict) => dict.keys.length)) holder = { dicts, height: path.length - depth };
    if (keys.length) ofRows = [];
    const names = [...keys.flatMap(({ options }) => options.dependsOn ?? []), ...notedDependencies(nodes)];
    (keys.some(({ options }) => options.secret) ? bonds : ofRows).push(...names.map((name) => ({ ...holder, name })));
  }
  return [...bonds, ...ofRows];
}

/** A form does not tell a blank from an absent value. */
function withoutBlanks(value: unknown): unknown {
  if (Array.isArray(value)) return value.length ? value.map(withoutBlanks) : undefined;
  if (!isDict(value)) return value === null || value === '' ? undefined : value;
  const entries = Object.entries(value).map(([name, inner]) => [name, withoutBlanks(inner)] as const);
  const kept = entries.filter(([, inner]) => inner !== undefined);
  return kept.length ? Object.fromEntries(kept) : undefined;
}

/** What a key makes of a value. Where it refuses it, or cannot say at once, that is the value itself. */
function outputOf({ node }: Key, value: unknown): unknown {
  try {
    const result = value === undefined ? undefined : validate(node, fresh(value));
    return result?.success ? result.data : value;
  } catch {
    return value;
  }
}

/** A key's value in an object, with its default. A hidden key has none, whatever is given. */
function valueIn(object: unknown, key: Key, dicts: DictNode[]): unknown {
  const read = (name: string) => {
    const [other] = keysNamed(
      dicts.filter(({ keys }) => keys.includes(key)),
      name,
    );
    return other && outputOf(other, valueIn(object, other, dicts));
  };
  if (!holds(key.options.visible ?? true, read)) return undefined;
  const given = getOwn(object, key.name);
  return given === undefined ? fresh(key.fallback) : given;
}

function isUnchanged({ name, dicts, height }: Bond, now: Spot, then: Spot): boolean {
  const [answer, stored] = [now, then].map(({ data, path }) => path.slice(0, -height).reduce(getOwn, data));
  const keys = keysNamed(dicts, name);
  // A name that leads nowhere is a mistake, which must not set the secret free.
  if (!keys.length) return false;
  return keys.every((key) => {
    const plain = (value: unknown) => (value === undefined ? value : withoutBlanks(prune(key.node, asJson(value))));
    const given = valueIn(answer, key, dicts);
    const suggested =
      getOwn(stored, name) === undefined ? getOwn(key.options.description, 'suggested_value') : undefined;
    const before = suggested ?? valueIn(stored, key, dicts);
    if (isEqual(plain(given), plain(before))) return true;
    // What is stored may be an input, as after Back, or an output.
    const output = outputOf(key, given);
    return [before, outputOf(key, before)].some((each) => isEqual(each, output));
  });
}

/** Whether all that a secret depends on is the same at its place in an answer as where it was stored. */
export const keepsBonds = (root: Node, now: Spot, then: Spot): boolean =>
  [...bondsOf(root, now), ...bondsOf(root, then)].every((bond) => isUnchanged(bond, now, then));
