import { merge } from '../dict/extend.js';
import { bindEach } from '../engine/bind.js';
import { type Context, FAILED, type Run } from '../engine/context.js';
import { defineComposite, refuse } from '../engine/define.js';
import type { Node, NonEmpty, Test } from '../engine/node.js';
import type { Rule } from '../engine/rule.js';
import type { AllOf } from '../types/pipeline.js';
import { getOwn } from '../values/shape.js';
import { keysOf } from './tags.js';

const inTurn = (nodes: readonly Node[]) => (input: unknown, context: Context) => {
  let value = input;
  for (let index = 0; index < nodes.length && value !== FAILED; index++)
    value = (nodes[index] as Node).run(value, context);
  return value;
};

/** The steps after a dict were written for a whole one, so in a PATCH they run only where no key is left out. */
function forPatch(steps: NonEmpty<Node>): NonEmpty<Node> {
  const [first, ...later] = steps;
  const keys = keysOf(first).filter((key) => key.marker !== 'remove');
  if (!keys.length || !later.length) return steps;
  const runLater = inTurn(later);
  const isWhole = (value: unknown) => keys.every(({ name }) => getOwn(value, name) !== undefined);
  const run: Run = (value, context) => (isWhole(value) ? runLater(value, context) : value);
  return [first, { kind: 'function', params: {}, run }];
}

/** One test for a type and one check, which is by far the most common pipeline. */
function testOf(steps: NonEmpty<Node>): Test | undefined {
  const { kind, test: hasType } = steps[0];
  const check = steps[1]?.test;
  if (steps.length !== 2 || !hasType || !check) return undefined;
  // The two usual types are written out. That saves a call, and lets the engine inline the check that goes with each.
  if (kind === 'string') return (value) => typeof value === 'string' && check(value);
  if (kind === 'integer') return (value) => Number.isSafeInteger(value) && check(value);
  return (value) => hasType(value) && check(value);
}

function pipeline(...steps: unknown[]): Rule {
  const rule = defineComposite('all', {}, (scope) => {
    refuse(!steps.length && 'all() needs a step', scope);
    const nodes = bindEach(steps, scope);
    const children = scope.partial ? forPatch(nodes) : nodes;
    return { children, test: testOf(children), run: inTurn(children) };
  });
  rule.extend = (more) => {
    const merged = merge(steps[0], more);
    return merged === more ? more : pipeline(merged, ...steps.slice(1));
  };
  return rule;
}

/** Runs each step on the result of the one before, and stops at the first that fails. */
export const all = pipeline as AllOf;
