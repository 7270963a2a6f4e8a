import type { Node } from '../../../core/src/internal.js';
import type { Descriptor } from '../descriptor.js';
import { createDoubts } from './confusable.js';
import { addKeyRules } from './key-rules.js';
import { addRelations } from './relations.js';
import type { Place } from './state.js';
import { describeValue } from './value.js';

/** The first level of a recursion is described in place, so that a recursive dict still gives fields. */
const unroll = (node: Node): Node => {
  const inner = node.kind === 'schema' ? node.children[0] : node;
  return inner.kind === 'lazy' ? inner.children[0] : node;
};

/** Describes a whole schema for a form that has the schema too, and so need not work out the rules between keys. */
export function describeForForm(node: Node, given: Place['options']): Descriptor {
  const options = { addKeyRules: addRelations, ...given };
  let ids = 0;
  const { suggested } = options;
  // It has each key that `enter` sets, since a spread that adds a key is many times slower.
  const place = { options, path: [], lazies: new Map(), nextId: () => `${++ids}`, suggested, secret: false };
  return describeValue(unroll(node), place).descriptor;
}

/** Describes a whole schema as one descriptor. Its suggested values must already be masked. */
export const describeWhole = (node: Node, options: Place['options']): Descriptor =>
  describeForForm(node, { addKeyRules, doubts: createDoubts(), ...options });
