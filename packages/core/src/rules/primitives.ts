import { type CheckOptions, defineCheck } from '../engine/define.js';
import type { Node, Rule } from '../engine/node.js';
import type { Check } from '../types/rules.js';
import { isDict } from '../values/shape.js';

/** Defines a check that reports the code `type`. */
export const defineType = <R extends Rule = Rule & Node>(
  kind: string,
  test: (value: unknown) => boolean,
  message?: string,
  expected = kind,
): R =>
  defineCheck({
    code: 'type',
    kind,
    params: { expected },
    test,
    describe: () => `must be ${/^[aeiou]/i.test(expected) ? 'an' : 'a'} ${expected}`,
    message,
  });

const builtIn = (source: unknown, kind: string, test: (value: unknown) => boolean): Node =>
  Object.assign(defineType(kind, test), { source });

export const stringType = builtIn(String, 'string', (value) => typeof value === 'string');
export const listType = builtIn(Array, 'array', Array.isArray);
export const dictType = builtIn(Object, 'object', isDict);
export const numberType = builtIn(Number, 'number', Number.isFinite);
const booleanType = builtIn(Boolean, 'boolean', (value) => typeof value === 'boolean');
/** The nodes that `String`, `Number`, `Boolean`, `Array` and `Object` stand for. */
export const builtInTypes = [stringType, numberType, booleanType, listType, dictType];

export const literal = (expected: unknown): Node =>
  Object.assign(
    defineCheck<Rule & Node>({
      code: 'literal',
      params: { value: expected },
      test: (value) => value === expected,
      describe: () => `must be ${JSON.stringify(expected)}`,
    }),
    { source: expected },
  );

/** Accepts a whole number that a double holds exactly. */
export const int = (options?: CheckOptions): Check<number> =>
  defineType('integer', Number.isSafeInteger, options?.message);

/** Accepts any value, without looking inside it. */
export const anything = (): Check<unknown> => defineType('anything', () => true);

/** Accepts an instance of the class. */
export const instance = <T>(type: abstract new (...args: never) => T, options?: CheckOptions): Check<T> =>
  defineType('instance', (value) => value instanceof type, options?.message, type.name);
