import { type CheckOptions, defineCheck } from '../engine/define.js';
import type { Check } from '../types/rules.js';
import { strptime, unknownDirective } from '../values/strptime.js';

interface DateOptions extends CheckOptions {
  /** A format of Python's `strptime`. */
  format?: string | undefined;
}

function defineDate(kind: 'date' | 'datetime', format: string, message?: string): Check<string> {
  const unknown = unknownDirective(format);
  const read = strptime(format);
  return defineCheck({
    kind,
    params: { format },
    fault: unknown && `the date format has the unsupported directive ${unknown}`,
    test: (value) => typeof value === 'string' && !!read(value),
    describe: () => `must be a valid ${kind} in the format ${format}`,
    message,
  });
}

/** Accepts a string that names a real day, by default as `2026-03-01`. */
export const date = ({ format = '%Y-%m-%d', message }: DateOptions = {}): Check<string> =>
  defineDate('date', format, message);

/** Accepts a string that names a real day and time, by default as `2026-03-01T08:30:00.000Z`. */
export const datetime = ({ format = '%Y-%m-%dT%H:%M:%S.%fZ', message }: DateOptions = {}): Check<string> =>
  defineDate('datetime', format, message);
