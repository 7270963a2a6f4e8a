import { isMasked } from '../../../serialize/src/internal.js';
import type { FieldState } from '../store/field.js';
import { holdsEmptyText } from '../store/read.js';
import { optionsOf } from './field-texts.js';
import type { Texts } from './texts.js';

/** Says what a blank field will submit, where that is its default. */
export function defaultNote(field: FieldState, texts: Texts): string | undefined {
  const { descriptor, rules, widget } = field;
  const fallback = descriptor.default ?? '';
  const hasParts = rules.structure && field.children.length;
  if (fallback === '' || rules.empty || hasParts || widget === 'file' || holdsEmptyText(field) || isMasked(descriptor))
    return undefined;
  const name = optionsOf(field, texts).find(([option]) => option === fallback)?.[1] ?? fallback;
  return texts.message('default_applies', { value: typeof name === 'object' ? JSON.stringify(name) : name });
}
