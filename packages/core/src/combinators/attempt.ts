import { type Context, FAILED } from '../engine/context.js';
import type { Node } from '../engine/node.js';

/** Gives a function that runs nodes only to see whether they pass. Recursion below them is walked once for all. */
export function attempts(context: Context): (node: Node, value: unknown) => unknown {
  const { errors, memo } = context;
  const shared = memo ?? new Map();
  return (node, value) => {
    if (!context.limit) return FAILED;
    const from = errors.length;
    context.memo = shared;
    const result = node.run(value, context);
    context.memo = memo;
    if (context.limit) errors.length = from;
    return result;
  };
}
