// A long list of options that is searched, for any renderer.
import { type Option, readSelector } from '../../../serialize/src/internal.js';
import type { AnyField } from '../store/field.js';
import { fold } from './fold.js';
import { namedCodes } from './regions.js';

export function createOptionSearch(field: AnyField, given: readonly Option[], locale: string) {
  const [kind, config] = readSelector(field);
  const takesAny = config.custom_value;
  const named =
    kind === 'country' || kind === 'language'
      ? namedCodes(kind, config.countries ?? config.languages, locale)
      : undefined;
  if (!config.no_sort) named?.sort(([, a], [, b]) => a.localeCompare(b, locale));
  const options = (named ?? given).map((option) => ({ option, folded: fold(option[1]) }));

  return {
    /** It takes values of the person's own. */
    takesAny,
    isMultiple: config.multiple || field.type === 'multi_select',
    nameOf: (value: unknown): string => options.find(({ option }) => option[0] === value)?.option[1] ?? `${value}`,

    /** The one option of that name, or the text itself. */
    meaning(text: string): unknown {
      const wanted = fold(text);
      const alike = options.filter(({ option, folded }) => (takesAny ? option[1] === text.trim() : folded === wanted));
      return alike.length === 1 ? alike[0]?.option[0] : (takesAny && text.trim()) || undefined;
    },

    matches(text: string, taken: readonly unknown[] = []): Option[] {
      const query = fold(text);
      const found = options.filter(({ option, folded }) => folded.includes(query) && !taken.includes(option[0]));
      return found.map(({ option }) => option);
    },
  };
}
