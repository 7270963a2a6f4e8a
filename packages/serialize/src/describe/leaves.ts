import type { Node } from '../../../core/src/internal.js';
import type { Descriptor, OptionValue } from '../descriptor.js';
import { defined } from './state.js';

export const isOptionValue = (value: unknown): value is OptionValue =>
  value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value);

const TYPES: Record<string, string> = {
  string: 'string',
  number: 'float',
  integer: 'integer',
  boolean: 'boolean',
  array: 'list',
  object: 'object',
};

/** Rules that no key carries, but that are known to take a string. */
export const takesText = (kind: string): boolean => /^(replace|decimal|is_file|is_dir|path_exists)$/.test(kind);

export const isTextTransform = (kind: string): boolean => /^(strip|lower|upper|capitalize|title)$/.test(kind);

/** The keys that say all that a rule without children does, or undefined where there are none. */
export function describeLeaf({ kind, params }: Node): Descriptor | undefined {
  const { min, max, values, labels } = params as { min?: number; max?: number; values?: unknown[]; labels?: unknown[] };
  const type = TYPES[kind === 'coerce' ? `${params.expected}` : kind];
  if (type) return { type };
  if (isTextTransform(kind)) return { type: 'string', [kind]: true };
  if (/^(email|url|fqdnurl|host|hostname|ip)$/.test(kind)) return { type: 'string', format: kind };
  // An infinite bound on its own side says nothing, and JSON has no word for it.
  const low = min === Number.NEGATIVE_INFINITY ? undefined : min;
  const high = max === Number.POSITIVE_INFINITY ? undefined : max;
  if (![low ?? 0, high ?? 0].every(Number.isFinite)) return undefined;

  switch (kind) {
    case 'anything':
      return {};
    case 'literal':
      return isOptionValue(params.value) ? { type: 'constant', value: params.value } : undefined;
    case 'length':
      return defined({ lengthMin: low, lengthMax: high });
    case 'port':
    case 'clamp':
    case 'range':
      return defined({
        type: kind === 'port' ? 'integer' : 'float',
        valueMin: low,
        valueMax: high,
        valueMinExcluded: (low !== undefined && params.minIncluded === false) || undefined,
        valueMaxExcluded: (high !== undefined && params.maxIncluded === false) || undefined,
        clamp: kind === 'clamp' || undefined,
      });
    case 'match':
      return defined({ type: 'string', pattern: `${params.pattern}`, patternFlags: `${params.flags}` || undefined });
    case 'date':
    case 'datetime':
      return { type: 'datetime', format: `${params.format}` };
    case 'unique':
      return { type: 'list', unique: true };
  }
  if (!/^(one_of|enum_of|enum_name|multi_select)$/.test(kind) || !values?.every(isOptionValue)) return undefined;
  const options = values.map((value, at) => [value, labels ? String(labels[at]) : value] as const);
  if (kind !== 'multi_select') return { type: 'select', options };
  // Home Assistant sends `{ value: label }` where it can, but an object would reorder keys that are numbers.
  const isObject = labels && values.every((value) => typeof value === 'string' && !/^\d+$/.test(value));
  return { type: kind, options: labels ? (isObject ? Object.fromEntries(options) : options) : values };
}
