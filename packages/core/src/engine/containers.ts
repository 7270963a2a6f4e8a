import { isDictNode } from '../dict/key.js';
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
    if (/^(any|union|lazy|maybe|cases)$/.test(node.kind)) isSingle = false;
    const branch = (node as { branches?: Map<unknown, Node> }).branches?.get(getOwn(value, `${node.params.key}`));
    for (const child of branch ? [branch] : (node.children ?? [])) found.add(child);
  }
  return [containers, isSingle];
}

/** The nodes that may apply to one item of a list. */
export const itemNodes = (containers: readonly Node[], index: number): Node[] =>
  containers.flatMap(({ kind, children = [] }) => (kind === 'exact_sequence' ? (children[index] ?? []) : children));

/** The nodes that may apply to the value of a key. */
export function valueNodes(containers: readonly Node[], name: string): Node[] {
  const dicts = containers.filter(isDictNode);
  const fixed = dicts.flatMap(({ keys }) => keys.filter((key) => key.name === name).map((key) => key.node));
  return fixed.length ? fixed : dicts.flatMap(({ patterns = [] }) => patterns.map(([, value]) => value));
}

/** A step that says nothing of the type that it takes. */
const isNeutral = ({ kind }: Node) => /^(default_to|length|check|truthy|none_of|contains|anything)$/.test(kind);

/** The rules that say what type a value should have: the first of a pipeline to do so, in each alternative. */
export function firstRules(nodes: readonly Node[]): Node[] {
  const found = new Set(nodes);
  const rules: Node[] = [];
  for (const node of found) {
    if (!/^(all|schema|message|maybe|any|lazy|described|lenient|cases)$/.test(node.kind)) rules.push(node);
    else if (node.kind !== 'all') for (const child of node.children ?? []) found.add(child);
    else found.add((node.children?.find((child) => !isNeutral(child)) ?? node.children?.[0]) as Node);
  }
  return rules;
}
