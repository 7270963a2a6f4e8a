// Puts back into an answer what the form could not change: read-only values, and keys that it never got.

import {
  containersOf,
  type Dict,
  type DictNode,
  fresh,
  getOwn,
  isDict,
  isDictNode,
  isEmptyDict,
  type Key,
  MAX_DEPTH,
  type Node,
} from '../../../core/src/internal.js';
import { ORIGIN } from '../read/field-facts.js';
import { collectSecrets } from '../secrets.js';
import { defaultBehind } from './defaults.js';
import { keysNamed, mayBeIgnored, readOnlyKeys, unseenKeys } from './reach.js';
import { withItems, withKey } from './revise.js';
import { type Fit, onceEach, Site } from './sites.js';

/** A stored object, and the dicts that may apply to it. */
interface Origin {
  value: Dict;
  dicts: DictNode[];
}

/** The stored object that an answer's `$origin` names, if the same dict applies to both. */
function originNamed(root: Site, stored: unknown, reference: unknown, dicts: DictNode[]): Origin | undefined {
  let path: unknown;
  try {
    path = JSON.parse(`${reference}`);
  } catch {
    return undefined;
  }
  if (!Array.isArray(path) || path.length > MAX_DEPTH) return undefined;
  let [site, value] = [root, stored];
  for (const step of path) {
    if (typeof step !== 'string' && typeof step !== 'number') return undefined;
    const inner = getOwn(value, step);
    if (typeof inner !== 'object') return undefined;
    site = Array.isArray(value) ? site.fit(value).item(Number(step)) : site.fit(value).key(`${step}`);
    value = inner;
  }
  const own = site.fit(value).dicts;
  return isDict(value) && own.some((dict) => dicts.includes(dict)) ? { value, dicts: own } : undefined;
}

/** The two sets of keys by which a row may be known. */
const marksOfRow = onceEach(({ dicts, readOnly }: Fit) => [
  readOnly,
  dicts.flatMap(({ keys }) => keys.filter((key) => !readOnly.includes(key))),
]);

/** A form gives the keys of a default in the order of its fields. */
const inKeyOrder = (_: string, value: unknown) =>
  isDict(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;

/** Finds the stored row for one that names none, as from an older form: by its read-only values, or by all its others. */
function rowFinder(site: Site, stored: unknown): (row: unknown) => unknown {
  const printsOf = (row: unknown) => {
    const prints: string[] = [];
    for (const keys of isDict(row) ? marksOfRow(site.fit(row)) : []) {
      const entries = keys.map(({ name }) => [name, getOwn(row, name)]).filter(([, value]) => value !== undefined);
      if (entries.length) prints.push(JSON.stringify(entries, inKeyOrder));
    }
    return prints;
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
    if (!rows.size || isEmptyDict(row) || getOwn(row, ORIGIN) !== undefined) return undefined;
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
 * section that was emptied, and so left out, stays for the sake of its keys without a field. Parts of the answer that
 * need nothing are not copied.
 */
export function restoreStored(
  root: Node,
  answer: unknown,
  stored: unknown,
  unseen: Unseen,
  keepsSections = false,
): unknown {
  const rootSite = new Site([root]);
  /** A stored object goes to one place only, so that no row can be copied with what it hides. */
  const taken = new Set<unknown>();

  let secrets: Set<unknown> | undefined;
  /** A list or an object that is a secret has come back as it was stored, and its rows name no origin. */
  function isWholeSecret(given: object): boolean {
    secrets ??= new Set([...collectSecrets(root, stored).values()].map(([, secret]) => secret));
    return secrets.has(given);
  }

  const keptNames: Names = (dicts, value, nodes) => [
    ...readOnlyKeys(dicts).map(({ name }) => name),
    ...(keepsSections && !nodes.some(mayBeIgnored) ? unseenKeys(dicts, value) : []),
  ];

  function restoreDict(fit: Fit, given: Dict, atSamePlace: unknown, level: Level): Dict {
    const { isSingle, dicts } = fit;
    const reference = getOwn(given, ORIGIN);
    let output = withKey(given, given, ORIGIN, undefined);
    const named = reference === undefined ? undefined : originNamed(rootSite, stored, reference, dicts);
    const found = named?.value ?? atSamePlace;
    const origin = isDict(found) && !taken.has(found) ? found : undefined;
    if (origin) taken.add(origin);
    // Among alternatives, what stood at the same place may have been another branch.
    const isSame = !!named || isSingle;

    const names = origin && isSingle ? new Set([...Object.keys(output), ...Object.keys(origin)]) : Object.keys(output);
    for (const name of names) {
      const sent = getOwn(output, name);
      // Leaving a section out does not remove what the form could not change in it. Leaving a row out does.
      const isLeftOut = sent === undefined && holdsAny(fieldNodes(dicts, name), getOwn(origin, name), keptNames);
      if (typeof sent !== 'object' && !isLeftOut) continue;
      // Where nothing is stored, the form has shown the default.
      const before = getOwn(origin, name) ?? defaultBehind(fit.fields.get(name) ?? [], sent);
      output = withKey(given, output, name, visit(fit.key(name), isLeftOut ? {} : sent, before, level));
    }
    for (const key of fit.readOnly) {
      const sent = getOwn(output, key.name);
      if (sent === undefined && !isSingle && !(isSame && getOwn(origin, key.name) !== undefined)) continue;
      output = withKey(given, output, key.name, ownValue(key, origin, sent));
    }
    if (origin && isSame && (unseen === 'all' || (unseen === 'nested' && level.depth > 1))) {
      for (const name of unseenKeys(named?.dicts ?? dicts, origin, level.isLoose)) {
        if (getOwn(output, name) === undefined && unseenKeys(dicts, { [name]: origin[name] }, level.isLoose).length)
          output = withKey(given, output, name, fresh(origin[name]));
      }
    }
    return output;
  }

  function restoreList(fit: Fit, given: unknown[], atSamePlace: unknown, level: Level): unknown[] {
    const isTuple = fit.containers.every(({ kind }) => kind === 'exact_sequence');
    // A form that names the origin of one row names that of each row which has anything to get back.
    const needsFinding =
      !isTuple && Array.isArray(atSamePlace) && given.every((item) => getOwn(item, ORIGIN) === undefined);
    const findRow = rowFinder(fit.item(0), needsFinding ? atSamePlace : []);
    return withItems(given, (item, index) => {
      const before = isTuple || Array.isArray(item) ? getOwn(atSamePlace, index) : findRow(item);
      return visit(fit.item(index), item, before, level);
    });
  }

  function visit(site: Site, given: unknown, atSamePlace: unknown, outer: Level): unknown {
    if (typeof given !== 'object' || !given || outer.depth > MAX_DEPTH) return given;
    const fit = site.fit(given);
    if (atSamePlace === undefined && !fit.readOnly.length && isEmptyDict(given)) return given;
    if (isWholeSecret(given)) return given;
    const level = { depth: outer.depth + 1, isLoose: outer.isLoose || site.mayBeIgnored };
    if (isDict(given)) return fit.dicts.length ? restoreDict(fit, given, atSamePlace, level) : given;
    return Array.isArray(given) && fit.containers.length ? restoreList(fit, given, atSamePlace, level) : given;
  }

  return visit(rootSite, answer, stored, { depth: 0, isLoose: false });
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
