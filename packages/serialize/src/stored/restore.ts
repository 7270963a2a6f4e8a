// Puts back into an answer what the form could not change: read-only values, and keys that it never got.

import type { Path } from '../../../core/src/index.js';
import {
  containersOf,
  type Dict,
  type DictNode,
  fresh,
  getOwn,
  isDict,
  isDictNode,
  itemNodes,
  type Key,
  MAX_DEPTH,
  type Node,
  setOwn,
} from '../../../core/src/internal.js';
import { ORIGIN } from '../read/field-facts.js';
import { dictsFor, keysNamed, mayBeIgnored, nodesOfKey, readOnlyKeys, unseenKeys } from './reach.js';

/** A stored object, and the dicts that may apply to it. */
interface Origin {
  value: Dict;
  dicts: DictNode[];
}

/** The stored object that an answer's `$origin` names, if the same dict applies to both. */
function originNamed(root: Node, stored: unknown, reference: unknown, dicts: DictNode[]): Origin | undefined {
  let path: unknown;
  try {
    path = JSON.parse(`${reference}`);
  } catch {
    return undefined;
  }
  if (!Array.isArray(path) || path.length > MAX_DEPTH) return undefined;
  let [nodes, value] = [[root], stored];
  for (const step of path as Path) {
    const [containers] = containersOf(nodes, value);
    nodes = Array.isArray(value) ? itemNodes(containers, Number(step)) : nodesOfKey(dictsFor(nodes, value), `${step}`);
    value = getOwn(value, `${step}`);
  }
  const own = dictsFor(nodes, value);
  return isDict(value) && own.some((dict) => dicts.includes(dict)) ? { value, dicts: own } : undefined;
}

/** Finds the stored row for one that names none, as from an older form: by its read-only values, or by all its others. */
function rowFinder(nodes: Node[], stored: unknown): (row: unknown) => unknown {
  const printsOf = (row: unknown) => {
    const dicts = isDict(row) ? dictsFor(nodes, row) : [];
    const fixed = readOnlyKeys(dicts);
    const others = dicts.flatMap(({ keys }) => keys.filter((key) => !fixed.includes(key)));
    return [fixed, others].flatMap((keys) => {
      const entries = keys.map(({ name }) => [name, getOwn(row, name)]).filter(([, value]) => value !== undefined);
      return entries.length ? [JSON.stringify(entries)] : [];
    });
  };
  const rows = new Map<string, unknown[]>();
  for (const row of Array.isArray(stored) ? stored : []) {
    for (const print of printsOf(row)) {
      const same = rows.get(print);
      if (same) same.push(row);
      else rows.set(print, [row]);
    }
  }
  return (row) => {
    if (!rows.size || getOwn(row, ORIGIN) !== undefined) return undefined;
    return printsOf(row)
      .map((print) => rows.get(print))
      .find((same) => same?.length === 1)?.[0];
  };
}

/** The value of a read-only key. Where the server has none and cannot do without, the one that was sent must do. */
function ownValue({ name, required, fallback, options }: Key, origin: unknown, sent: unknown): unknown {
  const stored = getOwn(origin, name);
  const own = stored === undefined ? getOwn(options.description, 'suggested_value') : stored;
  if (own !== undefined || !required) return fresh(own);
  return fallback === undefined ? sent : fresh(fallback);
}

interface Level {
  depth: number;
  /** Inside a field that the schema may ignore. */
  isLoose: boolean;
}

/** Which of the stored keys that have no field are put back. */
export type Unseen = 'all' | 'nested' | 'none';

/**
 * Completes the answer to a form that was made with `suggested: stored` and `marksOrigins`. With `keepsSections`, a
 * section that was emptied, and so left out, stays for the sake of its keys without a field.
 */
export function restoreStored(
  root: Node,
  answer: unknown,
  stored: unknown,
  unseen: Unseen,
  keepsSections = false,
): unknown {
  /** A stored object goes to one place only, so that no row can be copied with what it hides. */
  const taken = new Set<unknown>();

  const keptNames: Names = (dicts, value, nodes) => [
    ...readOnlyKeys(dicts).map(({ name }) => name),
    ...(keepsSections && !nodes.some(mayBeIgnored) ? unseenKeys(dicts, value) : []),
  ];

  function restoreDict(nodes: Node[], given: Dict, atSamePlace: unknown, level: Level): Dict {
    const [, isSingle] = containersOf(nodes, given);
    const dicts = dictsFor(nodes, given);
    const { [ORIGIN]: reference, ...output } = given;
    const named = reference === undefined ? undefined : originNamed(root, stored, reference, dicts);
    const found = named?.value ?? atSamePlace;
    const origin = isDict(found) && !taken.has(found) ? found : undefined;
    taken.add(origin);
    // Among alternatives, what stood at the same place may have been another branch.
    const isSame = !!named || isSingle;

    for (const name of new Set([...Object.keys(output), ...(isSingle ? Object.keys(origin ?? {}) : [])])) {
      const inner = nodesOfKey(dicts, name);
      const sent = getOwn(output, name);
      // Leaving a section out does not remove what the form could not change in it. Leaving a row out does.
      const isLeftOut = sent === undefined && holdsAny(fieldNodes(dicts, name), getOwn(origin, name), keptNames);
      // Where nothing is stored, the form has shown the default.
      const before =
        getOwn(origin, name) ?? (typeof sent === 'object' ? fresh(keysNamed(dicts, name)[0]?.fallback) : undefined);
      const value = visit(inner, isLeftOut ? {} : sent, before, level);
      if (value !== undefined) setOwn(output, name, value);
    }
    for (const key of readOnlyKeys(dicts)) {
      const sent = getOwn(output, key.name);
      if (sent === undefined && !isSingle && !(isSame && getOwn(origin, key.name) !== undefined)) continue;
      const value = ownValue(key, origin, sent);
      if (value === undefined) delete output[key.name];
      else setOwn(output, key.name, value);
    }
    if (origin && isSame && (unseen === 'all' || (unseen === 'nested' && level.depth > 1))) {
      for (const name of unseenKeys(named?.dicts ?? dicts, origin, level.isLoose)) {
        if (getOwn(output, name) === undefined && unseenKeys(dicts, { [name]: origin[name] }, level.isLoose).length)
          setOwn(output, name, fresh(origin[name]));
      }
    }
    return output;
  }

  function visit(nodes: Node[], given: unknown, atSamePlace: unknown, outer: Level): unknown {
    const level = { depth: outer.depth + 1, isLoose: outer.isLoose || nodes.some(mayBeIgnored) };
    if (typeof given !== 'object' || !given || outer.depth > MAX_DEPTH) return given;
    const [containers] = containersOf(nodes, given);
    if (isDict(given)) return containers.some(isDictNode) ? restoreDict(nodes, given, atSamePlace, level) : given;
    if (!Array.isArray(given) || !containers.length) return given;
    const isTuple = containers.every(({ kind }) => kind === 'exact_sequence');
    // A form that names the origin of one row names that of each row which has anything to get back.
    const namesOrigins = given.some((item) => getOwn(item, ORIGIN) !== undefined);
    const findRow = rowFinder(itemNodes(containers, 0), isTuple || namesOrigins ? [] : atSamePlace);
    return given.map((item, index) => {
      const before = isTuple || Array.isArray(item) ? getOwn(atSamePlace, index) : findRow(item);
      return visit(itemNodes(containers, index), item, before, level);
    });
  }

  return visit([root], answer, stored, { depth: 0, isLoose: false });
}

const fieldNodes = (dicts: DictNode[], name: string) => keysNamed(dicts, name).map(({ node }) => node);

type Names = (dicts: DictNode[], stored: Dict, nodes: Node[]) => string[];

/** Whether a stored section, or one inside it, has a value under one of these names. */
function holdsAny(nodes: Node[], stored: unknown, namesOf: Names): boolean {
  const [containers, isSingle] = containersOf(nodes, stored);
  const dicts = containers.filter(isDictNode);
  if (!isSingle || !isDict(stored) || !dicts.some(({ keys }) => keys.length)) return false;
  return (
    namesOf(dicts, stored, nodes).some((name) => getOwn(stored, name) !== undefined) ||
    Object.entries(stored).some(([name, value]) => holdsAny(fieldNodes(dicts, name), value, namesOf))
  );
}
