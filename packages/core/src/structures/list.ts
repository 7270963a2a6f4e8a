import { alternatives } from '../combinators/alternatives.js';
import { isMarker } from '../dict/markers.js';
// biome-ignore lint/suspicious/noImportCycles: a list binds its items, which may be lists
import { bindAt, innerScope } from '../engine/bind.js';
import { type Context, FAILED } from '../engine/context.js';
import { MAX_DEPTH } from '../engine/limits.js';
import type { Node } from '../engine/node.js';
import { fail, failTooDeep, nest } from '../engine/report.js';
import type { Scope } from '../engine/rule.js';
import { listType } from '../rules/primitives.js';

/** What an item's node gives to have the item left out. */
export const REMOVED: unique symbol = Symbol();

/** Validates each item by the node at its index, or else by the first node. */
export function runItems(items: unknown[], nodes: readonly Pick<Node, 'run' | 'test'>[], context: Context): unknown {
  if (context.depth >= MAX_DEPTH) return failTooDeep(context);
  const start = context.errors.length;
  const output: unknown[] = new Array(items.length);
  let size = 0;
  context.depth++;
  for (let index = 0; index < items.length; index++) {
    const { test, run } = nodes[index < nodes.length ? index : 0] as Node;
    const item = items[index];
    if (test?.(item)) {
      output[size++] = item;
      continue;
    }
    const from = context.errors.length;
    const result = run(item, context);
    if (result === FAILED) {
      if (nest(context, from, index)) break;
    } else if (result !== REMOVED) output[size++] = result;
  }
  if (size < items.length) output.length = size;
  context.depth--;
  return context.errors.length > start ? FAILED : output;
}

/** The node of `[a, b]`: a list whose items each match one of the definitions. */
export function listNode(source: readonly unknown[], scope: Scope): Node {
  const children = source.map((item, index) =>
    bindAt(index, (isMarker(item) && item.asItem) || item, innerScope(scope)),
  );
  const nodes = children.length > 1 ? [{ run: alternatives(children) }] : children;
  return {
    kind: 'list',
    params: {},
    source,
    children,
    run(value, context) {
      if (!Array.isArray(value)) return listType.run(value, context);
      if (!nodes.length && value.length) return fail(context, 'length', { max: 0 }, 'must be empty');
      return runItems(value, nodes, context);
    },
  };
}
