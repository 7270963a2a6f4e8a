import type { Node } from '../../../core/src/internal.js';
import type { Descriptor } from '../descriptor.js';
import type { Place } from './state.js';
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
