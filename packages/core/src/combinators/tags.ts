import { isDictNode, type Key } from '../dict/key.js';
import type { Node } from '../engine/node.js';

/** The node inside any number of schemas and sections. */
export const unwrap = (node: Node): Node =>
  node.kind === 'schema' || node.kind === 'section' ? unwrap(node.children?.[0] as Node) : node;

/** The fixed keys of a branch, which may be a dict, a schema or a pipeline that starts with one. */
export function keysOf(node: Node): readonly Key[] {
  if (isDictNode(node)) return node.keys;
  return /^(all|schema|section)$/.test(node.kind) ? keysOf(node.children?.[0] as Node) : [];
}

export const tagOf = (branch: Node, name: string): Key | undefined => keysOf(branch).find((key) => key.name === name);

/** The values that a literal or a list of choices stands for. */
export function valuesOf(node: Node): unknown[] {
  const { kind, params, children = [] } = unwrap(node);
  if (kind === 'literal') return [params.value];
  if (kind === 'one_of' || kind === 'enum_of') return params.values as unknown[];
  return kind === 'any' && children.every((child) => child.kind === 'literal') ? children.flatMap(valuesOf) : [];
}
