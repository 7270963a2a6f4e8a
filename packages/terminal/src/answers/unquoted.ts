import { isEqual, isPlainObject } from '../../../core/src/internal.js';
import type { Descriptor } from '../../../serialize/src/index.js';
import { accepts, type Bodies, hasType } from '../../../serialize/src/internal.js';

/** What a file has without quotes, such as `1.10` or `True`. Only its field can tell whether that is a text. */
export class Unquoted {
  constructor(
    readonly text: string,
    readonly value: number | boolean | null,
  ) {}
}

/** The values that an answer may stand for, the one that loses nothing first. */
export function readingsOf(answer: unknown): unknown[] {
  if (!(answer instanceof Unquoted)) return [plain(answer)];
  const { text, value } = answer;
  if (value === null) return [null];
  return `${value}` === text ? [value, text] : [text, value];
}

/** Whether a reading spells a tag or a constant, as `"2"` does 2. A list or an object spells only its equal. */
export const spells = (reading: unknown, value: unknown): boolean =>
  typeof reading === 'object' ? isEqual(reading, value) : `${reading}` === `${value}`;

/** An answer for a place that has no type of its own. */
export function plain(answer: unknown): unknown {
  if (answer instanceof Unquoted) return answer.value;
  if (Array.isArray(answer)) return answer.map(plain);
  if (!isPlainObject(answer)) return answer;
  return Object.fromEntries(Object.entries(answer).map(([key, value]) => [key, plain(value)]));
}

/** The reading that suits a field. */
export function readingFor(field: Descriptor, answer: unknown, bodies: Bodies): unknown {
  const item = field.type === 'multi_select' ? { type: 'select', options: field.options } : field.item;
  if (Array.isArray(answer) && item) return answer.map((each) => readingFor(item, each, bodies));
  if (!(answer instanceof Unquoted) || field.type === undefined) return plain(answer);
  const readings = readingsOf(answer);
  return (
    readings.find((each) => accepts(field, each, bodies)) ??
    readings.find((each) => hasType(field, each)) ??
    answer.value
  );
}
