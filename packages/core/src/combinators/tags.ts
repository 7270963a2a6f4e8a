import type { Key, Node } from '../engine/node.js';
import { isAlias, isDictNode, isLiteralNode } from '../engine/traits.js';

/** The node inside any number of schemas and sections. */
export const unwrap = (node: Node): Node => (isAlias(node) ? unwrap(node.children[0]) : node);

/** The fixed keys of a branch, which may be a dict, a schema or a pipeline that starts with one. */
export function keysOf(branch: Node): readonly Key[] {
  const node = unwrap(branch);
  if (node.kind === 'all') return keysOf(node.children[0]);
  return isDictNode(node) ? node.keys : [];
}

export const tagOf = (branch: Node, name: string): Key | undefined => keysOf(branch).find((key) => key.name === name);

/** The values that a literal or a list of choices stands for. */
export function valuesOf(wrapped: Node): readonly unknown[] {
  const node = unwrap(wrapped);
  if (isLiteralNode(node)) return [node.params.value];
  if (node.kind === 'one_of' || node.kind === 'enum_of') return node.params.values;
  return node.kind === 'any' && node.children.every(isLiteralNode) ? node.children.flatMap(valuesOf) : [];
}
