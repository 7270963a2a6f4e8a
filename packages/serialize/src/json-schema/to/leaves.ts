import {
  type Bounds,
  type Coercible,
  findNonJson,
  isCheck,
  type LeafNode,
  type ParamsByKind,
  type Pattern,
} from '../../../../core/src/internal.js';
import { defined } from '../../describe/state.js';
import { fileKeywords } from '../file.js';
import { isPattern } from '../from/document/patterns.js';
import type { JsonSchema } from './state.js';

/** A rule without children, in the words of JSON Schema. */
export interface Translation {
  input: JsonSchema;
  /** The rule accepts all that `input` does. */
  isExact: boolean;
  /** What it gives, for a rule that changes its value. */
  output?: JsonSchema;
}

const exactly = (input: JsonSchema): Translation => ({ input, isExact: true });
const roughly = (input: JsonSchema): Translation => ({ input, isExact: false });

export const UNKNOWN_CHANGE: Translation = { input: {}, isExact: false, output: {} };

const TEXT = { type: 'string' };

/** What `coerce` reads, at its widest. */
const COERCIBLE: Record<Coercible, string[]> = {
  string: ['string', 'number', 'boolean'],
  number: ['number', 'string'],
  integer: ['integer', 'string'],
  boolean: ['boolean', 'string', 'integer'],
};

/** A pattern that matches where ours does, unless its flags or syntax have no counterpart. */
function translatePattern({ pattern, flags }: Pattern): Translation {
  const isAnchored = pattern.startsWith('^') && !pattern.includes('|');
  const source = isAnchored ? pattern : `^(?:${pattern})`;
  const hasCounterpart = (flags === '' || flags === 'u') && isPattern(source);
  return hasCounterpart ? exactly({ ...TEXT, pattern: source }) : roughly(TEXT);
}

/** `length` counts whatever it is given, so each type that is still possible gets its keywords. */
function lengthOf({ min, max }: Bounds, type: unknown): JsonSchema {
  const nouns = Object.entries({ string: 'Length', array: 'Items', object: 'Properties' });
  const known = nouns.filter(([name]) => name === type);
  const bounds = (known.length ? known : nouns).flatMap(([, noun]) => [
    [`min${noun}`, min],
    [`max${noun}`, max],
  ]);
  return defined({ type: known.length ? type : nouns.map(([name]) => name), ...Object.fromEntries(bounds) });
}

/** The keywords for bounds, or undefined where those are no finite numbers. */
export function boundsOf(params: ParamsByKind['range']): JsonSchema | undefined {
  const { min, max, minIncluded = true, maxIncluded = true } = params;
  if (findNonJson(params) || typeof (min ?? max ?? 0) !== 'number') return undefined;
  return defined({
    [minIncluded ? 'minimum' : 'exclusiveMinimum']: min,
    [maxIncluded ? 'maximum' : 'exclusiveMaximum']: max,
  });
}

/** An `enum` may be neither empty nor repeat a value. */
const enumOf = (values: readonly unknown[]): JsonSchema =>
  values.length ? { enum: [...new Set(values)] } : { not: {} };

/** `type` is what the steps before this one have said of the value. */
export function translateLeaf(node: LeafNode, type: unknown): Translation {
  if (isCheck(node) && findNonJson(node.params)) return roughly({});
  const { kind, params } = node;
  switch (kind) {
    case 'string':
    case 'number':
    case 'integer':
    case 'boolean':
    case 'array':
    case 'object':
      return exactly({ type: kind });
    case 'anything':
      return exactly({});
    case 'literal':
    case 'equal':
      return exactly({ const: params.value });
    case 'one_of':
    case 'enum_of':
      return exactly(enumOf(params.values));
    case 'none_of':
      return exactly(params.values.length ? { not: enumOf(params.values) } : {});
    case 'multi_select':
      return exactly({ type: 'array', items: enumOf(params.values) });
    case 'port':
      return exactly({ type: 'integer', ...boundsOf(params) });
    case 'range': {
      const bounds = boundsOf(params);
      return bounds ? exactly({ type: 'number', ...bounds }) : roughly({});
    }
    case 'length':
      return exactly(lengthOf(params, type));
    case 'unique':
      return exactly({ type: 'array', uniqueItems: true });
    case 'contains':
      return type === 'array' ? exactly({ contains: { const: params.value } }) : roughly({});
    case 'match':
      return translatePattern(params);
    case 'email':
    case 'hostname':
      return exactly({ ...TEXT, format: kind });
    case 'url':
      return exactly({ ...TEXT, format: 'uri', pattern: '^[^:/]+://[^/]' });
    case 'ip':
      return exactly({ ...TEXT, anyOf: [{ format: 'ipv4' }, { format: 'ipv6' }] });
    case 'date':
      return params.format === '%Y-%m-%d' ? exactly({ ...TEXT, format: 'date' }) : roughly(TEXT);
    case 'datetime':
    case 'fqdnurl':
    case 'host':
    case 'decimal':
      return roughly(TEXT);
    case 'file':
      return roughly(fileKeywords(params));
    case 'instance':
    case 'truthy':
    case 'falsy':
    case 'check':
    case 'is_file':
    case 'is_dir':
    case 'path_exists':
      return roughly({});

    // The rest change their value.
    case 'strip':
    case 'lower':
    case 'upper':
    case 'capitalize':
    case 'title':
    case 'replace':
      return { ...exactly(TEXT), output: TEXT };
    case 'clamp':
      return { ...exactly({ type: 'number' }), output: { type: 'number', ...boundsOf(params) } };
    case 'coerce': {
      const { expected } = params;
      if (!expected) return UNKNOWN_CHANGE;
      return { input: { type: COERCIBLE[expected] }, isExact: expected === 'string', output: { type: expected } };
    }
    case 'enum_name':
      return { ...exactly({ enum: params.values }), output: { type: ['string', 'number'] } };
    case 'set_to':
      return findNonJson(params) ? UNKNOWN_CHANGE : { ...exactly({}), output: { const: params.value } };
    case 'default_to':
      return { ...exactly({}), output: {} };
    case 'to_set':
      return { ...exactly({ type: 'array' }), output: {} };
    case 'function':
    case 'standard':
      return UNKNOWN_CHANGE;
  }
}
