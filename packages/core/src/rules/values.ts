import { FAILED } from '../engine/context.js';
import { type CheckOptions, defineCheck, defineLeaf } from '../engine/define.js';
import { fail } from '../engine/report.js';
import type { Check, Convert, DefaultTo, Made, Predicate } from '../types/rules.js';
import { isEqual } from '../values/equality.js';
import { fresh } from '../values/fresh.js';
import { preview } from '../values/preview.js';
import { sizeOf } from '../values/size.js';
import { callUser } from './functions.js';

const isTruthy = (value: unknown) => !!value && (typeof value !== 'object' || sizeOf(value) !== 0);

/** Accepts a value with the same content as the given one. */
export const equal = <const T>(expected: T, options?: CheckOptions): Check<T> =>
  defineCheck({
    kind: 'equal',
    params: { value: expected },
    test: (value) => isEqual(expected, value),
    describe: () => `must equal ${typeof expected === 'object' && expected ? 'the expected value' : preview(expected)}`,
    message: options?.message,
  });

/** Accepts a truthy value. As in Python, an empty list or dict is not one. */
export const truthy = (options?: CheckOptions): Check<unknown> =>
  defineCheck({
    kind: 'truthy',
    test: isTruthy,
    describe: () => 'must be true or not empty',
    message: options?.message,
  });

/** Accepts a falsy value, an empty list or an empty dict. */
export const falsy = (options?: CheckOptions): Check<unknown> =>
  defineCheck({
    kind: 'falsy',
    test: (value) => !isTruthy(value),
    describe: () => 'must be false or empty',
    message: options?.message,
  });

/** Accepts a value for which your predicate holds. */
export const check = <T = unknown>(predicate: (value: T) => unknown, message?: string): Predicate<T> =>
  defineLeaf({
    kind: 'check',
    message,
    fault: typeof predicate !== 'function' && 'check() takes a function',
    run(value, context) {
      const verdict = callUser(predicate, value as T, context);
      if (verdict === FAILED) return verdict;
      return verdict ? value : fail(context, 'check', {}, 'is not valid', message);
    },
  });

/** Turns `null` into a value, or into what a factory makes. For an absent key, use the marker option `default`. */
export const defaultTo = <const T>(fallback: T): DefaultTo<Made<T>> =>
  defineLeaf({ kind: 'default_to', params: { value: fallback }, run: (value) => value ?? fresh(fallback) });

/** Ignores the input and gives a value, or what a factory makes. */
export const setTo = <const T>(replacement: T): Convert<unknown, Made<T>> =>
  defineLeaf({ kind: 'set_to', params: { value: replacement }, run: () => fresh(replacement) });
