import { type DictNode, isDictNode, keysOf, type Node, tagOf, valuesOf } from '../../../core/src/internal.js';
import type { Descriptor, Test } from '../descriptor.js';
import { readOptions } from '../read/options.js';
import { describeFields } from './fields.js';
import { type Described, enter, leaveToServer, type Place } from './state.js';
import { describeValue, isNull } from './value.js';

/** A `lazy` that makes a new definition each time never meets itself again. */
const MAX_OPEN_LAZIES = 32;

/** A container is as sure as its parts. */
function around(descriptor: Descriptor, parts: Described[]): Described {
  if (parts.some((part) => part.descriptor.serverCheck)) descriptor.serverCheck = true;
  return { descriptor, opaque: parts.some((part) => part.opaque) };
}

/** The key that tells dicts apart: required in each, with literals that no two share. */
function discriminatorOf(nodes: readonly Node[]): string | undefined {
  return keysOf(nodes[0] as Node).find(({ name }) => {
    const tags = nodes.map((node) => tagOf(node, name));
    const values = tags.flatMap((tag) => (tag ? valuesOf(tag.node) : []));
    const isTag = tags.every(
      (tag) => tag?.required && tag.fallback === undefined && !tag.options.visible && valuesOf(tag.node).length,
    );
    return isTag && new Set(values).size === values.length;
  })?.name;
}

/** Whether a branch's control can hold a value that the branch does not accept. */
const mayRefuse = (branch: Descriptor) =>
  Object.keys(branch).length > 1 && !/^(constant|select)$/.test(`${branch.type}`);

function describeAlternatives(nodes: readonly Node[], place: Place, key?: string): Described {
  const coercing = new Set<number>();
  const parts = nodes.map((node, index) =>
    describeValue(node, { ...place, suggested: undefined, onCoerce: () => coercing.add(index) && place.onCoerce?.() }),
  );
  const branches = parts.map((part) => part.descriptor);
  if (branches.every((branch) => branch.type === 'constant' && Object.keys(branch).length === 2)) {
    return { descriptor: { type: 'select', options: branches.map(({ value = null }) => [value, value]) } };
  }
  const discriminator = key ?? discriminatorOf(nodes);
  const tags = branches.map((branch) => branch.schema?.find((field) => field.name === discriminator));
  if (tags.every((tag) => tag && /^(constant|select)$/.test(`${tag.type}`))) {
    for (const tag of tags) delete Object.assign(tag as Descriptor, { required: true }).optional;
    return around({ type: 'union', discriminator, branches }, parts);
  }
  const { descriptor } = around({ type: 'union', branches }, parts);
  // A deserialized dict ignores unknown keys, so it may accept what was meant for another branch.
  const withKeys = branches.filter((branch) =>
    /"(expandable|record|object|recursive|ref)"/.test(JSON.stringify(branch)),
  );
  if (key || withKeys.length > 1) leaveToServer(descriptor, place, 'untagged');
  // What a person types into one branch, and that branch refuses, another may convert and accept.
  if (branches.some((branch, index) => mayRefuse(branch) && coercing.size > Number(coercing.has(index)))) {
    leaveToServer(Object.assign(descriptor, { unchecked: true }), place, 'coerce');
  }
  return { descriptor, opaque: true };
}

const describeEither = (nodes: readonly Node[], place: Place): Described =>
  nodes.length > 1 ? describeAlternatives(nodes, place) : describeValue(nodes[0] as Node, place);

/** The first child stands for the value while no test holds, and each other child for one test. */
function describeCases({ children = [], params }: Node, place: Place): Described {
  const [first, ...others] = children.map(
    (child) => describeValue(child, { ...place, suggested: undefined }).descriptor,
  );
  const cases = (params.tests as Test[]).map((when, index) => ({ ...others[index], when }));
  return { descriptor: { ...first, cases }, opaque: true };
}

/** The keys that fit a pattern, beside fixed ones. The browser draws their rows, and leaves them to the server. */
function describeRest(patterns: NonNullable<DictNode['patterns']>, place: Place): Descriptor {
  const inner = enter(place, '*');
  const [key, item] = [patterns.map(([name]) => name), patterns.map(([, value]) => value)].map(
    (nodes) => describeEither(nodes, inner).descriptor,
  );
  return { type: 'record', key: key?.type ? key : { type: 'string' }, item, ...(place.secret && { secret: true }) };
}

function describeSection(node: DictNode, place: Place, collapsed: boolean): Described {
  const { descriptor: schema, opaque } = describeFields(node, place);
  const descriptor: Descriptor = { type: 'expandable', schema, expanded: !collapsed };
  if (node.extra === 'allow') descriptor.extra = true;
  if (!node.patterns) return { descriptor, opaque };
  leaveToServer(descriptor, place, 'patterns');
  descriptor.rest = describeRest(node.patterns, place);
  return { descriptor, opaque: true };
}

function describeDict(node: DictNode, place: Place, collapsed: boolean): Described {
  const [pattern, ...more] = node.patterns ?? [];
  if (!pattern || node.keys.length) return describeSection(node, place, collapsed);
  const inner = enter(place, '*');
  const key = describeValue(pattern[0], inner);
  const item = describeValue(pattern[1], inner);
  const { type, options } = key.descriptor;
  const isText =
    type === 'string' ||
    type === 'datetime' ||
    (type === 'select' && readOptions(options).every(([value]) => typeof value === 'string'));
  const takesEveryKey = isText && Object.keys(key.descriptor).length === 1;
  // Where extra keys are no error, a key that fails its pattern may hold anything.
  const isLenient = !!more.length || (node.extra !== 'prevent' && !takesEveryKey);
  const descriptor: Descriptor = { type: 'record', key: isText && !isLenient ? key.descriptor : { type: 'string' } };
  if (!more.length) descriptor.item = isLenient ? { ...item.descriptor, unchecked: true } : item.descriptor;
  if (!isText || isLenient) leaveToServer(descriptor, place, 'keys');
  return around(descriptor, [key, item, { descriptor, opaque: descriptor.serverCheck }]);
}

function describeLazy(node: Node, place: Place): Described {
  const known = place.lazies.get(node);
  if (known) {
    known.id ??= place.nextId();
    return { descriptor: { type: 'ref', id: known.id }, opaque: true };
  }
  if ([...place.lazies.values()].filter(({ id }) => !id).length >= MAX_OPEN_LAZIES) {
    const descriptor = {};
    leaveToServer(descriptor, place, 'lazy');
    return { descriptor, opaque: true };
  }
  const entry: { id?: string } = {};
  place.lazies.set(node, entry);
  const body = describeValue(node.children?.[0] as Node, { ...place, suggested: undefined });
  if (entry.id) return { descriptor: { type: 'recursive', id: entry.id, body: body.descriptor }, opaque: true };
  place.lazies.delete(node);
  return body;
}

/** Describes a node that holds others; undefined for any other. */
export function describeContainer(node: Node, place: Place, collapsed: boolean): Described | undefined {
  if (isDictNode(node)) return describeDict(node, place, collapsed);
  if (node.kind === 'lazy') return describeLazy(node, place);
  const { kind, children = [] } = node;
  switch (kind) {
    case 'any': {
      const others = children.filter((child) => !isNull(child));
      return describeAlternatives(others.length ? others : children, place);
    }
    case 'cases':
      return describeCases(node, place);
    case 'union':
      return describeAlternatives(children, place, `${node.params.key}`);
    case 'exact_sequence': {
      const parts = children.map((child, index) => describeValue(child, enter(place, index)));
      return around({ type: 'tuple', items: parts.map((part) => part.descriptor) }, parts);
    }
    case 'list':
    case 'unordered': {
      if (!children.length) return { descriptor: { type: 'list', lengthMax: 0 } };
      const item = describeEither(children, enter(place, 0));
      const descriptor: Descriptor = { type: 'list', item: item.descriptor };
      if (kind === 'list') return around(descriptor, [item]);
      leaveToServer(
        Object.assign(descriptor, { lengthMin: children.length, lengthMax: children.length }),
        place,
        'unordered',
      );
      return { descriptor, opaque: true };
    }
    // The rest say what a value looks like through their first child, but judge it in a way of their own.
    case 'removed':
    case 'lenient':
    case 'described': {
      const { descriptor } = describeValue(children[0] as Node, place);
      if (kind === 'lenient') descriptor.unchecked = true;
      leaveToServer(descriptor, place, kind === 'described' ? kind : 'lenient');
      return { descriptor, opaque: true };
    }
  }
  return undefined;
}
