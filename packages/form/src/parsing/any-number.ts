import type { AnyField } from '../store/field.js';
import { decimalMark, type Parsed } from './number.js';

const isDigit = (code: number) => /\p{Nd}/u.test(String.fromCodePoint(code));

/** Unicode keeps the digits of each script together, from zero up. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let zero = code;
  while (isDigit(zero - 1)) zero--;
  return `${(code - zero) % 10}`;
}

/** The same number in ASCII. An input method for Japanese gives `ー`, `。` and `、` for the keys `-`, `.` and `,`. */
export const inAscii = (typed: string, locale: string) =>
  typed
    .replace(/\p{Cf}/gu, '')
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\p{Nd}/gu, digitValue)
    .replace(/[\p{Pd}−ーｰ]/gu, '-')
    .replace(/[。｡]/g, '.')
    .replace(/[、､،]/g, ',')
    .replaceAll('٫', decimalMark(locale))
    .replaceAll('٬', "'")
    .trim();

/** Reads a typed number. Either mark may be the decimal one, but text with two readings is never guessed at. */
export function parseNumber(typed: string, locale: string, isInteger: boolean): Parsed<number> {
  const text = inAscii(typed, locale);
  if (!text) return {};

  const plain = /^([+-]?)(\d*)(?:([.,])(\d*))?(e[+-]?\d+)?$/i.exec(text);
  const grouped = /^([+-]?)([1-9]\d{0,2}([.,'’\s])(?:\d{2,3}\3)*\d{3})(?:(?!\3)[.,](\d*))?$/.exec(text);
  const [, sign, whole = '', mark, fraction = '', exponent = ''] = plain ?? grouped ?? [];
  if (!whole && !fraction) return { error: { code: isInteger ? 'integer' : 'number' } };
  const value = Number(`${sign}${whole.replace(/\D/g, '')}.${fraction}${exponent}`);
  if (plain && grouped) {
    // One mark before three digits. A whole number has no use for a decimal mark, and a fraction needs the locale's.
    const thousands = Number(sign + whole + fraction);
    const isDecimalMark = mark === decimalMark(locale);
    if (isInteger && !isDecimalMark) return { value: thousands };
    if (isInteger ? Number.isInteger(value) : !isDecimalMark)
      return { error: { code: 'number_ambiguous', params: { whole: thousands, fraction: value } } };
  }
  if (!Number.isFinite(value) || (isInteger && Math.abs(value) > Number.MAX_SAFE_INTEGER))
    return { error: { code: 'number_too_large' } };
  return isInteger && !Number.isInteger(value) ? { error: { code: 'integer' } } : { value: value || 0 };
}

/** Reads what is typed for a field. The two readings of an ambiguous number would spell out a secret, so it gets neither. */
export function parseNumberFor({ type, secret }: AnyField, typed: string, locale: string): Parsed<number> {
  const parsed = parseNumber(typed, locale, type === 'integer');
  return secret && parsed.error ? { error: { code: 'number' } } : parsed;
}
