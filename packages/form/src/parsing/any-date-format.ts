import { type DateParts, MONTHS, strptime, unknownDirective, utcDay, WEEKDAYS } from '../../../core/src/internal.js';
import { type DateFormats, inputTypeOf } from './date.js';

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

const NATIVE = { date: '%Y-%m-%d', time: '%H:%M', 'datetime-local': '%Y-%m-%dT%H:%M' };

/** Every format that `strptime` knows, with its names of months and its years of two digits. */
export const anyFormat: DateFormats = {
  knows: (format) => !unknownDirective(format),
  read(value, format) {
    const parts = strptime(format)(value);
    return (
      parts && { text: strftime(NATIVE[inputTypeOf(format)] + (parts.second ? ':%S' : ''), parts), zone: parts.offset }
    );
  },
  write(text, format, offset) {
    const native = NATIVE[inputTypeOf(format)];
    const parts = strptime(native)(text) ?? strptime(`${native}:%S`)(text) ?? strptime(`${native}:%S.%f`)(text);
    // A year of two digits reads back as 1969 to 2068.
    if (!parts || (format.includes('%y') && (parts.year < 1969 || parts.year > 2068))) return undefined;
    return strftime(format, { ...parts, offset });
  },
};
