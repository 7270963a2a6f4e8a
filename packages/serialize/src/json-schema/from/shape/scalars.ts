import {
  all,
  type Definition,
  date,
  email,
  hostname,
  int,
  ip,
  length,
  match,
  oneOf,
  range,
  unique,
} from '../../../../../core/src/index.js';
import { lenient } from '../../../../../core/src/internal.js';
import { isOptionValue } from '../../../describe/leaves.js';
import { noted } from '../../../describe/notes.js';
import { formatOf, keyword, type Subschema } from '../document/document.js';
import { BOUNDS, SIZES } from '../document/keywords.js';
import { clockShape } from './clock.js';
import { dataUrlNotes } from './files.js';

const FORMAT_RULES = new Map<unknown, () => Definition>([
  ['email', email],
  ['hostname', hostname],
  ['ipv4', ip],
  ['ipv6', ip],
  ['date', date],
]);

/** Formats that pick a control, and that only the validator judges. */
const FORMAT_NOTES = new Map<unknown, string>([
  ['uri', 'uri'],
  ['iri', 'uri'],
  ['url', 'uri'],
  ['uri-reference', 'uri'],
  ['iri-reference', 'uri'],
  ['idn-email', 'idn-email'],
  ['idn-hostname', 'idn-hostname'],
  ['duration', 'duration'],
]);

const UUID = '^(?:[uU][rR][nN]:[uU]{2}[iI][dD]:)?[\\da-fA-F]{8}(?:-[\\da-fA-F]{4}){3}-[\\da-fA-F]{12}$';

const TYPE_RULES = new Map<unknown, () => Definition>([
  ['string', () => String],
  ['number', () => Number],
  ['integer', int],
  ['boolean', () => Boolean],
  ['array', () => Array],
  ['object', () => Object],
]);

export function pipeline(first: Definition, ...more: (Definition | false | undefined)[]): Definition {
  const steps = more.filter(Boolean) as [];
  return steps.length ? all(first, ...steps) : first;
}

/** The tightest of the subschemas' limits. Zod states those of a safe integer, which say nothing to a person. */
function limitOf(flat: Subschema[], name: string, tightest: (...limits: number[]) => number): number | undefined {
  let found: number | undefined;
  for (const part of flat) {
    const limit: number | undefined = part[name];
    if (limit !== undefined && Math.abs(limit) !== Number.MAX_SAFE_INTEGER) found = tightest(found ?? limit, limit);
  }
  return found;
}

/** Limits that no value fits are left to the validator, since a rule with them would be refused as a mistake. */
function isSpan(min?: number, max?: number): boolean {
  if (min === undefined) return max !== undefined;
  return max === undefined || min <= max;
}

export function sizeRule(flat: Subschema[], noun: string): Definition | undefined {
  const min = limitOf(flat, `min${noun}`, Math.max);
  const max = limitOf(flat, `max${noun}`, Math.min);
  return isSpan(min, max) ? length({ min, max }) : undefined;
}

function rangeRule(flat: Subschema[]): Definition | undefined {
  const least = limitOf(flat, 'minimum', Math.max);
  const above = limitOf(flat, 'exclusiveMinimum', Math.max);
  const most = limitOf(flat, 'maximum', Math.min);
  const below = limitOf(flat, 'exclusiveMaximum', Math.min);
  const minIncluded = above === undefined || (least !== undefined && least > above);
  const maxIncluded = below === undefined || (most !== undefined && most < below);
  const min = minIncluded ? least : above;
  const max = maxIncluded ? most : below;
  return isSpan(min, max) ? range({ min, max, minIncluded, maxIncluded }) : undefined;
}

/** A JSON Schema pattern may match anywhere, and ours from the start. */
export const searching = (pattern: string): string =>
  pattern.startsWith('^') && !pattern.includes('|') ? pattern : `[^]*?(?:${pattern})`;

export const patternRule = (pattern: string): Definition => match(new RegExp(searching(pattern), 'u'));

export const numberShape = (flat: Subschema[], type: string): Definition =>
  pipeline(type === 'integer' ? int() : Number, rangeRule(flat));

export function textShape(flat: Subschema[]): Definition {
  const format = formatOf(flat);
  const clock = clockShape(format, flat);
  if (clock) return clock;
  const rule = FORMAT_RULES.get(format)?.();
  // Libraries state a format twice, the second time as a long pattern.
  const isAsserted = keyword(flat, 'format') !== undefined;
  const pattern = rule ? undefined : (keyword(flat, 'pattern') ?? (isAsserted && format === 'uuid' ? UUID : undefined));
  const shape = pipeline(rule ?? String, sizeRule(flat, 'Length'), pattern ? patternRule(pattern) : undefined);
  if (format === 'data-url') return noted(shape, dataUrlNotes(flat));
  const note = FORMAT_NOTES.get(format);
  // A form takes a `uri` to have a scheme, which a reference need not.
  const isOnlyHint = isAsserted ? `${format}`.endsWith('-reference') : !!rule || note === 'uri';
  // The validator takes `a@localhost` and `01.2.3.4`. A library that spells its format out is as strict as we are.
  const looseFormat = (rule && format !== 'date' && !keyword(flat, 'pattern')) || undefined;
  return isOnlyHint ? noted(lenient(shape), { format: note }) : noted(shape, { format: note, looseFormat });
}

/** The rule of ours that refuses what one keyword does, or about that. */
export function ruleOfKeyword(name: string, part: Subschema): Definition | undefined {
  const size = SIZES.get(name);
  if (size) return sizeRule([part], size.noun);
  if (BOUNDS.includes(name)) return rangeRule([part]);
  switch (name) {
    case 'type':
      return TYPE_RULES.get([part.type].flat().find((type) => type !== 'null'))?.() ?? null;
    case 'const':
    case 'enum': {
      const values: unknown[] = name === 'const' ? [part.const] : (part.enum ?? []);
      if (!values.every(isOptionValue)) return undefined;
      return values.length === 1 ? values[0] : oneOf(values);
    }
    case 'pattern':
      return patternRule(`${part.pattern}`);
    case 'format':
      return FORMAT_RULES.get(part.format)?.();
    case 'uniqueItems':
      return unique();
  }
  return undefined;
}
