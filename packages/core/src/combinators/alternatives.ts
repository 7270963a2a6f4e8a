import { type Context, FAILED, type Run } from '../engine/context.js';
import type { Key, Node } from '../engine/node.js';
import { isTag } from '../engine/traits.js';
import type { ValidationError } from '../errors/invalid.js';
import { getOwn } from '../values/shape.js';
import { keysOf } from './tags.js';

interface Branch {
  node: Node;
  /** The keys that hold a literal, which tell it from other dicts. */
  tags: readonly Key[];
}

// How a value stands to the tags of a branch. Higher is closer.
const CONTRADICTS = -1;
const SAYS_NOTHING = 0;
const MATCHES = 1;

/** Why a branch did not take the value. */
interface Refusal {
  fit: number;
  errors: ValidationError[];
  partial: object | undefined;
}

function fitOf({ tags }: Branch, value: unknown): number {
  let fit = SAYS_NOTHING;
  for (const { name, node } of tags) {
    const given = getOwn(value, name);
    if (given === undefined) continue;
    if (!node.test?.(given)) return CONTRADICTS;
    fit = MATCHES;
  }
  return fit;
}

const depthOf = ({ errors }: Refusal) => errors.reduce((deepest, { path }) => Math.max(deepest, path.length), 0);

const isWrongType = ({ errors: [first] }: Refusal) => first?.code === 'type' || first?.code === 'literal';

/** The closest comes first: by its tags, then the deepest error, then the fewest, then any but a wrong type. */
const byCloseness = (a: Refusal, b: Refusal) =>
  b.fit - a.fit ||
  depthOf(b) - depthOf(a) ||
  a.errors.length - b.errors.length ||
  Number(isWrongType(a)) - Number(isWrongType(b));

/** Runs a branch. Where it refuses the value, its errors move to `refusals`, unless the whole validation has ended. */
function tryBranch(branch: Branch, value: unknown, context: Context, refusals: Refusal[]): unknown {
  const from = context.errors.length;
  // From here on, what a recursive node makes of an object serves the later branches too.
  if (typeof value === 'object') context.memo ??= new Map();
  const result = branch.node.run(value, context);
  if (result === FAILED && context.limit) {
    refusals.push({ fit: fitOf(branch, value), errors: context.errors.splice(from), partial: context.partial });
  }
  return result;
}

function firstToPass(branches: readonly Branch[], value: unknown, context: Context): unknown {
  const refusals: Refusal[] = [];
  for (const branch of branches) {
    if (branch.node.test?.(value)) return value;
    const isSureToFail = branch.node.test || fitOf(branch, value) === CONTRADICTS;
    if (isSureToFail) continue;
    const result = tryBranch(branch, value, context, refusals);
    if (result !== FAILED || !context.limit) return result;
  }

  // None passes. Those that were skipped are run for their errors, where these could be the closest.
  for (const branch of branches) {
    const mayBeClosest =
      branch.node.test || (fitOf(branch, value) === CONTRADICTS && refusals.every(({ fit }) => fit === CONTRADICTS));
    if (!mayBeClosest) continue;
    const result = tryBranch(branch, value, context, refusals);
    if (result !== FAILED || !context.limit) return result;
  }

  const closest = refusals.reduce((best, refusal) => (byCloseness(refusal, best) < 0 ? refusal : best));
  for (const error of closest.errors) context.errors.push(error);
  context.partial = closest.partial;
  return FAILED;
}

/** Gives the result of the first node that passes, or else the errors of the closest one. */
export function alternatives(nodes: readonly Node[]): Run {
  const branches = nodes.map((node) => ({
    node,
    tags: keysOf(node).filter((key) => isTag(key) && key.options.visible === undefined),
  }));
  return (value, context) => {
    const { memo } = context;
    const result = firstToPass(branches, value, context);
    context.memo = memo;
    return result;
  };
}
