// What it takes to draw a date. Reading and writing every strptime format is in date-spelling.ts.
import { readIsoClock } from '../../../core/src/internal.js';
import { hasTime } from '../../../serialize/src/internal.js';
import type { AnyField } from '../store/field.js';

export type InputType = 'date' | 'time' | 'datetime-local';

export const inputTypeOf = (format: string): InputType =>
  hasTime(format) ? (/%[YymdjbB]/.test(format) ? 'datetime-local' : 'time') : 'date';

export const formatOf = ({ format = '%Y-%m-%dT%H:%M:%S.%fZ' }: AnyField): string => format;

export const WRITTEN_ZONE = /(?<!%)Z$|[+-]\d\d:?\d\d$/;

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

/** The spelling of a value in ISO 8601, or of none, whatever its field's format is. It needs no parser. */
export function isoSpellingOf(field: AnyField, value: unknown): DateSpelling | undefined {
  const clock = value === undefined ? { day: '', time: '', zone: '' } : readIsoClock(`${value}`);
  if (!clock) return undefined;
  const text = shortest([clock.day, clock.time].filter(Boolean).join('T'));
  return { format: formatOf(field), text, offset: clock.zone };
}
