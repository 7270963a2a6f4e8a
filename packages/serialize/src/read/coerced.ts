import type { Descriptor } from '../descriptor.js';
import { readOptions } from './options.js';

const NUMERAL = /^\s*[+-]?\d+(\.\d+)?\s*$/;
const YES = /^(1|true|yes|on)$/i;
const NO = /^(0|false|no|off)$/i;

const isScalar = (value: unknown) => typeof value === 'string' || typeof value === 'number';

/** The option that is spelt like the value, where the value is not an option itself. */
function asOption({ options }: Descriptor, value: unknown): unknown {
  const values: unknown[] = readOptions(options).map(([option]) => option);
  if (!isScalar(value) || values.includes(value)) return value;
  return values.find((option) => isScalar(option) && `${option}` === `${value}`) ?? value;
}

/**
 * A prefill in the type of its field. A backend that coerces stores and suggests `"8080"` for an integer, and takes
 * 8080 as well. A value with no such reading is left as it is, and so is one whose field only hints at a type.
 */
export function coerced(descriptor: Descriptor, value: unknown): unknown {
  if (descriptor.unchecked || value === undefined) return value;
  switch (descriptor.type) {
    case 'string':
      return typeof value === 'number' ? `${value}` : value;
    case 'integer':
    case 'float': {
      const isNumeral = typeof value === 'string' && NUMERAL.test(value);
      return isNumeral && Math.abs(Number(value)) <= Number.MAX_SAFE_INTEGER ? Number(value) : value;
    }
    case 'boolean':
      if (!isScalar(value)) return value;
      return NO.test(`${value}`) ? false : YES.test(`${value}`) || value;
    case 'select':
      return asOption(descriptor, value);
    case 'multi_select':
      if (Array.isArray(value)) return value.map((item) => asOption(descriptor, item));
      return isScalar(value) && value !== '' ? [asOption(descriptor, value)] : value;
  }
  return value;
}
