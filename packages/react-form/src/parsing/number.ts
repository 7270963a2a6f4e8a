import type { Problem } from '../store/field.js';

export interface Parsed<T> {
  value?: T | undefined;
  error?: Problem | undefined;
}

const decimalMark = (locale: string) =>
  (1.5).toLocaleString(locale, { numberingSystem: 'latn' }).includes(',') ? ',' : '.';

/** A number as it would be typed in the locale. */
export const formatNumber = (value: unknown, locale: string): string =>
  typeof value === 'number' ? `${value}`.replace('.', decimalMark(locale)) : `${value ?? ''}`;

/** Reads a typed number. Either mark may be the decimal one, but text with two readings is never guessed at. */
export function parseNumber(typed: string, locale: string, isInteger: boolean): Parsed<number> {
  const text = typed
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    // Arabic-Indic digits, in both of their forms, end in their value.
    .replace(/[٠-٩۰-۹]/g, (digit) => `${digit.charCodeAt(0) % 16}`)
    .replace('٫', decimalMark(locale))
    .replace('−', '-')
    .trim();
  if (!text) return {};

  const plain = /^([+-]?)(\d*)(?:([.,])(\d*))?(e[+-]?\d+)?$/i.exec(text);
  const grouped = /^([+-]?)([1-9]\d{0,2}([.,'’\s])(?:\d{2,3}\3)*\d{3})(?:(?!\3)[.,](\d*))?$/.exec(text);
  const [, sign, whole = '', mark, fraction = '', exponent = ''] = plain ?? grouped ?? [];
  if (!whole && !fraction) return { error: { code: isInteger ? 'integer' : 'number' } };
  const value = Number(`${sign}${whole.replace(/\D/g, '')}.${fraction}${exponent}`);
  if (plain && grouped && mark !== decimalMark(locale)) {
    return { error: { code: 'number_ambiguous', params: { whole: Number(sign + whole + fraction), fraction: value } } };
  }
  if (!Number.isFinite(value) || (isInteger && Math.abs(value) > Number.MAX_SAFE_INTEGER))
    return { error: { code: 'number_too_large' } };
  return isInteger && !Number.isInteger(value) ? { error: { code: 'integer' } } : { value: value || 0 };
}
