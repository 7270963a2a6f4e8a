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
  const options = named ?? given;
  const folded = options.map((option) => fold(option[1]));
  const names = takesAny ? options.map((option) => option[1]) : folded;

  return {
    /** It takes values of the person's own. */
    takesAny,
    isMultiple: config.multiple || field.type === 'multi_select',
    nameOf: (value: unknown): string => options.find((option) => option[0] === value)?.[1] ?? `${value}`,

    /** The one option of that name, or the text itself. */
    meaning(text: string): unknown {
      const wanted = takesAny ? text.trim() : fold(text);
      const at = names.indexOf(wanted);
      const isOnly = at >= 0 && !names.includes(wanted, at + 1);
      return isOnly ? options[at]?.[0] : (takesAny && wanted) || undefined;
    },

    matches(text: string, taken: readonly unknown[] = []): Option[] {
      const query = fold(text);
      return options.filter((option, at) => folded[at]?.includes(query) && !taken.includes(option[0]));
    },
  };
}
