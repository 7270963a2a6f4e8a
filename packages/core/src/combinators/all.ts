import { bind } from '../engine/bind.js';
import { defineComposite, refuse } from '../engine/define.js';
import { FAILED, type Node } from '../engine/node.js';
import type { AllOf } from '../types/pipeline.js';

/** Runs each step on the result of the one before, and stops at the first that fails. */
export const all: AllOf = (...steps: unknown[]) =>
  defineComposite<never>('all', {}, (scope) => {
    refuse(!steps.length && 'all() needs a step', scope);
    const children = steps.map((step) => bind(step, scope));
    const [first, second] = children.map((child) => child.test);
    // A type and one check is by far the most common pipeline.
    const test = children.length === 2 && first && second && ((value: unknown) => first(value) && second(value));
    return {
      children,
      test: test || undefined,
      run(input, context) {
        let value = input;
        for (let index = 0; index < children.length && value !== FAILED; index++) {
          value = (children[index] as Node).run(value, context);
        }
        return value;
      },
    };
  });
