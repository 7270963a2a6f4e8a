import type { Parsed } from './number.js';

export type Units = Partial<Record<'days' | 'hours' | 'minutes' | 'seconds', number>>;

const DURATION = /^P(?=.)(?:(\d+)D)?(?:T(?=.)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)S)?)?$/;
const NAMES = ['days', 'hours', 'minutes', 'seconds'];

/** The units of a duration such as `PT1H30M`; undefined for one in weeks, months or years, one too long to count, or any other value. */
export function readDuration(value: unknown): Units | undefined {
  const counts = typeof value === 'string' ? DURATION.exec(value)?.slice(1) : undefined;
  if (counts?.some((count) => Number(count) > Number.MAX_SAFE_INTEGER)) return undefined;
  return counts && Object.fromEntries(counts.flatMap((count, at) => (count ? [[NAMES[at], Number(count)]] : [])));
}

function writeDuration({ days, hours, minutes, seconds }: Units): string {
  const part = (count: number | undefined, letter: string) => (count === undefined ? '' : `${count}${letter}`);
  // RFC 3339 allows no gap between hours and seconds.
  const between = hours !== undefined && seconds !== undefined ? 0 : undefined;
  const time = part(hours, 'H') + part(minutes ?? between, 'M') + part(seconds, 'S');
  return `P${part(days, 'D')}${time && `T${time}`}`;
}

/** The descriptor of a duration that has the units of one in ISO 8601. */
export const ISO_UNITS = { selector: { duration: { enable_day: true } } };

/** The text for what the units' boxes hold. */
export function isoDurationOf({ value: units, error }: Parsed<Units>): Parsed<string> {
  if (error || !units) return { error };
  return Object.values(units).every(Number.isSafeInteger)
    ? { value: writeDuration(units) }
    : { error: { code: 'integer' } };
}
