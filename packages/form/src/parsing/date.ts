import { type DateParts, MONTHS, readIsoClock, strptime, utcDay, WEEKDAYS } from '../../../core/src/internal.js';
import { hasTime } from '../../../serialize/src/internal.js';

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
export function toNative(value: unknown, format: string): string {
  const parts = typeof value === 'string' && strptime(format)(value);
  return parts ? strftime(NATIVE[inputTypeOf(format)] + (parts.second ? ':%S' : ''), parts) : '';
}

/** The same for a value in any spelling of ISO 8601, with the zone that it has. */
export function isoToNative(value: unknown, format: string): { text: string; zone: string } | undefined {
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
