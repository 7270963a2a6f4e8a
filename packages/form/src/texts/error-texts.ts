import { sizeOf } from '../../../core/src/internal.js';
import { englishErrors } from '../messages/en-errors.js';
import type { FieldState, Problem } from '../store/field.js';
import { read } from '../store/read.js';
import { isConcealed } from '../store/traits.js';
import { labelOf } from './field-texts.js';
import { fileErrorOf } from './file-texts.js';
import { humanize, type Texts } from './texts.js';

type CatalogKey = [key: string, count?: unknown];

const UNWORDED = new Set(['truthy', 'falsy', 'equal']);

/** Error codes that share a text of the catalog. */
const ALIASES = new Map<unknown, string>([
  ...['enum_of', 'multi_select', 'union', 'literal'].map((code) => [code, 'one_of'] as const),
  ...['check', 'rule', 'some_of', 'decimal', 'truthy', 'falsy'].map((code) => [code, 'invalid'] as const),
]);

const FORMATS = new Map<unknown, string>([
  ...['uri', 'url', 'fqdnurl'].map((format) => [format, 'url'] as const),
  ...['time', 'date-time'].map((format) => [format, 'datetime'] as const),
  ...['email', 'host', 'hostname', 'ip', 'date'].map((format) => [format, format] as const),
]);

/** The codes with which a box is refused for being ticked, or for not being. */
const BOX_CODES = new Set(['truthy', 'falsy', 'equal', 'literal', 'one_of', 'required']);

/** The errors that stand at an object and name its keys. Any other names the keys beside its field. */
const ABOUT_OWN_KEYS = new Set(['at_least_one', 'exactly_one']);

function rangeKey(params: NonNullable<Problem['params']>, value: unknown): string {
  const { min, max } = params as { min?: number; max?: number };
  const [isOpenBelow, isOpenAbove] = [params.minIncluded === false, params.maxIncluded === false];
  if (min !== undefined && max !== undefined && !isOpenBelow && !isOpenAbove) return 'range';
  if (max === undefined || (min !== undefined && Number(value) <= min))
    return isOpenBelow ? 'range_above' : 'range_min';
  return isOpenAbove ? 'range_below' : 'range_max';
}

/** The catalog's key for an error, which says only what is wrong with this value. */
function keyOf({ code = '', params = {} }: Problem, value: unknown): CatalogKey {
  const { min, max, expected } = params as { min?: number; max?: number; expected?: string };
  switch (code) {
    case 'key':
      return keyOf({ code: `${params.reason}`, params }, value);
    case 'type':
    case 'coerce':
      return [expected === 'integer' || expected === 'number' ? expected : 'invalid'];
    case 'length': {
      const noun = typeof value === 'string' ? 'length' : 'items';
      return max === undefined || sizeOf(value) < (min ?? 0) ? [`${noun}_min`, min] : [`${noun}_max`, max];
    }
    case 'range':
    case 'port':
      return [rangeKey(params, value)];
    case 'match':
      return [FORMATS.get(params.format) ?? code];
    case 'invalid':
      return [
        ['step', 'needs', 'matches'].map((name) => params[name] !== undefined && `invalid_${name}`).find(Boolean) ||
          code,
      ];
  }
  return [ALIASES.get(code) ?? code];
}

/** The same, with what the field's control adds to it. */
function keyFor(problem: Problem, field: FieldState, texts: Texts): CatalogKey {
  const { type, branches = [] } = field.descriptor;
  const { value } = read(field);
  // The built-in catalog has no text for these codes, so one that has means it to be used.
  if (UNWORDED.has(`${problem.code}`) && texts.has(`${problem.code}`)) return [`${problem.code}`];
  if (type === 'boolean' && BOX_CODES.has(`${problem.code}`)) return [value === true ? 'untick' : 'tick'];
  if (problem.code === 'truthy' && type === 'string') return ['required'];
  if (problem.code === 'required' && field.widget === 'file') return ['file'];
  const [key, count] = keyOf(problem, value);
  const takes = (format: string) => branches.some((branch) => branch.format === format);
  if ((key === 'hostname' || key === 'ip') && takes('hostname') && takes('ip')) return ['host'];
  const hasDomain = ['email', 'host', 'hostname'].includes(key) || (key === 'url' && `${value}`.includes('://'));
  const isAboutLetters = hasDomain && /(?![a-z])\p{L}/iu.test(`${value}`);
  return isAboutLetters ? ['ascii'] : [key, count];
}

function ownText(problem: Problem, field: FieldState, texts: Texts): string {
  const { code, params = {}, message = '' } = problem;
  const isBuiltIn = code && !params.custom;
  const written = texts.shared('error', message) ?? (isBuiltIn ? texts.shared('error', code) : undefined);
  if (written) return texts.fill(written);
  if (isBuiltIn && code === 'file') return texts.message(...fileErrorOf(params, texts.locale), englishErrors);
  const [key, count] = isBuiltIn ? keyFor(problem, field, texts) : [message];
  if (!texts.has(key, englishErrors))
    return /^[a-z\d]+(_[a-z\d]+)+$/.test(message) ? humanize(message) : message || texts.message('invalid');

  const holder = ABOUT_OWN_KEYS.has(key) ? field : field.parent;
  const siblings = (holder?.branches ? holder.children[0] : holder)?.children ?? [];
  const labels = [params.keys ?? params.key ?? []].flat().map((name) => {
    const sibling = siblings.find(({ descriptor }) => descriptor.name === name);
    return sibling ? labelOf(sibling, texts) : humanize(`${name}`);
  });
  const fields = labels.join(texts.message('list_separator', {}, englishErrors));
  return texts.message(key, { ...params, count, fields }, englishErrors);
}

/** The fields that an error about the number of keys asks to fill in, or to empty. */
function labelsOfCounted(section: FieldState, { params }: Problem, texts: Texts): string {
  const hasTooFew = sizeOf(read(section).value) < Number(params?.min ?? 0);
  return section.children
    .filter((child) => child.descriptor.name !== undefined && !isConcealed(child))
    .filter((child) => (read(child).value === undefined) === hasTooFew)
    .map((child) => labelOf(child, texts))
    .join(texts.message('list_separator', {}, englishErrors));
}

/** An error in words for the person who fills in the form. One about a key that has no field names that key. */
export function errorText(problem: Problem, field: FieldState, texts: Texts): string {
  const names = field.descriptor.schema?.map(({ name }) => name);
  if (names && problem.code === 'length' && problem.params?.min === 1 && !sizeOf(read(field).value))
    return ownText({ code: 'at_least_one', params: { keys: names } }, field, texts);
  // The errors of the root stand at the end of the form, away from its picker.
  if (!field.parent && field.branches && !field.children.length && problem.code && !problem.params?.custom)
    return `${labelOf(field, texts)}: ${ownText({ code: 'one_of' }, field, texts)}`;
  const text = ownText(problem, field, texts);
  const isCount = names && problem.code === 'length' && !problem.path?.length && !problem.params?.custom;
  const counted = isCount && labelsOfCounted(field, problem, texts);
  if (counted) return `${counted}: ${text}`;
  return problem.path?.length ? `${problem.path.map((key) => humanize(`${key}`)).join(' › ')}: ${text}` : text;
}
