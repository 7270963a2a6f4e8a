// Follows a schema through one input: which branch, case and row each value is in, and which fields are shown.
import type { Path } from '../../../core/src/index.js';
import {
  childrenOf,
  type DictNode,
  fieldsOf,
  fresh,
  getOwn,
  holds,
  isContainer,
  isDict,
  isDictNode,
  isLeaf,
  itemNodes,
  type Key,
  MAX_DEPTH,
  type Node,
  unwrap,
} from '../../../core/src/internal.js';
import type { Test } from '../descriptor.js';
import { passes } from '../read/accepts.js';
import { dictsFor } from '../stored/reach.js';
import { type Marks, marksOn } from './marks.js';
import { type Judge, judgeOf, run, type Subject, verdictAt } from './verdicts.js';

/** One value of the input, or the room for one. */
export interface Place extends Subject {
  marks: Marks;
  /** The nearest object with fields, which are this value's siblings. */
  holder: Holder | undefined;
}

export interface Holder {
  dict: DictNode;
  place: Place;
  fields: Map<Key, Promise<Place | undefined>>;
}

/** A dict or list that applies to a value. */
interface Container {
  node: Node;
  judge: Judge | undefined;
}

/** An input that is being typed may be meant for a branch that does not accept it yet. */
export type Branches = 'accepted' | 'possible';

export const rootPlace = (node: Node, value: unknown): Place => ({
  path: [],
  nodes: [node],
  value,
  marks: {},
  holder: undefined,
  judge: undefined,
});

/** The alternatives for a value, likeliest first: without those that its tags rule out, and by their errors. */
async function ranked(nodes: readonly Node[], value: unknown, branches: Branches): Promise<readonly Node[]> {
  if (nodes.length < 2) return nodes;
  const tagged = dictsFor([...nodes], value);
  const candidates: { node: Node; faults: number }[] = [];
  for (const node of nodes) {
    const dicts = dictsFor([node], value);
    if (dicts.length && !dicts.some((dict) => tagged.includes(dict))) continue;
    const verdict = await run(node, value);
    if (verdict.success && branches === 'accepted') return [node];
    if (!isLeaf(node)) candidates.push({ node, faults: verdict.success ? 0 : verdict.errors.length });
  }
  const sorted = candidates.sort((a, b) => a.faults - b.faults).map(({ node }) => node);
  return branches === 'accepted' ? sorted.slice(0, 1) : sorted;
}

async function containersAt({ nodes, value, path, judge }: Place, branches: Branches): Promise<Container[]> {
  const containers: Container[] = [];
  const seen = new Set<Node>();
  async function enter(node: Node, outer: Judge | undefined): Promise<void> {
    if (seen.has(node)) return;
    seen.add(node);
    if (isContainer(node)) return void containers.push({ node, judge: outer });
    const branch = node.kind === 'union' && node.branches.get(getOwn(value, node.params.key));
    let inner = branch ? [branch] : childrenOf(node);
    if (!branch && (node.kind === 'any' || node.kind === 'union')) inner = await ranked(inner, value, branches);
    for (const child of inner) await enter(child, node.kind === 'described' ? judgeOf(node, value, path) : outer);
  }
  for (const node of await ranked(nodes, value, branches)) await enter(node, judge);
  return containers;
}

/** A sibling's value as a condition reads it: converted where it is valid, and otherwise as it was given. */
async function conditionValue(holder: Holder, name: string): Promise<unknown> {
  const place = await siblingNamed(holder, name);
  const verdict = place && (await verdictAt(place));
  return verdict?.success ? verdict.data : place?.value;
}

async function isVisible(holder: Holder, { options: { visible = true } }: Key): Promise<boolean> {
  const values = new Map<string, unknown>();
  for (const name of fieldsOf(visible)) if (name !== undefined) values.set(name, await conditionValue(holder, name));
  return holds(visible, (name) => values.get(name));
}

async function placeOfField(holder: Holder, key: Key): Promise<Place | undefined> {
  const { place: outer } = holder;
  const isMet = (test: Test) => passes(test, (name) => getOwn(outer.value, name));
  const { shownWhen, requiredWhen } = marksOn(key.node);
  if (!(shownWhen ? isMet(shownWhen) : await isVisible(holder, key))) return undefined;

  const own = unwrap(key.node);
  const [usual = key.node, ...cases] = own.kind === 'cases' ? own.children : [];
  // Only this package makes a node of cases, and core does not know its tests.
  const inCase = own.kind === 'cases' ? cases[(own.params.tests as Test[]).findIndex(isMet)] : undefined;
  const node = inCase ?? usual;
  const given = getOwn(outer.value, key.name);
  return {
    path: [...outer.path, key.name],
    nodes: [node],
    value: given === undefined ? fresh(key.fallback) : given,
    key: { ...key, node, required: key.required || (!!requiredWhen && isMet(requiredWhen)) },
    marks: { ...(inCase ? marksOn(inCase) : key.options), secret: !!(key.options.secret || outer.marks.secret) },
    holder,
    judge: outer.judge,
  };
}

/** The place of one of an object's fields; undefined while that is hidden. */
function fieldOf(holder: Holder, key: Key): Promise<Place | undefined> {
  const place = holder.fields.get(key) ?? placeOfField(holder, key);
  holder.fields.set(key, place);
  return place;
}

export async function siblingNamed(holder: Holder | undefined, name: string): Promise<Place | undefined> {
  const key = holder?.dict.keys.find((each) => each.name === name);
  return holder && key && fieldOf(holder, key);
}

function rowOf(outer: Place, step: string | number, nodes: readonly Node[]): Place {
  const marks = nodes.length === 1 && nodes[0] ? marksOn(nodes[0]) : {};
  return {
    path: [...outer.path, step],
    nodes,
    value: getOwn(outer.value, step),
    marks: { ...marks, secret: !!(marks.secret || outer.marks.secret) },
    holder: outer.holder,
    judge: outer.judge,
  };
}

async function partsOfDict(dict: DictNode, place: Place, only: string | undefined): Promise<Place[]> {
  const holder: Holder = { dict, place, fields: new Map() };
  const parts: Place[] = [];
  for (const key of dict.keys) {
    const field = (only ?? key.name) === key.name && (await fieldOf(holder, key));
    if (field) parts.push(field);
  }
  if (!dict.patterns) return parts;
  for (const name of only === undefined ? Object.keys(place.value ?? {}) : [only]) {
    if (dict.keys.some((key) => key.name === name)) continue;
    for (const [pattern, node] of dict.patterns) {
      // A row may be asked about before its key has been typed.
      const isOnlyKind = only !== undefined && dict.patterns.length === 1;
      if (!isOnlyKind && !(await run(pattern, name)).success) continue;
      parts.push(rowOf(dict.keys.length ? { ...place, holder } : place, name, [node]));
      break;
    }
  }
  return parts;
}

function partsOfList(list: Node, place: Place, only: string | undefined): Place[] {
  const items: unknown[] = Array.isArray(place.value) ? place.value : [];
  const indexes = only === undefined ? [...items.keys()] : /^\d+$/.test(only) ? [Number(only)] : [];
  return indexes.map((index) => rowOf(place, index, itemNodes([list], index)));
}

/** The fields that are shown and the rows inside a place, or `only` those with one key. */
export async function partsOf(place: Place, branches: Branches, only?: string): Promise<Place[]> {
  if (place.path.length > MAX_DEPTH) return [];
  let parts: Place[] = [];
  for (const { node, judge } of await containersAt(place, branches)) {
    const outer = { ...place, judge };
    if (isDictNode(node) && !Array.isArray(place.value)) parts = parts.concat(await partsOfDict(node, outer, only));
    if (!isDictNode(node) && !isDict(place.value)) parts = parts.concat(partsOfList(node, outer, only));
  }
  return parts;
}

/** Untagged branches multiply with each level of a recursion. */
const MAX_CANDIDATES = 16;

/** What a path may stand for, likeliest first. There are several only among branches that no tag tells apart. */
export async function placesAt(root: Place, path: Path): Promise<Place[]> {
  let places = [root];
  for (const step of path) {
    const parts = await Promise.all(places.map((place) => partsOf(place, 'possible', `${step}`)));
    places = parts.flat().slice(0, MAX_CANDIDATES);
  }
  return places;
}
