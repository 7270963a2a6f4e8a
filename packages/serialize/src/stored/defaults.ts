// The defaults that a form has shown, and that come back in its answer.
import type { Path } from '../../../core/src/index.js';
import {
  containersOf,
  type DictNode,
  fresh,
  getOwn,
  isDict,
  isEmptyDict,
  isEqual,
  itemNodes,
  type Key,
  type Node,
} from '../../../core/src/internal.js';
import { dictsFor, keysNamed, nodesAt, nodesOfKey, notesOf } from './reach.js';

const notedDefaults = new WeakMap<Key, unknown[]>();

/** A key has a default in each branch, and in each of its cases. */
function defaultsOf(keys: readonly Key[]): unknown[] {
  return keys.flatMap((key) => {
    const noted = notedDefaults.get(key) ?? nodesAt([key.node]).map((each) => notesOf(each).default);
    notedDefaults.set(key, noted);
    return [fresh(key.fallback), ...noted].filter((fallback) => fallback !== undefined);
  });
}

/** How many of the plain values in one value stand at the same place in another. */
function sharedCount(value: unknown, other: unknown): number {
  if (typeof value !== 'object' || !value) return Number(value === other);
  const own = Number(isEqual(value, other));
  return Object.entries(value).reduce((sum, [key, item]) => sum + sharedCount(item, getOwn(other, key)), own);
}

/** The default that a form has most likely started a value with. */
export const defaultBehind = (keys: readonly Key[], sent: unknown): unknown =>
  defaultsOf(keys).sort((a, b) => sharedCount(b, sent) - sharedCount(a, sent))[0];

/** Whether a key's value is its default, or a section of nothing but defaults. */
function isOnlyDefaults(dicts: readonly DictNode[], name: string, value: unknown): boolean {
  if (defaultsOf(keysNamed(dicts, name)).some((fallback) => isEqual(fallback, value))) return true;
  if (!isDict(value) || isEmptyDict(value)) return false;
  const inner = dictsFor(nodesOfKey(dicts, name), value);
  return Object.entries(value).every(([key, item]) => isOnlyDefaults(inner, key, item));
}

/** Takes out of the objects along a path and at its end, in place, each key that `stored` lacks and that holds its default. */
export function dropAddedDefaults(root: Node, answer: unknown, stored: unknown, path: Path): void {
  let [nodes, value, before] = [[root], answer, stored];
  for (const step of [...path, undefined]) {
    const dicts = dictsFor(nodes, value);
    if (isDict(value)) {
      for (const [name, item] of Object.entries(value))
        if (getOwn(before, name) === undefined && isOnlyDefaults(dicts, name, item)) delete value[name];
    }
    if (step === undefined) return;
    nodes = Array.isArray(value)
      ? itemNodes(containersOf(nodes, value)[0], Number(step))
      : nodesOfKey(dicts, `${step}`);
    [value, before] = [getOwn(value, step), getOwn(before, step)];
  }
}
