import { findNonJson, type Node } from '../../../../core/src/internal.js';
import { defined } from '../../describe/state.js';
import type { JsonSchema } from './state.js';

const FORMATS: Record<string, string | undefined> = { email: 'email', hostname: 'hostname' };

/** A pattern that matches where ours does, or undefined where its flags or syntax have no counterpart. */
function patternOf({ pattern, flags }: Node['params']): string | undefined {
  const source = /^\^[^|]*$/.test(`${pattern}`) ? `${pattern}` : `^(?:${pattern})`;
  try {
    return /^u?$/.test(`${flags}`) ? new RegExp(source, 'u') && source : undefined;
  } catch {
    return undefined;
  }
}

/** `length` counts whatever it is given, so each type that is still possible gets its keywords. */
function lengthOf({ min, max }: Node['params'], type: unknown): JsonSchema {
  const nouns = Object.entries({ string: 'Length', array: 'Items', object: 'Properties' });
  const known = nouns.filter(([name]) => name === type);
  const bounds = (known.length ? known : nouns).flatMap(([, noun]) => [
    [`min${noun}`, min],
    [`max${noun}`, max],
  ]);
  return defined({ type: known.length ? type : nouns.map(([name]) => name), ...Object.fromEntries(bounds) });
}

/** The JSON Schema of a rule that changes nothing, or undefined where there is none. `type` is what is known so far. */
export function checkToJson({ kind, params }: Node, type: unknown): JsonSchema | undefined {
  if (findNonJson(params)) return undefined;
  const { min, max, value, values } = params;
  switch (kind) {
    case 'string':
    case 'number':
    case 'integer':
    case 'boolean':
    case 'array':
    case 'object':
      return { type: kind };
    case 'anything':
      return {};
    case 'literal':
    case 'equal':
      return { const: value };
    case 'one_of':
    case 'enum_of':
      return (values as []).length ? { enum: [...new Set(values as [])] } : { not: {} };
    case 'none_of':
      return (values as []).length ? { not: { enum: [...new Set(values as [])] } } : {};
    case 'multi_select':
      return { type: 'array', items: checkToJson({ kind: 'one_of', params } as Node, undefined) };
    case 'port':
    case 'range':
      if (typeof (min ?? max ?? 0) !== 'number') return undefined;
      return defined({
        type: kind === 'port' ? 'integer' : 'number',
        [params.minIncluded === false ? 'exclusiveMinimum' : 'minimum']: min,
        [params.maxIncluded === false ? 'exclusiveMaximum' : 'maximum']: max,
      });
    case 'length':
      return lengthOf(params, type);
    case 'unique':
      return { type: 'array', uniqueItems: true };
    case 'contains':
      return type === 'array' ? { contains: { const: value } } : undefined;
    case 'match': {
      const pattern = patternOf(params);
      return pattern === undefined ? undefined : { type: 'string', pattern };
    }
    case 'url':
      return { type: 'string', format: 'uri', pattern: '^[^:/]+://[^/]' };
    case 'ip':
      return { type: 'string', anyOf: [{ format: 'ipv4' }, { format: 'ipv6' }] };
    case 'date':
      return params.format === '%Y-%m-%d' ? { type: 'string', format: 'date' } : undefined;
  }
  return FORMATS[kind] ? { type: 'string', format: FORMATS[kind] } : undefined;
}

const TEXT = { type: 'string' };

/** What `coerce` reads, at its widest. */
const COERCIBLE: Record<string, string[] | undefined> = {
  string: ['string', 'number', 'boolean'],
  number: ['number', 'string'],
  integer: ['integer', 'string'],
  boolean: ['boolean', 'string', 'integer'],
};

/** What a rule that changes its value takes and gives, and whether it accepts all that it is said to take. */
export function transformToJson({ kind, params }: Node): { input: JsonSchema; output: JsonSchema; isExact: boolean } {
  if (/^(strip|lower|upper|capitalize|title|replace)$/.test(kind)) return { input: TEXT, output: TEXT, isExact: true };
  if (kind === 'clamp') {
    return {
      input: { type: 'number' },
      output: checkToJson({ kind: 'range', params } as Node, undefined) ?? { type: 'number' },
      isExact: true,
    };
  }
  const types = kind === 'coerce' && COERCIBLE[`${params.expected}`];
  if (types)
    return { input: { type: types }, output: { type: params.expected }, isExact: params.expected === 'string' };
  if (kind === 'enum_name')
    return { input: { enum: params.values }, output: { type: ['string', 'number'] }, isExact: true };
  if (kind === 'set_to' && !findNonJson(params)) return { input: {}, output: { const: params.value }, isExact: true };
  return {
    input: kind === 'to_set' ? { type: 'array' } : {},
    output: {},
    isExact: kind === 'default_to' || kind === 'to_set',
  };
}
