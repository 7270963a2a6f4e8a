import { type Definition, datetime } from '../../../../../core/src/index.js';
import { lenient } from '../../../../../core/src/internal.js';
import type { Subschema } from '../document/document.js';

const ZONES_FIRST = ['Z', '+00:00', '+0000', ''];
const LOCAL_FIRST = ['', 'Z', '+00:00', '+0000'];

/** For each format of a time: what stands before the hour, and the zones that it may end in, the likeliest first. */
const CLOCKS = new Map<unknown, [days: string[], zones: string[]]>([
  ['date-time', [['%Y-%m-%dT', '%Y-%m-%d '], ZONES_FIRST]],
  ['iso-date-time', [['%Y-%m-%dT', '%Y-%m-%d '], ZONES_FIRST]],
  ['date-time-local', [['%Y-%m-%dT', '%Y-%m-%d '], LOCAL_FIRST]],
  ['time', [[''], ZONES_FIRST]],
  ['iso-time', [[''], LOCAL_FIRST]],
  ['time-local', [[''], LOCAL_FIRST]],
  ['partial-time', [[''], LOCAL_FIRST]],
]);

/** A control gives whole seconds, so a fraction that is asked for is all zeros. */
const PRECISIONS = [':%S', '', ...Array.from({ length: 9 }, (_, digits) => `:%S.${'0'.repeat(digits + 1)}`)];

const sampleOf = (format: string) => format.replace('%Y', '2026').replace(/%./g, '10');

function fits(text: string, { pattern = '', minLength = 0, maxLength = text.length }: Subschema): boolean {
  return text.length >= minLength && text.length <= maxLength && new RegExp(pattern, 'u').test(text);
}

/**
 * The shape for a format that has a time in it. The control writes the first spelling that the patterns beside the
 * format accept, and must not refuse the others.
 */
export function clockShape(format: unknown, flat: Subschema[]): Definition | undefined {
  const [days, usual = []] = CLOCKS.get(format) ?? [];
  if (!days) return undefined;
  const zones = [...usual, ...flat.flatMap(({ pattern }) => pattern?.match(/[+-]\d\d:?\d\d/g) ?? [])];
  const spellings = days.flatMap((day) =>
    PRECISIONS.flatMap((precision) => zones.map((zone) => `${day}%H:%M${precision}${zone}`)),
  );
  const spelling = spellings.find((each) => flat.every((part) => fits(sampleOf(each), part)));
  return spelling === undefined ? undefined : lenient(datetime({ format: spelling }));
}
