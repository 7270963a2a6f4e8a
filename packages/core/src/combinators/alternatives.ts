import { FAILED, type Node, type Run } from '../engine/node.js';
import type { ValidationError } from '../errors/invalid.js';
import { getOwn } from '../values/shape.js';
import { keysOf } from './tags.js';

/** The keys of a dict that hold a literal, which tell it from other dicts. */
const tagsOf = (node: Node) =>
  keysOf(node).filter((key) => key.node.kind === 'literal' && key.options.visible === undefined);

/** Higher is closer: the deepest error first, then the fewest, then any complaint over a wrong type. */
function closeness(errors: ValidationError[]): number {
  const depth = errors.reduce((deepest, { path }) => Math.max(deepest, path.length), 0);
  return depth * 1e7 - errors.length * 2 - Number(/^(type|literal)$/.test(errors[0]?.code ?? ''));
}

/** Gives the result of the first node that passes, or else the errors of the closest one. */
export function alternatives(nodes: readonly Node[]): Run {
  const tags = nodes.map(tagsOf);

  return (value, context) => {
    const { errors, memo } = context;
    const from = errors.length;
    let shared = memo;
    let best: ValidationError[] = [];
    let bestScore = -Infinity;
    let partial: object | undefined;
    // The first round skips what is sure to fail; the second runs those too, only for their errors.
    for (let round = 0; round < 2; round++) {
      for (let index = 0; index < nodes.length; index++) {
        const node = nodes[index] as Node;
        // 1 where a literal key matches, -1 where one does not.
        let fit = 0;
        for (const { name, node: tag } of tags[index] ?? []) {
          const given = getOwn(value, name);
          if (given !== undefined && fit >= 0) fit = tag.test?.(given) ? 1 : -1;
        }
        if (!round && node.test?.(value)) return value;
        if ((fit < 0 || !!node.test) !== !!round || (fit < 0 && bestScore > -1e11)) continue;
        if (typeof value === 'object') shared ??= new Map();
        context.memo = shared;
        const result = node.run(value, context);
        context.memo = memo;
        if (result !== FAILED || !context.limit) return result;
        const found = errors.splice(from);
        const score = fit * 1e12 + closeness(found);
        if (score > bestScore) {
          bestScore = score;
          best = found;
          partial = context.partial;
        }
      }
    }
    for (const error of best) errors.push(error);
    context.partial = partial;
    return FAILED;
  };
}
