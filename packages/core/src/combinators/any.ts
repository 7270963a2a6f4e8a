import { bind, bindEach } from '../engine/bind.js';
import { FAILED } from '../engine/context.js';
import { defineComposite, refuse } from '../engine/define.js';
import { fail } from '../engine/report.js';
import { isLiteralNode } from '../engine/traits.js';
import type { AnyOf, Definition } from '../types/rules.js';
import { alternatives } from './alternatives.js';
import { attempts } from './attempt.js';
import { valuesOf } from './tags.js';

/** Gives the result of the first alternative that passes, or else the errors of the closest one. */
export const any = <const D extends readonly Definition[]>(...definitions: D): AnyOf<D[number]> =>
  defineComposite('any', {}, (scope) => {
    refuse(!definitions.length && 'any() needs an alternative', scope);
    const children = bindEach(definitions, scope);
    if (children.length < 2 || !children.every(isLiteralNode)) return { children, run: alternatives(children) };
    // Naming only the closest literal would hide the other choices.
    const values = children.flatMap(valuesOf);
    const text = `must be one of ${values.map((value) => JSON.stringify(value)).join(', ')}`;
    const test = (value: unknown) => values.includes(value);
    return {
      children,
      test,
      run: (value, context) => (test(value) ? value : fail(context, 'literal', { values }, text)),
    };
  });

/** Accepts `null`, or what the schema accepts. */
export const maybe = <const D extends Definition>(definition: D): AnyOf<D | null> =>
  defineComposite('maybe', {}, (scope) => {
    const node = bind(definition, scope);
    return { children: [node], run: (value, context) => (value === null ? null : node.run(value, context)) };
  });

interface SomeOfOptions {
  min?: number;
  max?: number;
  message?: string;
}

/** Accepts a value that passes between `min` and `max` of the schemas. Each that passes hands its result on. */
export const someOf = <const D extends readonly Definition[]>(
  definitions: D,
  { min, max, message }: SomeOfOptions,
): AnyOf<D[number]> => {
  const params = { min: min ?? 0, max: max ?? definitions.length };
  return defineComposite('some_of', params, (scope) => {
    refuse((min ?? max) === undefined && 'someOf() needs min or max', scope);
    refuse(params.min > params.max && 'min must be at most max', scope);
    const children = definitions.map((definition) => bind(definition, scope));
    return {
      children,
      message,
      run(input, context) {
        const attempt = attempts(context);
        let value = input;
        let passed = 0;
        for (const child of children) {
          const result = attempt(child, value);
          if (!context.limit) return FAILED;
          if (result === FAILED) continue;
          value = result;
          passed++;
        }
        if (passed >= params.min && passed <= params.max) return value;
        const text = `must pass ${params.min} to ${params.max} of the rules, but passes ${passed}`;
        return fail(context, 'some_of', params, text, message);
      },
    };
  });
};
