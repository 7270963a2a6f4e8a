import { FAILED } from '../engine/context.js';
import { type CheckOptions, defineLeaf } from '../engine/define.js';
import type { Coercible } from '../engine/kinds.js';
import { fail } from '../engine/report.js';
import { isRule } from '../engine/rule.js';
import type { Check, Convert } from '../types/rules.js';
import { DECIMAL } from './decimal.js';
import { callUser, classFault } from './functions.js';
import { withArticle } from './primitives.js';

type Target = Check<number> | ((value: never) => unknown);

type Coerced<T> = T extends StringConstructor
  ? Convert<string | number | boolean, string>
  : T extends BooleanConstructor
    ? Convert<boolean | string | number, boolean>
    : T extends NumberConstructor | Check<number>
      ? Convert<number | string, number>
      : T extends (value: infer I) => infer O
        ? Convert<I, O>
        : never;

function toText(value: unknown) {
  const hasOneSpelling =
    Number.isFinite(value) || typeof value === 'string' || typeof value === 'boolean' || typeof value === 'bigint';
  return hasOneSpelling ? String(value) : FAILED;
}

const toNumber = (pattern: RegExp, accepts: (value: unknown) => boolean) => (value: unknown) => {
  const number = typeof value === 'string' && pattern.test(value.trim()) ? Number(value) : value;
  return accepts(number) ? number : FAILED;
};

const TRUE_WORDS = ['1', 'true', 'yes', 'on', 'enable'];
const FALSE_WORDS = ['0', 'false', 'no', 'off', 'disable'];

function toBoolean(value: unknown) {
  const text = toText(value);
  if (text === FAILED) return FAILED;
  const word = text.trim().toLowerCase();
  if (TRUE_WORDS.includes(word)) return true;
  return FALSE_WORDS.includes(word) ? false : FAILED;
}

function conversionTo(target: unknown): [expected: Coercible, convert: (value: unknown) => unknown] | undefined {
  if (target === String) return ['string', toText];
  if (target === Number) return ['number', toNumber(DECIMAL, Number.isFinite)];
  if (target === Boolean) return ['boolean', toBoolean];
  if (isRule(target) && target.kind === 'integer') return ['integer', toNumber(/^[+-]?\d+$/, Number.isSafeInteger)];
  return undefined;
}

/** What is wrong with a target that is none of the built-in ones. */
function faultOf(target: unknown): string | false {
  if (typeof target !== 'function') return 'coerce() takes String, Number, Boolean, int() or a function';
  // It looks like a class, but is called without `new`.
  return target !== BigInt && classFault(target);
}

/** Converts to `String`, `Number`, `Boolean` or `int()` where only one reading exists, or through your function. */
export function coerce<T extends Target | { call(value: unknown): unknown }['call']>(
  target: T,
  { message }: CheckOptions = {},
): Coerced<T> {
  const [expected, convert] = conversionTo(target) ?? [];
  const params = expected ? { expected } : {};
  const text = expected ? `cannot be read as ${withArticle(expected)}` : 'cannot be converted';
  const attempt = (value: unknown) => {
    try {
      return (target as (value: unknown) => unknown)(value);
    } catch {
      // The exception's text is dropped, because it often quotes the value.
      return FAILED;
    }
  };
  return defineLeaf({
    kind: 'coerce',
    params,
    message,
    fault: !convert && faultOf(target),
    run(value, context) {
      const result = convert ? convert(value) : callUser(attempt, value, context);
      return result === FAILED ? fail(context, 'coerce', params, text, message) : result;
    },
  });
}
