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
import { withKey } from './revise.js';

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

/**
 * An answer without the keys that `stored` lacks and that hold their defaults, in the objects along a path and at its
 * end. Parts that lose nothing are not copied.
 */
export function withoutAddedDefaults(nodes: Node[], answer: unknown, stored: unknown, [step, ...rest]: Path): unknown {
  const further = (inner: Node[], at: string | number) =>
    withoutAddedDefaults(inner, getOwn(answer, at), getOwn(stored, at), rest);
  if (Array.isArray(answer) && step !== undefined) {
    const row = further(itemNodes(containersOf(nodes, answer)[0], Number(step)), step);
    return row === answer[Number(step)] ? answer : answer.with(Number(step), row);
  }
  if (!isDict(answer)) return answer;
  const dicts = dictsFor(nodes, answer);
  let output = answer;
  for (const [name, item] of Object.entries(answer)) {
    if (getOwn(stored, name) === undefined && isOnlyDefaults(dicts, name, item))
      output = withKey(answer, output, name, undefined);
    else if (name === step) output = withKey(answer, output, name, further(nodesOfKey(dicts, name), name));
  }
  return output;
}
