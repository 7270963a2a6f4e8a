// The difference between two JSON values, which keeps the order of keys. docs/stored-format.md has its stored form.
import { getOwn, isPlainObject } from '../../../core/src/internal.js';

/** Null says that nothing differs. `head` and `tail` count what stays at the ends of a text or list. */
export type Delta =
  | null
  | { value: unknown }
  | { head: number; text: string; tail: number }
  | { length: number; items: [index: number, Delta][]; tail: number }
  | { keys: [key: string, Delta][]; without: string[]; order?: string[] };

/** A shorter text is as small as its delta. */
const MIN_TEXT_LENGTH = 64;

const keysOf = (object: object) => Object.keys(object).filter((key) => getOwn(object, key) !== undefined);

const isSame = (a: unknown, b: unknown) => a === b || JSON.stringify(a) === JSON.stringify(b);

function commonTail(from: ArrayLike<unknown>, to: ArrayLike<unknown>, most: number): number {
  let tail = 0;
  while (tail < most && isSame(from[from.length - 1 - tail], to[to.length - 1 - tail])) tail++;
  return tail;
}

function textDelta(from: string, to: string): Delta {
  const most = Math.min(from.length, to.length);
  let head = 0;
  while (head < most && from[head] === to[head]) head++;
  const tail = commonTail(from, to, most - head);
  return { head, text: to.slice(head, to.length - tail), tail };
}

/** Items are paired from the front, but for those at the end that an insertion has only moved. */
function listDelta(from: unknown[], to: unknown[]): Delta {
  const isResized = from.length !== to.length;
  const tail = isResized ? commonTail(from, to, Math.min(from.length, to.length)) : 0;
  const length = to.length - tail;
  const items: [number, Delta][] = [];
  for (let index = 0; index < length; index++) {
    const delta = deltaOf(from[index], to[index]);
    if (delta) items.push([index, delta]);
  }
  return isResized || items.length ? { length, items, tail } : null;
}

/** The keys that stay, and then the new ones. */
const plainOrder = (from: object, changed: [string, Delta][], without: ReadonlySet<string>) => [
  ...new Set([...keysOf(from).filter((key) => !without.has(key)), ...changed.map(([key]) => key)]),
];

function objectDelta(from: object, to: object): Delta {
  const order = keysOf(to);
  const keys = order.flatMap((key): [string, Delta][] => {
    const delta = deltaOf(getOwn(from, key), getOwn(to, key));
    return delta ? [[key, delta]] : [];
  });
  const without = keysOf(from).filter((key) => getOwn(to, key) === undefined);
  const isReordered = plainOrder(from, keys, new Set(without)).some((key, at) => key !== order[at]);
  if (isReordered) return { keys, without, order };
  return keys.length || without.length ? { keys, without } : null;
}

export function deltaOf(from: unknown, to: unknown): Delta {
  if (from === to) return null;
  if (typeof from === 'string' && typeof to === 'string' && to.length >= MIN_TEXT_LENGTH) return textDelta(from, to);
  if (Array.isArray(from) && Array.isArray(to)) return listDelta(from, to);
  return isPlainObject(from) && isPlainObject(to) ? objectDelta(from, to) : { value: to };
}

/** The value that the delta leads to. It shares with `from` all that has not changed. */
export function withDelta(from: unknown, delta: Delta): unknown {
  if (!delta) return from;
  if ('value' in delta) return delta.value;
  // The kind of a delta says what it was made from.
  if ('text' in delta) {
    const text = from as string;
    return text.slice(0, delta.head) + delta.text + text.slice(text.length - delta.tail);
  }
  if ('items' in delta) {
    const list = from as unknown[];
    const front = list.slice(0, delta.length);
    for (const [index, inner] of delta.items) front[index] = withDelta(list[index], inner);
    return front.concat(list.slice(list.length - delta.tail));
  }
  const changed = new Map(delta.keys);
  const order = delta.order ?? plainOrder(from as object, delta.keys, new Set(delta.without));
  return Object.fromEntries(order.map((key) => [key, withDelta(getOwn(from, key), changed.get(key) ?? null)]));
}
