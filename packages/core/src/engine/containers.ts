import { getOwn } from '../values/shape.js';
import { isContainer, natureOf } from './nature.js';
import type { Node } from './node.js';
import { isDictNode, isParent } from './traits.js';

export const childrenOf = (node: Node): readonly Node[] => (isParent(node) ? node.children : []);

/** The children that may apply to a value. A union's key rules out all but one. */
function childrenFor(node: Node, value: unknown): readonly Node[] {
  const branch = node.kind === 'union' && node.branches.get(getOwn(value, node.params.key));
  return branch ? [branch] : childrenOf(node);
}

/** The dicts and lists that any of the nodes may apply to this value, and whether no choice among them was made. */
export function containersOf(nodes: Iterable<Node>, value: unknown): [containers: Node[], isSingle: boolean] {
  const found = new Set(nodes);
  const containers: Node[] = [];
  let isSingle = true;
  for (const node of found) {
    if (natureOf(node).applies === 'by choice') isSingle = false;
    if (isContainer(node)) containers.push(node);
    else for (const child of childrenFor(node, value)) found.add(child);
  }
  return [containers, isSingle];
}

/** The nodes that may apply to one item of a list. */
export const itemNodes = (containers: readonly Node[], index: number): Node[] =>
  containers.flatMap((node) => (node.kind === 'exact_sequence' ? (node.children[index] ?? []) : childrenOf(node)));

/** The nodes that may apply to the value of a key. */
export function valueNodes(containers: readonly Node[], name: string): Node[] {
  const dicts = containers.filter(isDictNode);
  const fixed = dicts.flatMap(({ keys }) => keys.filter((key) => key.name === name).map((key) => key.node));
  return fixed.length ? fixed : dicts.flatMap(({ patterns = [] }) => patterns.map(([, value]) => value));
}

const saysType = (step: Node) => natureOf(step).takes !== 'any';

/** The rules that say what type a value should have: the first of a pipeline to do so, in each alternative. */
export function firstRules(nodes: readonly Node[]): Node[] {
  const found = new Set(nodes);
  const rules: Node[] = [];
  for (const node of found) {
    if (natureOf(node).takes !== 'inner') rules.push(node);
    else if (node.kind === 'all') found.add(node.children.find(saysType) ?? node.children[0]);
    else for (const child of childrenOf(node)) found.add(child);
  }
  return rules;
}
