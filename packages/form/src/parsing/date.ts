import {
  type DateParts,
  MONTHS,
  readIsoClock,
  strptime,
  unknownDirective,
  utcDay,
  WEEKDAYS,
} from '../../../core/src/internal.js';
import { hasTime } from '../../../serialize/src/internal.js';
import type { AnyField } from '../store/field.js';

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

export type InputType = 'date' | 'time' | 'datetime-local';

export const inputTypeOf = (format: string): InputType =>
  hasTime(format) ? (/%[YymdjbB]/.test(format) ? 'datetime-local' : 'time') : 'date';

const NATIVE = { date: '%Y-%m-%d', time: '%H:%M', 'datetime-local': '%Y-%m-%dT%H:%M' };

/** A value in the descriptor's format, as the native control wants it; '' where it is no such value. */
function toNative(value: unknown, format: string): string {
  const parts = typeof value === 'string' && strptime(format)(value);
  return parts ? strftime(NATIVE[inputTypeOf(format)] + (parts.second ? ':%S' : ''), parts) : '';
}

/** The same for a value in any spelling of ISO 8601, with the zone that it has. */
function isoToNative(value: unknown, format: string): { text: string; zone: string } | undefined {
  const clock = typeof value === 'string' ? readIsoClock(value) : undefined;
  const text = [clock?.day, clock?.time].filter(Boolean).join('T');
  return clock && fromNative(text, format) ? { text, zone: clock.zone } : undefined;
}

/** The native control's text in the descriptor's format, or undefined where that cannot say the same date. */
export function fromNative(text: string, format: string, offset = ''): string | undefined {
  const native = NATIVE[inputTypeOf(format)];
  const parts = strptime(native)(text) ?? strptime(`${native}:%S`)(text) ?? strptime(`${native}:%S.%f`)(text);
  // A year of two digits reads back as 1969 to 2068.
  if (!parts || (format.includes('%y') && (parts.year < 1969 || parts.year > 2068))) return undefined;
  return strftime(format, { ...parts, offset });
}

const WRITTEN_ZONE = /(?<!%)Z$|[+-]\d\d:?\d\d$/;

/** How a value is shown, and how it is written back. */
export interface DateSpelling {
  format: string;
  offset: string;
  /** What the native control holds. */
  text: string;
  /** The name of its zone, where it has one. */
  zone: string | undefined;
}

/** A time keeps the zone that it came with, and a new one is in UTC. Undefined where no native control can show it. */
export function spellingOf(field: AnyField, value: unknown): DateSpelling | undefined {
  const { format = '%Y-%m-%dT%H:%M:%S.%fZ', unchecked, selector } = field;
  if (unknownDirective(format)) return undefined;
  const exact = toNative(value, format);
  // These fields take more spellings than the one that they write.
  const loose = !exact && (unchecked || selector) ? isoToNative(value, format) : undefined;
  const text = exact || (loose?.text ?? '');
  if (value !== undefined && !text) return undefined;
  const offset = loose?.zone ?? strptime(format)(`${value}`)?.offset ?? '';
  const written = loose ? format.replace(WRITTEN_ZONE, '') + loose.zone : format;
  const zone = offset || WRITTEN_ZONE.exec(written)?.[0] || (format.includes('%z') ? 'Z' : undefined);
  return {
    format: written,
    offset,
    // The control drops seconds that are zero, which must not look like an edit.
    text: text.replace(/(\d\d:\d\d):00$/, '$1'),
    zone: zone && `UTC${zone.replace(/z|\+00:?00/i, '')}`,
  };
}
