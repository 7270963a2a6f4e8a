import {
  type Bounds,
  type Choices,
  isJsonScalar,
  isTextChange,
  type LeafNode,
  type NodeOf,
} from '../../../core/src/internal.js';
import type { Descriptor, DescriptorType, OptionValue } from '../descriptor.js';
import { isFormat } from '../read/formats.js';
import { defined } from './state.js';

/** Whether a select can offer the value, or a constant hold it. */
export const isOptionValue: (value: unknown) => value is OptionValue = isJsonScalar;

/** What stands for a rule that no keys can carry, but that is known to take a string. */
export const SOME_TEXT: Descriptor = {};

/** Rules of which a descriptor can say nothing. */
type Undescribed =
  | 'instance'
  | 'equal'
  | 'none_of'
  | 'contains'
  | 'to_set'
  | 'truthy'
  | 'falsy'
  | 'default_to'
  | 'set_to'
  | 'check'
  | 'function'
  | 'standard';

const isBound = (bound: unknown): bound is number | undefined => Number.isFinite(bound ?? 0);

/** Bounds as JSON can carry them, or undefined where it cannot. An infinite bound on its own side says nothing. */
function finite(bounds: Bounds<unknown>): Bounds | undefined {
  const min = bounds.min === Number.NEGATIVE_INFINITY ? undefined : bounds.min;
  const max = bounds.max === Number.POSITIVE_INFINITY ? undefined : bounds.max;
  return isBound(min) && isBound(max) ? { min, max } : undefined;
}

function describeRange(type: DescriptorType, params: NodeOf<'range'>['params'], clamp?: true): Descriptor | undefined {
  const bounds = finite(params);
  if (!bounds) return undefined;
  const { min, max } = bounds;
  return defined({
    type,
    valueMin: min,
    valueMax: max,
    valueMinExcluded: (min !== undefined && params.minIncluded === false) || undefined,
    valueMaxExcluded: (max !== undefined && params.maxIncluded === false) || undefined,
    clamp,
  });
}

/** An object would reorder keys that are numbers. */
const keepsItsPlace = (key: OptionValue) => typeof key === 'string' && !/^\d+$/.test(key);

function describeChoices(type: 'select' | 'multi_select', { values, labels }: Choices): Descriptor | undefined {
  if (!values.every(isOptionValue)) return undefined;
  const pairs = values.map((value, at) => [value, labels ? String(labels[at]) : value] as const);
  if (type === 'select') return { type, options: pairs };
  if (!labels) return { type, options: values };
  // Home Assistant sends `{ value: label }` where it can.
  return { type, options: values.every(keepsItsPlace) ? Object.fromEntries(pairs) : pairs };
}

/** The keys that say all that a rule does, or SOME_TEXT or undefined where there are none. */
export function describeLeaf(node: LeafNode): Descriptor | undefined {
  const { kind, params } = node;
  if (isTextChange(kind)) return { type: 'string', [kind]: true };
  if (isFormat(kind)) return { type: 'string', format: kind };
  switch (kind) {
    case 'string':
    case 'number':
    case 'integer':
    case 'boolean':
    case 'object':
    case 'coerce':
      return params.expected ? { type: params.expected === 'number' ? 'float' : params.expected } : undefined;
    case 'array':
      return { type: 'list' };
    case 'unique':
      return { type: 'list', unique: true };
    case 'anything':
      return {};
    case 'match':
      return defined({ type: 'string', pattern: params.pattern, patternFlags: params.flags || undefined });
    case 'date':
    case 'datetime':
      return { type: 'datetime', format: params.format };
    case 'file':
      return { type: kind, ...params };
    case 'length': {
      const bounds = finite(params);
      return bounds && defined({ lengthMin: bounds.min, lengthMax: bounds.max });
    }
    case 'port':
      return describeRange('integer', params);
    case 'range':
      return describeRange('float', params);
    case 'clamp':
      return describeRange('float', params, true);
    case 'literal':
      return isOptionValue(params.value) ? { type: 'constant', value: params.value } : undefined;
    case 'one_of':
    case 'enum_of':
    case 'enum_name':
      return describeChoices('select', params);
    case 'multi_select':
      return describeChoices(kind, params);
    case 'replace':
    case 'decimal':
    case 'is_file':
    case 'is_dir':
    case 'path_exists':
      return SOME_TEXT;
    default:
      kind satisfies Undescribed;
      return undefined;
  }
}
