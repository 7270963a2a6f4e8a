// What a text stands for that is typed or pasted into a field with a `source`.
import type { OptionValue } from '../../../serialize/src/index.js';
import type { Option } from '../../../serialize/src/internal.js';
import type { FieldState } from '../store/field.js';
import { fold } from '../texts/fold.js';

/** The one option that has this label. Case and accents count only where they tell two apart. */
export function optionNamed(options: readonly Option[], text: string): OptionValue | undefined {
  const alike = options.filter(([, label]) => fold(label) === fold(text));
  const exact = alike.filter(([, label]) => label === text.trim());
  const [named, other] = exact.length ? exact : alike;
  return other ? undefined : named?.[0];
}

/** The text as a value of the field's type, for when there are no options to choose from. */
export function plainValue({ descriptor }: FieldState, text: string): OptionValue | undefined {
  const { type } = descriptor.item ?? descriptor;
  const trimmed = text.trim();
  if (!trimmed) return undefined;
  if (type !== 'integer' && type !== 'float') return trimmed;
  const isExact = /^-?\d+(\.\d+)?$/.test(trimmed) && Math.abs(Number(trimmed)) <= Number.MAX_SAFE_INTEGER;
  return isExact ? Number(trimmed) : undefined;
}
