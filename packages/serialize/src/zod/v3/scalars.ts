// The JSON Schema of Zod 3's texts and numbers. A check that has no keyword here is left to the validation.
import { defined } from '../../describe/state.js';
import type { Json } from '../reading.js';
import type { NumberCheck, TextCheck } from './nodes.js';

const FORMATS = new Map([
  ['email', 'email'],
  ['url', 'uri'],
  ['uuid', 'uuid'],
  ['date', 'date'],
  ['time', 'time'],
  ['datetime', 'date-time'],
  ['duration', 'duration'],
]);

/** Each takes at least what its check does. */
const PATTERNS = new Map([
  ['cuid', '^[cC][^\\s-]{8,}$'],
  ['cuid2', '^[0-9a-z]+$'],
  ['ulid', '^[0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]{26}$'],
  ['nanoid', '^[\\w-]{21}$'],
  ['jwt', '^[\\w-]+\\.[\\w-]+\\.[\\w-]*$'],
  ['base64url', '^[\\w-]*={0,2}$'],
  ['emoji', '^[\\p{Extended_Pictographic}\\p{Emoji_Component}]+$'],
  ['cidr', '^[\\da-fA-F.:]+(%\\w+)?/\\d{1,3}$'],
]);

const TEXT_CHANGES: readonly string[] = ['trim', 'toLowerCase', 'toUpperCase'];

export const changesText = ({ kind }: TextCheck): boolean => TEXT_CHANGES.includes(kind);

const literally = (text: unknown) => `${text}`.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

/** Zod 3's times have no zone, and may want a number of digits. The pattern says so, for the control to follow. */
function clockPattern({ kind, precision, local }: TextCheck): string {
  const fraction = precision ? `\\.\\d{${precision}}` : '';
  return `:\\d\\d:\\d\\d${fraction}${kind === 'time' || local ? '' : 'Z'}$`;
}

function patternOf(check: TextCheck): string | undefined {
  switch (check.kind) {
    case 'regex':
      return check.regex?.source;
    case 'startsWith':
      return `^${literally(check.value)}`;
    case 'endsWith':
      return `${literally(check.value)}$`;
    case 'includes':
      return literally(check.value);
    case 'time':
    case 'datetime':
      return clockPattern(check);
    default:
      return PATTERNS.get(check.kind);
  }
}

function formatsOf({ kind, version }: TextCheck): string[] {
  if (kind === 'ip') return version ? [`ip${version}`] : ['ipv4', 'ipv6'];
  const format = FORMATS.get(kind);
  return format ? [format] : [];
}

/** The tightest of the limits that checks of these kinds set. */
function limitOf(
  checks: readonly (TextCheck | NumberCheck)[],
  kinds: string[],
  tightest: typeof Math.max,
): number | undefined {
  const limits = checks.filter(({ kind }) => kinds.includes(kind)).map(({ value }) => Number(value));
  return limits.some(Number.isFinite) ? tightest(...limits) : undefined;
}

export function textJson(checks: readonly TextCheck[]): Json {
  const formats = checks.flatMap(formatsOf);
  const patterns = checks.flatMap((check) => patternOf(check) ?? []);
  return defined({
    type: 'string',
    minLength: limitOf(checks, ['min', 'length'], Math.max),
    maxLength: limitOf(checks, ['max', 'length'], Math.min),
    ...(formats.length > 1 ? { anyOf: formats.map((format) => ({ format })) } : { format: formats[0] }),
    ...(patterns.length > 1 ? { allOf: patterns.map((pattern) => ({ pattern })) } : { pattern: patterns[0] }),
  });
}

export function numberJson(checks: readonly NumberCheck[]): Json {
  const included = checks.filter(({ inclusive }) => inclusive);
  const excluded = checks.filter(({ inclusive }) => !inclusive);
  return defined({
    type: checks.some(({ kind }) => kind === 'int') ? 'integer' : 'number',
    minimum: limitOf(included, ['min'], Math.max),
    maximum: limitOf(included, ['max'], Math.min),
    exclusiveMinimum: limitOf(excluded, ['min'], Math.max),
    exclusiveMaximum: limitOf(excluded, ['max'], Math.min),
    multipleOf: checks.find(({ kind }) => kind === 'multipleOf')?.value,
  });
}
