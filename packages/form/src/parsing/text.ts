import { accepts, type Bodies, isMasked, readSelector, wordsOf } from '../../../serialize/src/internal.js';
import { type AnyField, type FieldState, mustBeGiven } from '../store/field.js';
import { isNumber } from '../store/one-box.js';
import { inAscii } from './any-number.js';

/** White space, and the marks of no width that come along when text is copied from a page. */
const PADDING = /[\s\u200b-\u200f\u202a-\u202e\u2060]/;

function unpadded(text: string): string {
  let [start, end] = [0, text.length];
  while (start < end && PADDING.test(text.charAt(start))) start++;
  while (end > start && PADDING.test(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}

const ADDRESS_FORMATS = new Set<unknown>([
  'email',
  'url',
  'fqdnurl',
  'uri',
  'host',
  'hostname',
  'ip',
  'idn-email',
  'idn-hostname',
]);
const ADDRESS_NAME = /(^| )((host|domain)( ?name)?|server|addr(ess)?|ip|url|uri|endpoint|e?mail)(e?s)?$/;

/** Whether a text is a host, an address, a URL or an e-mail address: by its format, or else by the name of its field. */
export function isAddress(field: FieldState): boolean {
  const { descriptor, parent } = field;
  const formats = [descriptor, ...(descriptor.branches ?? [])].map(({ format }) => format);
  if ([...formats, readSelector(descriptor)[1].type].some((format) => ADDRESS_FORMATS.has(format))) return true;
  return ADDRESS_NAME.test(wordsOf(descriptor.name ?? parent?.descriptor.name ?? '').join(' '));
}

/** What a text in the box of several alternatives stands for. Digits are a number, unless only text fits or they were saved as text. */
function boxValue({ branches = [] }: AnyField, text: string, saved: unknown, bodies: Bodies): unknown {
  const digits = inAscii(text, 'en');
  const number = Number(digits);
  if (`${number}` !== digits || !Number.isFinite(number) || !branches.some(isNumber)) return text;
  const fits = (value: unknown) => branches.some((branch) => accepts(branch, value, bodies));
  return fits(text) && (typeof saved === 'string' || !fits(number)) ? text : number;
}

/** What a typed text stands for. A secret is never changed. */
export function tidied(field: FieldState, typed: string): unknown {
  const { descriptor } = field;
  if (descriptor.options || descriptor.type === 'constant' || isMasked(descriptor)) return typed;
  const bare = unpadded(typed);
  const text = bare !== typed && isAddress(field) && field.widget !== 'file_text' ? bare : typed;
  if (!bare && typed && (!text || mustBeGiven(field))) return undefined;
  return descriptor.branches ? boxValue(descriptor, text, field.saved, field.model.bodies) : text;
}
