import { type CheckOptions, defineCheck } from '../engine/define.js';
import type { Check } from '../types/rules.js';

interface DecimalOptions extends CheckOptions {
  /** The exact number of significant digits. */
  precision?: number;
  /** The exact number of digits after the point. */
  scale?: number;
}

/** A number in decimal notation: its whole digits, its fraction and its exponent. */
export const DECIMAL = /^[+-]?(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

/** Accepts a decimal number written as a string, judged by its digits and never through a float. */
export const decimal = ({ message, ...params }: DecimalOptions = {}): Check<string> =>
  defineCheck({
    kind: 'decimal',
    params,
    test(value) {
      const parts = typeof value === 'string' && DECIMAL.exec(value.trim());
      if (!parts) return false;
      const [, whole, fraction = '', exponent = 0] = parts;
      const precision = (whole + fraction).replace(/^0+/, '').length || 1;
      const scale = fraction.length - Number(exponent);
      return (params.precision ?? precision) === precision && (params.scale ?? scale) === scale;
    },
    describe: () =>
      [
        'must be a decimal number',
        params.precision !== undefined && `with ${params.precision} digits`,
        params.scale !== undefined && `with ${params.scale} after the point`,
      ]
        .filter(Boolean)
        .join(', '),
    message,
  });
