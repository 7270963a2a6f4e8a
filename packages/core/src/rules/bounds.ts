import { type CheckOptions, defineCheck, defineLeaf } from '../engine/define.js';
import type { Bounds, Comparable, ParamsByKind } from '../engine/kinds.js';
import type { Check, Convert } from '../types/rules.js';
import { sizeOf } from '../values/size.js';
import { numberType } from './primitives.js';

interface RangeOptions<T> extends Bounds<T>, CheckOptions {
  minIncluded?: boolean | undefined;
  maxIncluded?: boolean | undefined;
}

/** Leaves out what is not set, so that params hold only what says something. */
function boundsOf<T>(min: T | undefined, max: T | undefined): Bounds<T> {
  const bounds: Bounds<T> = {};
  if (min !== undefined) bounds.min = min;
  if (max !== undefined) bounds.max = max;
  return bounds;
}

function faultOf(min?: Comparable, max?: Comparable): string | false {
  // A bound that stands alone is held against itself, which only NaN and an invalid date fail.
  const least = min ?? max ?? 0;
  const most = max ?? least;
  const isInOrder = least <= most;
  return !isInOrder && `min ${min} must be at most max ${max}`;
}

function phrase(min: unknown, max: unknown, minIncluded = true, maxIncluded = true): string {
  const parts: string[] = [];
  if (min !== undefined) parts.push(`${minIncluded ? 'at least' : 'above'} ${min}`);
  if (max !== undefined) parts.push(`${maxIncluded ? 'at most' : 'below'} ${max}`);
  return parts.join(' and ');
}

const isNumber = (value: unknown) => typeof value === 'number';

/** The test for what can be compared with a bound. That for numbers is small enough to be inlined wherever it is used. */
function comparableWith(bound: Comparable): (value: unknown) => value is Comparable {
  const type = typeof bound;
  if (type === 'number') return isNumber;
  return (value): value is Comparable => (type === 'object' ? value instanceof Date : typeof value === type);
}

/** Accepts a value between the bounds: a number, or a bigint, string or date where the bounds are. */
export function range(options: RangeOptions<number>): Check<number>;
export function range(options: RangeOptions<Comparable>): Check<Comparable>;
export function range(options: RangeOptions<Comparable>): Check<Comparable> {
  const { min, max, minIncluded = true, maxIncluded = true, message } = options;
  const isComparable = comparableWith(min ?? max ?? 0);
  const params: ParamsByKind['range'] = boundsOf(min, max);
  if (!minIncluded) params.minIncluded = false;
  if (!maxIncluded) params.maxIncluded = false;
  return defineCheck({
    kind: 'range',
    params,
    fault: faultOf(min, max),
    test: (value) =>
      isComparable(value) &&
      (min === undefined || (minIncluded ? value >= min : value > min)) &&
      (max === undefined || (maxIncluded ? value <= max : value < max)),
    describe: () => `must be ${phrase(min, max, minIncluded, maxIncluded)}`,
    message,
  });
}

/** Bounds the code points of a string, the items of a list or set, or the keys of a dict. */
export function length({ min, max, message }: Bounds & CheckOptions): Check<unknown> {
  const least = min ?? 0;
  const most = max ?? Number.POSITIVE_INFINITY;
  // A code point is one or two units, so a string of so many units needs no counting.
  const surelyEnough = 2 * least - 1;
  const fits = (size: number) => size >= least && size <= most;
  return defineCheck({
    kind: 'length',
    params: boundsOf(min, max),
    fault: faultOf(min, max),
    test: (value) =>
      (typeof value === 'string' && value.length <= most && value.length >= surelyEnough) || fits(sizeOf(value)),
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
