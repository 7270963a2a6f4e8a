import type { Problem } from '../store/field.js';

export interface Parsed<T> {
  value?: T | undefined;
  error?: Problem | undefined;
}

export const decimalMark = (locale: string): string =>
  (1.5).toLocaleString(locale, { numberingSystem: 'latn' }).includes(',') ? ',' : '.';

/** A number as it would be typed in the locale. */
export const formatNumber = (value: unknown, locale: string): string =>
  typeof value === 'number' ? `${value}`.replace('.', decimalMark(locale)) : `${value ?? ''}`;

/** Reads the texts that mean the same in every locale, and gives undefined for any other. */
export function parsePlainNumber(text: string, isInteger: boolean): Parsed<number> | undefined {
  if (!text) return {};
  return (isInteger ? /^-?\d{1,15}$/ : /^-?\d{1,15}([.,]\d\d?)?$/).test(text)
    ? { value: Number(text.replace(',', '.')) || 0 }
    : undefined;
}
