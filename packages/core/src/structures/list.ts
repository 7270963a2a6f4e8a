import { alternatives } from '../combinators/alternatives.js';
import { isMarker } from '../dict/markers.js';
import { bind, rowScope } from '../engine/bind.js';
import { type Context, FAILED, MAX_DEPTH, type Node, type Scope } from '../engine/node.js';
import { fail, failTooDeep, nest } from '../engine/report.js';
import { listType } from '../rules/primitives.js';

const REMOVED = Symbol();

/** Validates each item of a list by the node for its index. */
export function runItems(items: unknown[], nodeAt: (index: number) => Node, context: Context): unknown {
  if (context.depth >= MAX_DEPTH) return failTooDeep(context);
  const start = context.errors.length;
  const output: unknown[] = [];
  context.depth++;
  for (let index = 0; index < items.length; index++) {
    const from = context.errors.length;
    const result = nodeAt(index).run(items[index], context);
    if (result === FAILED) {
      if (nest(context, from, index)) break;
    } else if (result !== REMOVED) output.push(result);
  }
  context.depth--;
  return context.errors.length > start ? FAILED : output;
}

function bindItem(definition: unknown, scope: Scope): Node {
  if (!isMarker(definition) || definition.kind !== 'remove') return bind(definition, scope);
  const node = bind(definition.schema, scope);
  return {
    kind: 'removed',
    params: {},
    source: definition,
    children: [node],
    run: (value, context) => (node.run(value, context) === FAILED ? FAILED : REMOVED),
  };
}

/** The node of `[a, b]`: a list whose items each match one of the definitions. */
export function listNode(source: readonly unknown[], scope: Scope): Node {
  const children = source.map((definition, index) => bindItem(definition, rowScope(scope, index)));
  const item: Node | undefined =
    children.length > 1 ? { kind: 'any', params: {}, children, run: alternatives(children) } : children[0];
  const nodeAt = () => item as Node;
  return {
    kind: 'list',
    params: {},
    source,
    children,
    run(value, context) {
      if (!Array.isArray(value)) return listType.run(value, context);
      return item || !value.length
        ? runItems(value, nodeAt, context)
        : fail(context, 'length', { max: 0 }, 'must be empty');
    },
  };
}
