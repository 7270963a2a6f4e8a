import type { FileLimits, Params } from '../../../core/src/internal.js';

const UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte'];

/** A limit of 1024 * 1024 is meant as 1 MB, and so is one of 1,000,000. A file's size is counted as its limit is. */
const baseOf = (limit: number) => (limit % 1024 === 0 && limit % 100_000 !== 0 ? 1024 : 1000);

/** A size in the locale's units. `round` lets a limit err on the side that is allowed. */
export function sizeText(bytes: number, locale: string, limit = bytes, round = Math.round): string {
  const base = baseOf(limit);
  const power = Math.max(
    0,
    UNITS.findLastIndex((_, at) => bytes >= base ** at),
  );
  const amount = round((bytes * 10) / base ** power) / 10;
  return amount.toLocaleString(locale, { style: 'unit', unit: UNITS[power], unitDisplay: power ? 'short' : 'long' });
}

/** The catalog's key and its params for an error with the code `file`. */
export function fileErrorOf(params: Params, locale: string): [key: string, params: Params] {
  const { accept = [], minSize = 0, maxSize = 0 }: FileLimits = params;
  switch (params.fault) {
    case 'type':
      return ['file_type', { accept: new Intl.ListFormat(locale, { type: 'disjunction' }).format(accept) }];
    case 'large':
      return ['file_large', { max: sizeText(maxSize, locale, maxSize, Math.floor) }];
    case 'small':
      return ['file_small', { min: sizeText(minSize, locale, minSize, Math.ceil) }];
    default:
      return ['file', {}];
  }
}
