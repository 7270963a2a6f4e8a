import type { Node } from '../../../core/src/engine/node.js';
import type { Descriptor, Field, Serialized } from '../descriptor.js';
import { beyondFields, suggest } from './fields.js';
import { defined, type Place } from './state.js';
import { describeValue } from './value.js';

/** The first level of a recursion is described in place, so that a recursive dict still gives fields. */
const unroll = (node: Node): Node => {
  const inner = node.kind === 'schema' ? node.children?.[0] : node;
  return inner?.kind === 'lazy' ? (inner.children?.[0] as Node) : node;
};

/** Describes a whole schema as one descriptor. Its suggested values must already be masked. */
export function describeWhole(node: Node, options: Place['options']): Descriptor {
  let ids = 0;
  const { suggested } = options;
  const place = { options, path: [], lazies: new Map(), nextId: () => `${++ids}`, suggested, secret: false };
  return describeValue(unroll(node), place).descriptor;
}

/** A list has no keys of its own, so its fields carry those of the dict. */
function asFields({ schema = [], serverCheck, extra, rest }: Descriptor, suggested: unknown): Field[] {
  const fields = serverCheck ? schema.map((field) => ({ ...field, serverCheck })) : schema;
  const rows = rest && beyondFields(schema, suggested);
  if (rest && rows !== undefined) suggest(rest, rows);
  if (fields[0] && (extra || rest)) fields[0].root = defined({ extra, rest });
  return fields;
}

/** The fields of a dict, or one descriptor for any other schema. */
export function describeRoot(node: Node, options: Place['options']): Serialized {
  const { suggested } = options;
  const descriptor = describeWhole(node, options);
  const { type, schema, allow_none } = descriptor;
  if (type === 'expandable' && schema && !allow_none) return asFields(descriptor, suggested);
  if (suggested !== undefined) suggest(descriptor, suggested);
  return descriptor;
}
