// JSON has no date and no integer past 2^53, so a form sends both as text.
import { isPlainObject, readIsoClock, strptime } from '../../../core/src/internal.js';

export const DATE_JSON = { type: 'string', format: 'date-time' };
export const BIGINT_JSON = { type: 'string', pattern: '^\\s*[+-]?\\d+\\s*$' };

const WHOLE_NUMBER = new RegExp(BIGINT_JSON.pattern);

/** A value as a form holds it, also inside lists and objects. */
export function toWire(value: unknown): unknown {
  if (typeof value === 'bigint') return `${value}`;
  if (value instanceof Date) return value.toJSON();
  if (Array.isArray(value)) return value.map(toWire);
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, toWire(item)]));
}

/** The Date for an ISO instant, or for a day in UTC. Any other value is left for Zod to judge. */
export function reviveDate(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  const clock = readIsoClock(value);
  // `new Date` would read 30 February as a day in March, and a time without a zone in that of the machine.
  if (!clock || !strptime('%Y-%m-%d')(clock.day) || (clock.time && !clock.zone)) return value;
  const date = new Date(value);
  return Number.isNaN(date.getTime()) ? value : date;
}

/** The bigint for decimal digits. Any other value is left for Zod to judge. */
export const reviveBigInt = (value: unknown): unknown =>
  typeof value === 'string' && WHOLE_NUMBER.test(value) ? BigInt(value) : value;

/** The one of these literals that the value stands for, where that is a bigint. */
export function reviveLiteral(literals: readonly unknown[], value: unknown): unknown {
  const revived = reviveBigInt(value);
  return !literals.includes(value) && literals.includes(revived) ? revived : value;
}
