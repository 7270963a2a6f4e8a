import { type DictNode, isDictNode } from '../../../core/src/dict/key.js';
import { containersOf, firstRules, itemNodes } from '../../../core/src/engine/containers.js';
import { MAX_DEPTH, type Node } from '../../../core/src/engine/node.js';
import type { Path } from '../../../core/src/errors/invalid.js';
import { type Dict, isDict } from '../../../core/src/values/shape.js';
import { describeLeaf } from '../describe/leaves.js';
import { isSecretReference, ORIGIN } from '../read/field-facts.js';
import { nodesOfKey, readOnlyKeys, unseenKeys } from './reach.js';

const takesScalar = (node: Node) =>
  /^(string|integer|float|boolean|select|constant|datetime)$/.test(`${describeLeaf(node)?.type}`);

/** Whether the server has something to put back into this object, and the form a way to say which object it was. */
const needsOrigin = (dicts: DictNode[], value: Dict) =>
  dicts.every(({ keys, patterns }) => keys.length || !patterns) &&
  (unseenKeys(dicts, value).length > 0 || readOnlyKeys(dicts).length > 0);

/**
 * Keeps only what a form for the node has a place for. Stored data may hold more, such as a token that a step has
 * added to each row, and no `secret` mark covers that. With `marksOrigins`, an object that can move says where it was.
 */
export function prune(root: Node, stored: unknown, marksOrigins = false): unknown {
  function visit(nodes: Node[], value: unknown, path: Path, isFixed: boolean): unknown {
    const isList = Array.isArray(value);
    if (!(isList || isDict(value)) || isSecretReference(value)) return value;
    const [containers, isSingle] = containersOf(nodes, value);
    const fitting = containers.filter((container) => isDictNode(container) !== isList);
    if (!containers.length) return nodes.length && firstRules(nodes).every(takesScalar) ? undefined : value;
    if (!fitting.length || path.length > MAX_DEPTH) return undefined;
    if (isList)
      return value.map((item, index) => visit(itemNodes(fitting, index), item, [...path, index], false) ?? null);

    const dicts = fitting.filter(isDictNode);
    const staysFixed = isFixed && isSingle;
    const entries = Object.entries(value).flatMap(([name, item]) => {
      const inner = nodesOfKey(dicts, name);
      const isField = dicts.some(({ keys }) => keys.some((key) => key.name === name));
      const kept = inner.length ? visit(inner, item, [...path, name], staysFixed && isField) : undefined;
      return kept === undefined ? [] : [[name, kept]];
    });
    // An answer that is shown again still points into what was stored.
    const origin = value[ORIGIN] ?? (!staysFixed && needsOrigin(dicts, value) ? JSON.stringify(path) : undefined);
    return Object.fromEntries(marksOrigins && origin !== undefined ? [...entries, [ORIGIN, origin]] : entries);
  }
  return visit([root], stored, [], true);
}
