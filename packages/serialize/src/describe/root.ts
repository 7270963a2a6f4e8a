import type { Node } from '../../../core/src/engine/node.js';
import type { Serialized } from '../descriptor.js';
import { suggest } from './fields.js';
import type { Place } from './state.js';
import { describeValue } from './value.js';

/** The first level of a recursion is described in place, so that a recursive dict still gives fields. */
const unroll = (node: Node): Node => {
  const inner = node.kind === 'schema' ? node.children?.[0] : node;
  return inner?.kind === 'lazy' ? (inner.children?.[0] as Node) : node;
};

/** Describes a whole schema. Its suggested values must already be masked. */
export function describeRoot(node: Node, options: Place['options']): Serialized {
  const { suggested } = options;
  let ids = 0;
  const place = { options, path: [], lazies: new Map(), nextId: () => `${++ids}`, suggested, secret: false };
  const { descriptor } = describeValue(unroll(node), place);
  const { type, schema, allow_none, serverCheck } = descriptor;
  if (type === 'expandable' && schema && !allow_none) {
    return serverCheck ? schema.map((field) => ({ ...field, serverCheck })) : schema;
  }
  if (suggested !== undefined) suggest(descriptor, suggested);
  return descriptor;
}
