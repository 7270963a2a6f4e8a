import { type CheckOptions, defineLeaf } from '../engine/define.js';
import { FAILED, isRule } from '../engine/node.js';
import { fail } from '../engine/report.js';
import type { Check, Convert } from '../types/rules.js';
import { DECIMAL } from './decimal.js';
import { callUser, classFault } from './functions.js';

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

const toText = (value: unknown) =>
  Number.isFinite(value) || /^(string|boolean|bigint)$/.test(typeof value) ? String(value) : FAILED;

const toNumber = (pattern: RegExp, accepts: (value: unknown) => boolean) => (value: unknown) => {
  const number = typeof value === 'string' && pattern.test(value.trim()) ? Number(value) : value;
  return accepts(number) ? number : FAILED;
};

function toBoolean(value: unknown) {
  const text = toText(value);
  if (text === FAILED) return text;
  if (/^(1|true|yes|on|enable)$/i.test(text.trim())) return true;
  return /^(0|false|no|off|disable)$/i.test(text.trim()) ? false : FAILED;
}

function conversionTo(target: unknown): [expected: string, convert: (value: unknown) => unknown] | undefined {
  if (target === String) return ['string', toText];
  if (target === Number) return ['number', toNumber(DECIMAL, Number.isFinite)];
  if (target === Boolean) return ['boolean', toBoolean];
  if (isRule(target) && target.kind === 'integer') return ['integer', toNumber(/^[+-]?\d+$/, Number.isSafeInteger)];
  return undefined;
}

/** Converts to `String`, `Number`, `Boolean` or `int()` where only one reading exists, or through your function. */
export function coerce<T extends Target | { call(value: unknown): unknown }['call']>(
  target: T,
  { message }: CheckOptions = {},
): Coerced<T> {
  const [expected, convert] = conversionTo(target) ?? [];
  const params = expected ? { expected } : {};
  const text = expected
    ? `cannot be read as ${expected === 'integer' ? 'an' : 'a'} ${expected}`
    : 'cannot be converted';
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
    fault:
      convert || (target as unknown) === BigInt
        ? false
        : typeof target === 'function'
          ? classFault(target)
          : 'coerce() takes String, Number, Boolean, int() or a function',
    run(value, context) {
      const result = convert ? convert(value) : callUser(attempt, value, context);
      return result === FAILED ? fail(context, 'coerce', params, text, message) : result;
    },
  });
}
