import { attempts } from '../combinators/attempt.js';
import { bindAt, innerScope } from '../engine/bind.js';
import { type Context, FAILED } from '../engine/context.js';
import { type CheckOptions, defineComposite } from '../engine/define.js';
import { MAX_DEPTH } from '../engine/limits.js';
import type { Node } from '../engine/node.js';
import { fail, failTooDeep, nest } from '../engine/report.js';
import type { Rule } from '../engine/rule.js';
import { listType } from '../rules/primitives.js';
import type { Definition, Sequence, Unordered } from '../types/rules.js';
import { runItems } from './list.js';

function defineSequence<R extends Rule>(
  kind: 'exact_sequence' | 'unordered',
  definitions: readonly unknown[],
  message: string | undefined,
  runAll: (items: unknown[], nodes: Node[], context: Context) => unknown,
): R {
  const params = { length: definitions.length };
  return defineComposite(kind, params, (scope) => {
    const children = definitions.map((definition, index) => bindAt(index, definition, innerScope(scope)));
    return {
      children,
      message,
      run(value, context) {
        if (!Array.isArray(value)) return listType.run(value, context);
        if (value.length === children.length) return runAll(value, children, context);
        return fail(context, kind, params, `must have exactly ${children.length} items`, message);
      },
    };
  });
}

/** A list of fixed length with a schema for each position. */
export const exactSequence = <const D extends readonly Definition[]>(items: D, options?: CheckOptions): Sequence<D> =>
  defineSequence('exact_sequence', items, options?.message, runItems);

/** A list with one item for each schema, in any order. */
export const unordered = <const D extends readonly Definition[]>(items: D, options?: CheckOptions): Unordered<D> =>
  defineSequence('unordered', items, options?.message, (values, nodes, context) => {
    if (context.depth >= MAX_DEPTH) return failTooDeep(context);
    const start = context.errors.length;
    const results: unknown[][] = [];
    const attempt = attempts(context);
    context.depth++;
    for (const [index, value] of values.entries()) {
      results.push(nodes.map((node) => attempt(node, value)));
      if (!context.limit && nest(context, start, index)) break;
    }
    context.depth--;
    if (!context.limit) return FAILED;

    // Bipartite matching: an item that takes a schema may move the earlier holder on to another one.
    const holders: number[] = [];
    const place = (item: number, tried: Set<number>): boolean =>
      nodes.some((_, slot) => {
        if (results[item]?.[slot] === FAILED || tried.has(slot)) return false;
        tried.add(slot);
        const holder = holders[slot];
        if (holder !== undefined && !place(holder, tried)) return false;
        holders[slot] = item;
        return true;
      });
    for (const item of values.keys()) {
      if (place(item, new Set())) continue;
      const from = context.errors.length;
      fail(context, 'unordered', {}, 'fits none of the schemas that are left', options?.message);
      nest(context, from, item);
    }
    return context.errors.length > start ? FAILED : results.map((row, item) => row[holders.indexOf(item)]);
  });
