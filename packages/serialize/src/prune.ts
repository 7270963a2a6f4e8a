import { containersOf, firstRules, itemNodes, valueNodes } from '../../core/src/engine/containers.js';
import { MAX_DEPTH, type Node } from '../../core/src/engine/node.js';
import { isDict } from '../../core/src/values/shape.js';
import { describeLeaf } from './describe/leaves.js';
import { isSecretReference } from './read/field-facts.js';

const takesScalar = (node: Node) =>
  /^(string|integer|float|boolean|select|constant|datetime)$/.test(`${describeLeaf(node)?.type}`);

/**
 * Keeps only what a form for the nodes has a place for. Stored data may hold more, such as a token that a step has
 * added to each row, and no `secret` mark covers that.
 */
export function prune(nodes: Node[], value: unknown, depth = 0): unknown {
  const isList = Array.isArray(value);
  if (!(isList || isDict(value)) || isSecretReference(value)) return value;
  const [containers] = containersOf(nodes, value);
  if (!containers.length) return firstRules(nodes).every(takesScalar) ? undefined : value;
  if (depth > MAX_DEPTH || !containers.some(({ kind }) => (kind === 'dict') !== isList)) return undefined;
  if (isList) return value.map((item, index) => prune(itemNodes(containers, index), item, depth + 1) ?? null);
  return Object.fromEntries(
    Object.entries(value).flatMap(([name, item]) => {
      const inner = valueNodes(containers, name);
      const kept = inner.length ? prune(inner, item, depth + 1) : undefined;
      return kept === undefined ? [] : [[name, kept]];
    }),
  );
}
