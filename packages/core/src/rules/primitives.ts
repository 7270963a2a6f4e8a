import { type CheckOptions, defineCheck, type LeafRule } from '../engine/define.js';
import type { TypeKind } from '../engine/kinds.js';
import type { Node, Test } from '../engine/node.js';
import type { Rule } from '../engine/rule.js';
import type { Check } from '../types/rules.js';
import { isDict } from '../values/shape.js';

export const withArticle = (noun: string): string => `${/^[aeiou]/i.test(noun) ? 'an' : 'a'} ${noun}`;

/** Defines a check that reports the code `type`. */
const defineType = <R extends Rule = LeafRule>(
  kind: TypeKind,
  test: Test,
  message?: string,
  expected: string = kind,
): R =>
  defineCheck({
    code: 'type',
    kind,
    params: { expected },
    test,
    describe: () => `must be ${withArticle(expected)}`,
    message,
  });

const builtIn = (source: unknown, kind: TypeKind, test: Test): Node =>
  Object.assign(defineType<LeafRule>(kind, test), { source });

export const stringType = builtIn(String, 'string', (value) => typeof value === 'string');
export const listType = builtIn(Array, 'array', Array.isArray);
export const dictType = builtIn(Object, 'object', isDict);
export const numberType = builtIn(Number, 'number', Number.isFinite);
const booleanType = builtIn(Boolean, 'boolean', (value) => typeof value === 'boolean');
/** The nodes that `String`, `Number`, `Boolean`, `Array` and `Object` stand for. */
export const builtInTypes = [stringType, numberType, booleanType, listType, dictType];

export const literal = (expected: unknown): Node =>
  Object.assign(
    defineCheck<LeafRule>({
      kind: 'literal',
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
