import {
  type DateParts,
  MONTHS,
  readIsoClock,
  strptime,
  unknownDirective,
  utcDay,
  WEEKDAYS,
} from '../../../core/src/internal.js';
import type { AnyField } from '../store/field.js';
import { inputTypeOf, isoTextOf } from './date.js';

const DEFAULT_FORMAT = '%Y-%m-%dT%H:%M:%S.%fZ';

// Everything here works on the digits as written. No Date in local time is ever made, so nothing can shift.

const pad = (number: number, width = 2) => `${number}`.padStart(width, '0');

function strftime(format: string, { year, month, day, hour, minute, second, fraction, offset }: DateParts): string {
  const date = utcDay(year, month, day);
  const monthName = MONTHS.split(' ')[month - 1];
  const weekday = WEEKDAYS.split(' ')[date.getUTCDay()];
  const texts: Record<string, string | undefined> = {
    Y: pad(year, 4),
    y: pad(year % 100),
    m: pad(month),
    d: pad(day),
    j: pad((+date - +utcDay(year, 1, 0)) / 864e5, 3),
    H: pad(hour),
    I: pad(hour % 12 || 12),
    M: pad(minute),
    S: pad(second),
    f: fraction.padEnd(6, '0'),
    p: hour < 12 ? 'AM' : 'PM',
    z: offset || '+0000',
    Z: 'UTC',
    b: monthName?.slice(0, 3),
    B: monthName,
    a: weekday?.slice(0, 3),
    A: weekday,
  };
  return format.replace(/%(.)/g, (_, directive: string) => texts[directive] ?? directive);
}

const WRITTEN_ZONE = /(?<!%)Z$|[+-]\d\d:?\d\d$/;

/** How a value is shown, and how it is written back. */
export interface DateSpelling {
  format: string;
  /** What the native control holds. */
  text: string;
  /** The zone that the value came with, or ''. */
  offset: string;
}

/** The name of the zone that the digits are in, where there is one. A new time is in UTC. */
export function zoneOf({ format, offset }: DateSpelling): string | undefined {
  const zone = offset || WRITTEN_ZONE.exec(format)?.[0] || (format.includes('%z') ? 'Z' : undefined);
  return zone && `UTC${zone.replace(/z|\+00:?00/i, '')}`;
}

/** The control drops seconds that are zero, which must not look like an edit. */
const shortest = (text: string): string => text.replace(/(\d\d:\d\d):00$/, '$1');

const NATIVE = { date: '%Y-%m-%d', time: '%H:%M', 'datetime-local': '%Y-%m-%dT%H:%M' };

/** The native control's text in its format, or undefined where that cannot say the same date. */
export function writeDate({ text, format, offset }: DateSpelling): string | undefined {
  const native = NATIVE[inputTypeOf(format)];
  const parts = strptime(native)(text) ?? strptime(`${native}:%S`)(text) ?? strptime(`${native}:%S.%f`)(text);
  // A year of two digits reads back as 1969 to 2068.
  if (!parts || (format.includes('%y') && (parts.year < 1969 || parts.year > 2068))) return undefined;
  return strftime(format, { ...parts, offset });
}

/** A time keeps the zone that it came with. Undefined where no native control can show the value. */
export function spellingOf(field: AnyField, value: unknown): DateSpelling | undefined {
  const { format = DEFAULT_FORMAT } = field;
  if (unknownDirective(format)) return undefined;
  if (value === undefined) return { format, text: '', offset: '' };
  const parts = typeof value === 'string' && strptime(format)(value);
  if (parts) {
    const native = NATIVE[inputTypeOf(format)] + (parts.second ? ':%S' : '');
    return { format, text: strftime(native, parts), offset: parts.offset };
  }
  // These fields take more spellings than the one that they write.
  const text = field.unchecked || field.selector ? isoTextOf(value) : undefined;
  const loose = text && { format, text: shortest(text), offset: readIsoClock(`${value}`)?.zone ?? '' };
  return loose && writeDate(loose) ? { ...loose, format: format.replace(WRITTEN_ZONE, '') + loose.offset } : undefined;
}

/** What a native control's text stands for. `isUnfinished`: it has some parts filled in, and so no text. */
export function readDate(spelling: DateSpelling, text: string, isUnfinished: boolean) {
  const draft = { ...spelling, text };
  const value = writeDate(draft);
  const code = inputTypeOf(spelling.format) === 'date' ? 'date' : 'datetime';
  return { value, draft, error: isUnfinished || (text && !value) ? { code } : undefined };
}
