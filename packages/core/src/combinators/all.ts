import { merge } from '../dict/extend.js';
import { bind } from '../engine/bind.js';
import { defineComposite, refuse } from '../engine/define.js';
import { type Context, FAILED, type Node, type Rule } from '../engine/node.js';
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
function guardWhole(nodes: Node[]): void {
  const keys = keysOf(nodes[0] as Node).filter((key) => key.marker !== 'remove');
  if (!keys.length || !nodes[1]) return;
  const rest = inTurn(nodes.splice(1));
  const run: Node['run'] = (value, context) =>
    keys.some(({ name }) => getOwn(value, name) === undefined) ? value : rest(value, context);
  nodes.push({ kind: 'function', params: {}, run });
}

function pipeline(...steps: unknown[]): Rule {
  const rule = defineComposite('all', {}, (scope) => {
    refuse(!steps.length && 'all() needs a step', scope);
    const children = steps.map((step) => bind(step, scope));
    if (scope.partial) guardWhole(children);
    const [first, second] = children.map((child) => child.test);
    // A type and one check is by far the most common pipeline.
    const test = children.length === 2 && first && second && ((value: unknown) => first(value) && second(value));
    return { children, test: test || undefined, run: inTurn(children) };
  });
  rule.extend = (more) => {
    const merged = merge(steps[0], more);
    return merged === more ? more : pipeline(merged, ...steps.slice(1));
  };
  return rule;
}

/** Runs each step on the result of the one before, and stops at the first that fails. */
export const all = pipeline as AllOf;
