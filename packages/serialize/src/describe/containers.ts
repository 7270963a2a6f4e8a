import {
  type DictNode,
  type Key,
  keysOf,
  type Node,
  type NodeOf,
  type ParentNode,
  tagOf,
  valuesOf,
  type WrapperKind,
} from '../../../core/src/internal.js';
import type { Descriptor } from '../descriptor.js';
import { choicesOf } from '../read/field-facts.js';
// biome-ignore lint/suspicious/noImportCycles: a dict has fields, whose values may be dicts
import { describeFields } from './fields.js';
import type { Reason } from './reasons.js';
import { type Described, defined, enter, leaveToServer, type Place } from './state.js';
import { withoutNull } from './steps.js';
// biome-ignore lint/suspicious/noImportCycles: a container's parts are values, which may be containers
import { describeValue } from './value.js';

/** A `lazy` that makes a new definition each time never meets itself again. */
const MAX_OPEN_LAZIES = 32;

/** A container is as sure as its parts. */
function around(descriptor: Descriptor, parts: Described[]): Described {
  if (parts.some((part) => part.descriptor.serverCheck)) descriptor.serverCheck = true;
  return { descriptor, opaque: parts.some((part) => part.opaque) };
}

/** Leaves a container to the server, whose output then cannot be worked out. */
function unsure(descriptor: Descriptor, place: Place, reason: Reason): Described {
  leaveToServer(descriptor, place, reason);
  return { descriptor, opaque: true };
}

/** Describes a node that stands at the same place as the one around it, but that the suggested values may not be for. */
const describeInner = (node: Node, place: Place) => describeValue(node, { ...place, suggested: undefined });

/** The key that tells dicts apart: required in each, with literals that no two share. */
function discriminatorOf(nodes: readonly Node[]): string | undefined {
  const tellsApart = ({ name }: Key) => {
    const values = nodes.map((node) => {
      const tag = tagOf(node, name);
      const isAlwaysGiven = tag?.required && tag.fallback === undefined && !tag.options.visible;
      return isAlwaysGiven ? valuesOf(tag.node) : [];
    });
    return values.every((own) => own.length) && new Set(values.flat()).size === values.flat().length;
  };
  return nodes[0] && keysOf(nodes[0]).find(tellsApart)?.name;
}

const isBareConstant = (branch: Descriptor) => branch.type === 'constant' && Object.keys(branch).length === 2;

/** `key` is that of a union. Without one, the branches may still have a key that tells them apart. */
function describeAlternatives(nodes: readonly Node[], place: Place, key?: string): Described {
  const doubts = place.options.doubts?.aboutUnion(place);
  const parts = nodes.map((node) => {
    const part = describeInner(node, place);
    place.options.onBranch?.(part.descriptor, node);
    doubts?.noteBranch();
    return part;
  });
  const branches = parts.map((part) => part.descriptor);
  if (branches.every(isBareConstant)) {
    return { descriptor: { type: 'select', options: branches.map(({ value = null }) => [value, value]) } };
  }

  const discriminator = key ?? discriminatorOf(nodes);
  const tags = branches.map((branch) =>
    branch.schema?.find((field) => field.name === discriminator && choicesOf(field)),
  );
  if (tags.every((tag) => tag !== undefined)) {
    for (const tag of tags) {
      tag.required = true;
      delete tag.optional;
    }
    return around({ type: 'union', discriminator, branches }, parts);
  }

  const { descriptor } = around({ type: 'union', branches }, parts);
  doubts?.addTo(descriptor, key);
  return { descriptor, opaque: true };
}

function describeEither(nodes: readonly Node[], place: Place): Described {
  const [only] = nodes;
  return only && nodes.length === 1 ? describeValue(only, place) : describeAlternatives(nodes, place);
}

function describeCases({ children, params }: NodeOf<'cases'>, place: Place): Described {
  return { descriptor: params.describe(children.map((child) => describeInner(child, place).descriptor)), opaque: true };
}

/** The keys that fit a pattern, beside fixed ones. The browser draws their rows, and leaves them to the server. */
function describeRest(patterns: NonNullable<DictNode['patterns']>, place: Place): Descriptor {
  const inner = enter(place, '*');
  const key = describeEither(
    patterns.map(([name]) => name),
    inner,
  ).descriptor;
  const item = describeEither(
    patterns.map(([, value]) => value),
    inner,
  ).descriptor;
  return defined({ type: 'record', key: key.type ? key : { type: 'string' }, item, secret: place.secret || undefined });
}

function describeSection(node: DictNode, place: Place, collapsed?: boolean): Described {
  const fields = describeFields(node, place);
  const schema = fields.map((field) => field.descriptor);
  const descriptor: Descriptor = { type: 'expandable', schema, expanded: !collapsed };
  if (node.extra === 'allow') descriptor.extra = true;
  if (!node.patterns) return { descriptor, opaque: fields.some((field) => field.opaque) };
  leaveToServer(descriptor, place, 'patterns');
  descriptor.rest = describeRest(node.patterns, place);
  return { descriptor, opaque: true };
}

const takesOnlyText = (descriptor: Descriptor) =>
  descriptor.type === 'string' ||
  descriptor.type === 'datetime' ||
  (descriptor.type === 'select' && choicesOf(descriptor)?.every((value) => typeof value === 'string'));

/** A dict of patterns alone is a record, and any other a section. */
function describeDict(node: DictNode, place: Place, collapsed?: boolean): Described {
  const [pattern, ...more] = node.patterns ?? [];
  if (!pattern || node.keys.length) return describeSection(node, place, collapsed);
  const inner = enter(place, '*');
  const key = describeValue(pattern[0], inner);
  const item = describeValue(pattern[1], inner);
  const isText = takesOnlyText(key.descriptor);
  const takesEveryKey = isText && Object.keys(key.descriptor).length === 1;
  // Where extra keys are no error, a key that fails its pattern may hold anything.
  const isLenient = more.length > 0 || (node.extra !== 'prevent' && !takesEveryKey);
  const isExact = isText && !isLenient;
  const descriptor: Descriptor = { type: 'record', key: isExact ? key.descriptor : { type: 'string' } };
  if (!more.length) descriptor.item = isLenient ? { ...item.descriptor, unchecked: true } : item.descriptor;
  if (!isExact) leaveToServer(descriptor, place, 'keys');
  return around(descriptor, [key, item, { descriptor, opaque: !isExact }]);
}

function describeLazy(node: NodeOf<'lazy'>, place: Place): Described {
  const known = place.lazies.get(node);
  if (known) {
    known.id ??= place.nextId();
    return { descriptor: { type: 'ref', id: known.id }, opaque: true };
  }
  if ([...place.lazies.values()].filter(({ id }) => !id).length >= MAX_OPEN_LAZIES) return unsure({}, place, 'lazy');
  const entry: { id?: string } = node.params.isShared ? { id: place.nextId() } : {};
  place.lazies.set(node, entry);
  const body = describeInner(node.children[0], place);
  if (entry.id) return { descriptor: { type: 'recursive', id: entry.id, body: body.descriptor }, opaque: true };
  place.lazies.delete(node);
  return body;
}

function describeList({ kind, children }: NodeOf<'list' | 'unordered'>, place: Place): Described {
  const { length } = children;
  if (!length) return { descriptor: { type: 'list', lengthMax: 0 } };
  const item = describeEither(children, enter(place, 0));
  const descriptor: Descriptor = { type: 'list', item: item.descriptor };
  if (kind === 'list') return around(descriptor, [item]);
  return unsure({ ...descriptor, lengthMin: length, lengthMax: length }, place, kind);
}

/** Describes a node that holds others; undefined where no keys can. */
export function describeContainer(
  node: DictNode | ParentNode,
  place: Place,
  collapsed?: boolean,
): Described | undefined {
  switch (node.kind) {
    case 'dict':
      return describeDict(node, place, collapsed);
    case 'lazy':
      return describeLazy(node, place);
    case 'any': {
      const others = withoutNull(node.children);
      return describeAlternatives(others.length ? others : node.children, place);
    }
    case 'union':
      return describeAlternatives(node.children, place, node.params.key);
    case 'cases':
      return describeCases(node, place);
    case 'list':
    case 'unordered':
      return describeList(node, place);
    case 'exact_sequence': {
      const parts = node.children.map((child, index) => describeValue(child, enter(place, index)));
      return around({ type: 'tuple', items: parts.map((part) => part.descriptor) }, parts);
    }
    // These say what a value looks like through their child, but judge it in a way of their own.
    case 'removed':
    case 'lenient':
    case 'described': {
      const { descriptor } = describeValue(node.children[0], place);
      if (node.kind === 'lenient') descriptor.unchecked = true;
      return unsure(descriptor, place, node.kind === 'described' ? 'described' : 'lenient');
    }
    default:
      // Wrappers have been taken apart into steps before they could get here.
      node satisfies NodeOf<'some_of' | 'maybe' | WrapperKind>;
      return undefined;
  }
}
