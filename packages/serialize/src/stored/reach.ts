// Which keys of stored data a form reaches.
import {
  childrenOf,
  containersOf,
  type Dict,
  type DictNode,
  firstRules,
  getOwn,
  isContainer,
  isDict,
  isDictNode,
  isLeaf,
  isTag,
  itemNodes,
  type Key,
  MAX_DEPTH,
  type Node,
  natureOf,
  type Params,
  validate,
} from '../../../core/src/internal.js';
import { describeLeaf } from '../describe/leaves.js';
import { isSecretReference } from '../read/field-facts.js';

/** The descriptor keys that a JSON Schema has put on a node. */
export const notesOf = (node: Node): Params => (node.kind === 'schema' && node.params.notes) || {};

/** The nodes that may apply to a value itself. */
export function nodesAt(nodes: readonly Node[]): Node[] {
  const found = new Set(nodes);
  for (const node of found) if (!isContainer(node)) for (const child of childrenOf(node)) found.add(child);
  return [...found];
}

function takesScalar(node: Node): boolean {
  const { takes } = natureOf(node);
  return isLeaf(node) && takes !== 'list' && takes !== 'dict' && describeLeaf(node)?.type !== undefined;
}

/** Whether a rule is for a scalar, or for a container with known parts, and not for just any list or object. */
const takesOnlyKnown = (rule: Node) => takesScalar(rule) || containersOf([rule], undefined)[0].length > 0;

/** A field that counts only under a condition may hold anything otherwise. */
export function mayBeIgnored(node: Node): boolean {
  if (node.kind === 'lenient' || notesOf(node).shownWhen || notesOf(node).type === 'any') return true;
  // A JSON Schema's notes and cases stand around what they are about.
  return (node.kind === 'schema' || node.kind === 'cases') && node.children.some(mayBeIgnored);
}

const hasContainerFor = (nodes: Node[], value: unknown) =>
  containersOf(nodes, value)[0].some((container) => isDictNode(container) !== Array.isArray(value));

/** As `Object`, `anything()` and a function do. */
const takesAnyContainer = (node: Node) =>
  !containersOf([node], undefined)[0].length && !firstRules([node]).every(takesScalar);

/** Whether some alternative may take a list or an object without looking inside. */
export const takesUnread = (nodes: readonly Node[], value: unknown): boolean =>
  (nodes.length > 1 && nodes.some(takesAnyContainer)) ||
  nodesAt(nodes).some((node) => {
    const { type, looseType } = notesOf(node);
    if (node.kind === 'any' && node.children.some(takesAnyContainer)) return true;
    return node.kind === 'lenient' || type === 'any' || (looseType && !hasContainerFor([node], value));
  });

/** Whether a value is a list or an object where the form has a control for something else. */
export function isMisfit(nodes: Node[], value: unknown): boolean {
  if (typeof value !== 'object' || !value || !nodes.length || isSecretReference(value)) return false;
  return !hasContainerFor(nodes, value) && firstRules(nodes).every(takesOnlyKnown);
}

/** The dicts that may apply to a value: of several, those whose tags it does not contradict. */
export function dictsFor(nodes: Node[], value: unknown): DictNode[] {
  const dicts = containersOf(nodes, value)[0].filter(isDictNode);
  const agrees = (key: Key) => {
    const given = isTag(key) ? getOwn(value, key.name) : undefined;
    return given === undefined || isSecretReference(given) || key.node.test?.(given);
  };
  const tagged = dicts.length > 1 ? dicts.filter(({ keys }) => keys.every(agrees)) : dicts;
  return tagged.length ? tagged : dicts;
}

export const keysNamed = (dicts: readonly DictNode[], name: string): Key[] =>
  dicts.flatMap(({ keys }) => keys.filter((key) => key.name === name));

/** A dict of patterns alone is drawn as rows, one for every key. Beside fields, only a key that fits has a row. */
const rowNodes = ({ keys, patterns = [] }: DictNode, name: string): Node[] =>
  patterns.filter(([key]) => !keys.length || validate(key, name).success).map(([, value]) => value);

/** The nodes for the value of a key that has a field or a row; none for any other key. */
export const nodesOfKey = (dicts: readonly DictNode[], name: string): Node[] =>
  dicts.flatMap((dict) => {
    const fixed = keysNamed([dict], name).map((key) => key.node);
    return fixed.length ? fixed : rowNodes(dict, name);
  });

/** Whether a form would lose a part of a value: a misfit, or a key that its dicts neither describe nor allow. */
function hasNoPlace(nodes: Node[], value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || isSecretReference(value) || depth > MAX_DEPTH) return false;
  if (nodes.some(mayBeIgnored) || takesUnread(nodes, value)) return false;
  if (isMisfit(nodes, value)) return true;
  if (Array.isArray(value)) {
    const [containers] = containersOf(nodes, value);
    return value.some((item, index) => hasNoPlace(itemNodes(containers, index), item, depth + 1));
  }
  const dicts = isDict(value) ? dictsFor(nodes, value) : [];
  return Object.entries(dicts.length ? (value as Dict) : {}).some(([name, item]) => {
    const inner = nodesOfKey(dicts, name);
    return inner.length ? hasNoPlace(inner, item, depth + 1) : dicts.every(({ extra }) => extra === 'prevent');
  });
}

/** The keys of a value that the dicts accept, though a form has no place for them. `isLoose`: the dicts may be ignored. */
export function unseenKeys(dicts: readonly DictNode[], value: Dict, isLoose = false): string[] {
  const open = dicts.filter(({ extra }) => isLoose || extra === 'allow');
  return Object.keys(open.length ? value : {}).filter((name) => {
    const nodes = nodesOfKey(dicts, name);
    // Another branch may have a field of this name, for another kind of value.
    const isStrangeToSome = () => open.some((dict) => !nodesOfKey([dict], name).length);
    return !nodes.length || (isStrangeToSome() && hasNoPlace(nodes, value[name]));
  });
}

export const readOnlyKeys = (dicts: readonly DictNode[]): Key[] =>
  dicts
    .flatMap(({ keys }) => keys.filter((key) => key.options.readOnly))
    .filter(({ name }) => keysNamed(dicts, name).every((key) => key.options.readOnly));
