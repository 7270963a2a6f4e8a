import { previewAll, suggest } from '../../../core/src/internal.js';
import type { Option } from '../../../serialize/src/internal.js';

const bare = (name: string) => name.toLowerCase().replace(/[-_\s]/g, '');

/** The name that another is likely a misspelling of. */
export function nearest(given: string, names: readonly string[]): string | undefined {
  const keys = names.map((name) => ({ name }));
  return names.find((name) => bare(name) === bare(given)) ?? suggest(given, keys);
}

/** A sentence that names what was likely meant, or else what there is. */
export function nameHint(given: string, names: readonly string[], listing: string): string {
  const meant = nearest(given, names);
  if (meant !== undefined) return `Did you mean ${JSON.stringify(meant)}?`;
  return names.length ? `${listing} ${previewAll(names)}.` : '';
}

/** The same for a choice, which may have been given by its label. */
export function optionHint(given: unknown, options: readonly Option[]): string {
  const text = typeof given === 'object' ? '' : `${given ?? ''}`;
  const labelled = text ? options.find(([, label]) => bare(label) === bare(text)) : undefined;
  const values = options.map(([value]) => `${value}`);
  return nameHint(labelled ? `${labelled[0]}` : text, values, 'The options are');
}

/** Joins texts that may lack their full stop, and leaves out the empty ones. */
export const sentences = (...texts: string[]): string =>
  texts
    .filter(Boolean)
    .map((text) => (/[.?!。]$/.test(text) ? text : `${text}.`))
    .join(' ');
