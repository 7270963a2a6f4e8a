import { type CheckOptions, defineCheck, defineLeaf } from '../engine/define.js';
import type { Check, Convert } from '../types/rules.js';
import { sizeOf } from '../values/size.js';
import { numberType } from './primitives.js';

type Comparable = number | bigint | string | Date;

interface Bounds<T = number> {
  min?: T | undefined;
  max?: T | undefined;
}

interface RangeOptions<T> extends Bounds<T>, CheckOptions {
  minIncluded?: boolean | undefined;
  maxIncluded?: boolean | undefined;
}

/** Leaves out what is not set, so that params hold only what says something. */
const boundsOf = (min: unknown, max: unknown): Record<string, unknown> =>
  min === undefined ? (max === undefined ? {} : { max }) : max === undefined ? { min } : { min, max };

const faultOf = (min?: Comparable, max?: Comparable) =>
  !((min ?? max ?? 0) <= (max ?? min ?? 0)) && `min ${min} must be at most max ${max}`;

const phrase = (min: unknown, max: unknown, above = 'at least', below = 'at most') =>
  [min !== undefined && `${above} ${min}`, max !== undefined && `${below} ${max}`].filter(Boolean).join(' and ');

/** Accepts a value between the bounds: a number, or a bigint, string or date where the bounds are. */
export function range(options: RangeOptions<number>): Check<number>;
export function range(options: RangeOptions<Comparable>): Check<Comparable>;
export function range(options: RangeOptions<Comparable>): Check<Comparable> {
  const { min, max, minIncluded = true, maxIncluded = true, message } = options;
  const type = typeof (min ?? max ?? 0);
  const params = boundsOf(min, max);
  if (!minIncluded) params.minIncluded = false;
  if (!maxIncluded) params.maxIncluded = false;
  return defineCheck({
    code: 'range',
    params,
    fault: faultOf(min, max),
    test: (value) =>
      (typeof value === 'number'
        ? type === 'number'
        : type === 'object'
          ? value instanceof Date
          : typeof value === type) &&
      (min === undefined || (minIncluded ? (value as Comparable) >= min : (value as Comparable) > min)) &&
      (max === undefined || (maxIncluded ? (value as Comparable) <= max : (value as Comparable) < max)),
    describe: () => `must be ${phrase(min, max, minIncluded ? undefined : 'above', maxIncluded ? undefined : 'below')}`,
    message,
  });
}

/** Bounds the code points of a string, the items of a list or set, or the keys of a dict. */
export function length({ min, max, message }: Bounds & CheckOptions): Check<unknown> {
  const least = min ?? 0;
  const most = max ?? Number.POSITIVE_INFINITY;
  const sure = 2 * least - 1;
  const fits = (size: number) => size >= least && size <= most;
  return defineCheck({
    code: 'length',
    params: boundsOf(min, max),
    fault: faultOf(min, max),
    // A code point is one or two units, so most strings need no counting.
    test: (value) => (typeof value === 'string' && value.length <= most && value.length >= sure) || fits(sizeOf(value)),
    describe: () => `must have a length of ${phrase(min, max)}`,
    message,
  });
}

/** Moves a number outside the bounds to the nearest one. */
export const clamp = ({ min, max }: Bounds): Convert<number, number> =>
  defineLeaf({
    kind: 'clamp',
    params: boundsOf(min, max),
    fault: faultOf(min, max),
    run: (value, context) =>
      Number.isFinite(value)
        ? Math.min(Math.max(value as number, min ?? Number.NEGATIVE_INFINITY), max ?? Number.POSITIVE_INFINITY)
        : numberType.run(value, context),
  });
