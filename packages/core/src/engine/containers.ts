import { getOwn } from '../values/shape.js';
import type { Node } from './node.js';

/** The dicts and lists that any of the nodes may apply to this value, and whether no choice among them was made. */
export function containersOf(nodes: Iterable<Node>, value: unknown): [containers: Node[], isSingle: boolean] {
  const found = new Set(nodes);
  const containers: Node[] = [];
  let isSingle = true;
  for (const node of found) {
    if (/^(dict|list|exact_sequence|unordered)$/.test(node.kind)) {
      containers.push(node);
      continue;
    }
    if (/^(any|union|lazy|maybe)$/.test(node.kind)) isSingle = false;
    const branch = (node as { branches?: Map<unknown, Node> }).branches?.get(getOwn(value, `${node.params.key}`));
    for (const child of branch ? [branch] : (node.children ?? [])) found.add(child);
  }
  return [containers, isSingle];
}

/** The nodes that may apply to one item of a list. */
export const itemNodes = (containers: readonly Node[], index: number): Node[] =>
  containers.flatMap(({ kind, children = [] }) => (kind === 'exact_sequence' ? (children[index] ?? []) : children));
