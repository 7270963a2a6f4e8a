// A descriptor may accept more than its schema. Where that could open the wrong branch, the form is told.
import { containersOf, getOwn, isDict, itemNodes, type Node, refuses } from '../../../core/src/internal.js';
import type { Descriptor } from '../descriptor.js';
import { accepts, type Bodies } from '../read/accepts.js';
import { isSecretReference } from '../read/field-facts.js';
import { dictsFor, nodesAt, nodesOfKey } from './reach.js';

/** The descriptors of each node that is a branch of a union. */
export type Branches = Map<Node, Descriptor[]>;

/** Without them a recursion accepts anything, so a branch may only be asked about once too often. */
const NO_BODIES: Bodies = new Map();

/** Gives each branch the parts of `sent` that it only seems to accept. `stored` is the same value, whole and unmasked. */
export function noteRefusals(root: Node, branches: Branches, stored: unknown, sent: unknown): void {
  function judge(nodes: readonly Node[], whole: unknown, part: unknown): void {
    const seeming = nodesAt(nodes).filter((node) => branches.get(node)?.some((each) => accepts(each, part, NO_BODIES)));
    if (seeming.length < 2) return;
    for (const branch of seeming.filter((node) => refuses(node, whole)).flatMap((node) => branches.get(node) ?? [])) {
      branch.refuses ??= [];
      branch.refuses.push(part);
    }
  }

  function visit(nodes: Node[], whole: unknown, part: unknown): void {
    if (!nodes.length || isSecretReference(part)) return;
    judge(nodes, whole, part);
    if (Array.isArray(part)) {
      const [containers] = containersOf(nodes, part);
      for (const [index, item] of part.entries()) visit(itemNodes(containers, index), getOwn(whole, index), item);
    } else if (isDict(part)) {
      const dicts = dictsFor(nodes, part);
      for (const [name, item] of Object.entries(part)) visit(nodesOfKey(dicts, name), getOwn(whole, name), item);
    }
  }
  visit([root], stored, sent);
}
