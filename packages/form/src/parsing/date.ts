// Everything here works on the digits as written. No Date in local time is ever made, so nothing can shift.
import { readIsoClock } from '../../../core/src/internal.js';
import { hasTime } from '../../../serialize/src/internal.js';
import type { AnyField } from '../store/field.js';

export type InputType = 'date' | 'time' | 'datetime-local';

export const inputTypeOf = (format: string): InputType =>
  hasTime(format) ? (/%[YymdjbB]/.test(format) ? 'datetime-local' : 'time') : 'date';

/** Converts between values in strptime formats and the text of a native control. */
export interface DateFormats {
  knows(format: string): boolean;
  /** Undefined where the value is not in the format. */
  read(value: string, format: string): { text: string; zone: string } | undefined;
  /** Undefined where the format cannot say the same date. */
  write(text: string, format: string, offset: string): string | undefined;
}

/** A value in any spelling of ISO 8601, if it names a day that exists. */
function readIso(value: string) {
  const { day, time, zone = '' } = readIsoClock(value) ?? {};
  const exists = day ? day >= '0001' && new Date(day).toJSON()?.startsWith(day) : time;
  return exists ? { text: [day, time].filter(Boolean).join('T'), zone } : undefined;
}

const withoutFraction = (text: string | undefined) => text?.replace(/(:\d\d)\.\d+/, '$1');

/** Writes formats of plain digits, and reads those of ISO 8601. Most forms need no more, and so need no parser. */
export const plainFormats: DateFormats = {
  knows: (format) => !/%[^YmdHMSfz]/.test(format),
  read(value, format) {
    const found = readIso(value);
    const written = found && plainFormats.write(found.text, format, found.zone);
    return withoutFraction(written) === withoutFraction(value) ? found : undefined;
  },
  write(text, format, offset) {
    const [, Y, m, d, H, M, S = '00', f = ''] =
      /^(?:(\d{4})-(\d\d)-(\d\d)T?)?(?:([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d+))?)?)?$/.exec(text) ?? [];
    const parts: Record<string, string | undefined> = { Y, m, d, H, M, S, f: f.padEnd(6, '0'), z: offset || '+0000' };
    const type = inputTypeOf(format);
    const fitsControl = !Y === (type === 'time') && !H === (type === 'date');
    return fitsControl ? format.replace(/%(.)/g, (_, directive: string) => `${parts[directive]}`) : undefined;
  },
};

const WRITTEN_ZONE = /(?<!%)Z$|[+-]\d\d:?\d\d$/;

/** How a value is shown, and how it is written back. */
export interface DateSpelling {
  format: string;
  /** What the native control holds. */
  text: string;
  /** The name of its zone, where it has one. */
  zone: string | undefined;
  write(text: string): string | undefined;
}

/** A time keeps the zone that it came with, and a new one is in UTC. Undefined where no native control can show it. */
export function spellingOf(field: AnyField, value: unknown, formats: DateFormats): DateSpelling | undefined {
  const { format: declared = '%Y-%m-%dT%H:%M:%S.%fZ', unchecked, selector } = field;
  if (!formats.knows(declared)) return undefined;
  const exact = value === undefined ? { text: '', zone: '' } : formats.read(`${value}`, declared);
  // These fields take more spellings than the one that they write.
  const found = exact ?? (unchecked || selector ? readIso(`${value}`) : undefined);
  if (!found || (!exact && !formats.write(found.text, declared, ''))) return undefined;
  const format = exact ? declared : declared.replace(WRITTEN_ZONE, '') + found.zone;
  const zone = found.zone || WRITTEN_ZONE.exec(format)?.[0] || (format.includes('%z') ? 'Z' : undefined);
  return {
    format,
    // The control drops seconds that are zero, which must not look like an edit.
    text: found.text.replace(/(\d\d:\d\d):00$/, '$1'),
    zone: zone && `UTC${zone.replace(/z|\+00:?00/i, '')}`,
    write: (text) => formats.write(text, format, found.zone),
  };
}
