// Which keys of stored data a form reaches.
import {
  containersOf,
  type Dict,
  type DictNode,
  firstRules,
  getOwn,
  isDictNode,
  isLeaf,
  isTag,
  type Key,
  type Node,
  natureOf,
  type Params,
  validate,
} from '../../../core/src/internal.js';
import { describeLeaf } from '../describe/leaves.js';

/** The descriptor keys that a JSON Schema has put on a node. */
export const notesOf = (node: Node): Params => (node.kind === 'schema' && node.params.notes) || {};

function takesScalar(node: Node): boolean {
  const { takes } = natureOf(node);
  return isLeaf(node) && takes !== 'list' && takes !== 'dict' && describeLeaf(node)?.type !== undefined;
}

/** Whether a rule is for a scalar, or for a container with known parts, and not for just any list or object. */
const takesOnlyKnown = (rule: Node) => takesScalar(rule) || containersOf([rule], undefined)[0].length > 0;

/** A field that counts only under a condition may hold anything otherwise. */
export function mayBeIgnored(node: Node): boolean {
  if (node.kind === 'lenient' || notesOf(node).shownWhen) return true;
  // A JSON Schema's notes and cases stand around what they are about.
  return (node.kind === 'schema' || node.kind === 'cases') && node.children.some(mayBeIgnored);
}

/** Whether a value is a list or an object where the form has a control for something else. */
export function isMisfit(nodes: Node[], value: unknown): boolean {
  if (typeof value !== 'object' || !value || !nodes.length) return false;
  const fits = containersOf(nodes, value)[0].some((container) => isDictNode(container) !== Array.isArray(value));
  return !fits && firstRules(nodes).every(takesOnlyKnown);
}

/** The dicts that may apply to a value: of several, those whose tags it does not contradict. */
export function dictsFor(nodes: Node[], value: unknown): DictNode[] {
  const dicts = containersOf(nodes, value)[0].filter(isDictNode);
  const agrees = (key: Key) =>
    !isTag(key) || getOwn(value, key.name) === undefined || key.node.test?.(getOwn(value, key.name));
  const tagged = dicts.length > 1 ? dicts.filter(({ keys }) => keys.every(agrees)) : dicts;
  return tagged.length ? tagged : dicts;
}

export const keysNamed = (dicts: readonly DictNode[], name: string): Key[] =>
  dicts.flatMap(({ keys }) => keys.filter((key) => key.name === name));

/** A dict of patterns alone is drawn as rows, one for every key. Beside fields, only a key that fits has a row. */
const rowNodes = ({ keys, patterns = [] }: DictNode, name: string): Node[] =>
  patterns.filter(([key]) => !keys.length || validate(key, name).success).map(([, value]) => value);

/** The nodes for the value of a key that has a field or a row; none for any other key. */
export function nodesOfKey(dicts: readonly DictNode[], name: string): Node[] {
  const fixed = keysNamed(dicts, name).map((key) => key.node);
  return fixed.length ? fixed : dicts.flatMap((dict) => rowNodes(dict, name));
}

/** The keys of a value that the dicts accept, though a form has no place for them. `isLoose`: the dicts may be ignored. */
export function unseenKeys(dicts: readonly DictNode[], value: Dict, isLoose = false): string[] {
  const open = dicts.filter(({ extra }) => isLoose || extra === 'allow');
  return Object.keys(open.length ? value : {}).filter((name) => {
    const nodes = nodesOfKey(dicts, name);
    // Another branch may have a field of this name, for another kind of value.
    return !nodes.length || (isMisfit(nodes, value[name]) && open.some((dict) => !nodesOfKey([dict], name).length));
  });
}

export const readOnlyKeys = (dicts: readonly DictNode[]): Key[] =>
  dicts
    .flatMap(({ keys }) => keys.filter((key) => key.options.readOnly))
    .filter(({ name }) => keysNamed(dicts, name).every((key) => key.options.readOnly));
