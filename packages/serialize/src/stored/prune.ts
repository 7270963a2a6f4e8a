import type { Path } from '../../../core/src/index.js';
import {
  containersOf,
  type Dict,
  type DictNode,
  firstRules,
  isDict,
  isDictNode,
  isFileValue,
  itemNodes,
  MAX_DEPTH,
  type Node,
} from '../../../core/src/internal.js';
import { isSecretReference, ORIGIN } from '../read/field-facts.js';
import { dictsFor, isMisfit, mayBeIgnored, nodesAt, nodesOfKey, notesOf, readOnlyKeys, unseenKeys } from './reach.js';

/** Whether the server has something to put back into this object, and the form a way to say which object it was. */
const needsOrigin = (dicts: DictNode[], value: Dict, isLoose: boolean) =>
  dicts.every(({ keys, patterns }) => keys.length || !patterns) &&
  (unseenKeys(dicts, value, isLoose).length > 0 || readOnlyKeys(dicts).length > 0);

/**
 * Keeps only what a form for the node has a place for. Stored data may hold more, such as a token that a step has
 * added to each row, and no `secret` mark covers that. With `marksOrigins`, an object that can move says where it was.
 */
export function prune(root: Node, stored: unknown, marksOrigins = false): unknown {
  function visit(nodes: Node[], value: unknown, path: Path, isFixed: boolean, isLoose: boolean): unknown {
    const isList = Array.isArray(value);
    if (!(isList || isDict(value)) || isSecretReference(value)) return value;
    if (isFileValue(value) && firstRules(nodes).some(({ kind }) => kind === 'file')) return value;
    const [containers, isSingle] = containersOf(nodes, value);
    const fitting = containers.filter((container) => isDictNode(container) !== isList);
    const staysLoose = isLoose || nodes.some(mayBeIgnored);
    if (path.length > MAX_DEPTH || (!staysLoose && isMisfit(nodes, value))) return undefined;
    if (!fitting.length) return value;
    if (isList)
      return value.map(
        (item, index) => visit(itemNodes(fitting, index), item, [...path, index], false, staysLoose) ?? null,
      );

    const dicts = dictsFor(nodes, value);
    const staysFixed = isFixed && isSingle;
    // A key that the dicts refuse belongs to an alternative that takes any JSON, and that has a row for it.
    const isAnyJson = nodesAt(nodes).some((node) => notesOf(node).type === 'any');
    const unseen = new Set(unseenKeys(dicts, value, staysLoose));
    const entries = Object.entries(value).flatMap(([name, item]) => {
      if (unseen.has(name)) return [];
      const inner = nodesOfKey(dicts, name);
      if (!inner.length && isAnyJson) return [[name, item]];
      const isField = dicts.some(({ keys }) => keys.some((key) => key.name === name));
      const kept = inner.length ? visit(inner, item, [...path, name], staysFixed && isField, staysLoose) : undefined;
      return kept === undefined ? [] : [[name, kept]];
    });
    // An answer that is shown again still points into what was stored.
    const origin =
      value[ORIGIN] ?? (!staysFixed && needsOrigin(dicts, value, staysLoose) ? JSON.stringify(path) : undefined);
    return Object.fromEntries(marksOrigins && origin !== undefined ? [...entries, [ORIGIN, origin]] : entries);
  }
  return visit([root], stored, [], true, false);
}
