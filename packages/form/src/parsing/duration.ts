import { getOwn } from '../../../core/src/internal.js';
import { readSelector } from '../../../serialize/src/internal.js';
import type { AnyField, Problem } from '../store/field.js';
import type { Parsed } from './number.js';

/** What the box of each unit holds. */
export type Durations = Record<string, { value: unknown; draft?: unknown; error?: Problem | undefined }>;

/** Home Assistant also takes a duration as seconds, or as `1:30` or `01:30:00`. */
function asObject(value: unknown): unknown {
  if (typeof value === 'number') return { seconds: value };
  const [, hours, minutes, seconds = 0] =
    (typeof value === 'string' && /^(\d+):(\d+)(?::([\d.]+))?$/.exec(value)) || [];
  return hours ? { hours: Number(hours), minutes: Number(minutes), seconds: Number(seconds) } : value;
}

/** The units to show. One that the value has is shown even where it is not enabled, so that it is not lost. */
export function unitsOf(field: AnyField, given: unknown): Durations {
  const counts = asObject(given);
  const [, { enable_day, enable_millisecond }] = readSelector(field);
  const enabled = { days: enable_day, hours: true, minutes: true, seconds: true, milliseconds: enable_millisecond };
  const shown = Object.entries(enabled).filter(([unit, isOn]) => isOn || getOwn(counts, unit) !== undefined);
  return Object.fromEntries(shown.map(([unit]) => [unit, { value: getOwn(counts, unit) ?? undefined }]));
}

/** Only the units that are filled in are submitted. */
export function durationOf(field: AnyField, units: Durations): Parsed<Record<string, number>> {
  const filled = Object.entries(units).flatMap(([unit, { value }]) =>
    (value ?? '') === '' ? [] : [[unit, typeof value === 'object' ? Number.NaN : Number(value)] as const],
  );
  const isNegative = !readSelector(field)[1].allow_negative && filled.some(([, count]) => count < 0);
  const error =
    Object.values(units).find((part) => part.error)?.error ??
    (filled.some(([, count]) => !Number.isFinite(count)) ? { code: 'number' } : undefined) ??
    (isNegative ? { code: 'range', params: { min: 0 } } : undefined);
  return { value: filled.length ? Object.fromEntries(filled) : undefined, error };
}
