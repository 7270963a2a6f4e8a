// What it takes to draw a date. Reading and writing every strptime format is in date-spelling.ts.
import { readIsoClock } from '../../../core/src/internal.js';
import { hasTime } from '../../../serialize/src/internal.js';

export type InputType = 'date' | 'time' | 'datetime-local';

/** A field without a format takes a date and a time. */
export function inputTypeOf(format: string | undefined): InputType {
  if (format !== undefined && !hasTime(format)) return 'date';
  return format === undefined || /%[YymdjbB]/.test(format) ? 'datetime-local' : 'time';
}

/** A value in any spelling of ISO 8601 as a native control holds it, and '' for none. It needs no parser. */
export function isoTextOf(value: unknown): string | undefined {
  if (value === undefined) return '';
  const clock = typeof value === 'string' ? readIsoClock(value) : undefined;
  return clock && [clock.day, clock.time].filter(Boolean).join('T');
}
