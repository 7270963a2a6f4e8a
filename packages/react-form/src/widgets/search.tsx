import { useMemo } from 'react';
import { fold, namedCodes } from '../../../form/src/internal.js';
import { readSelector } from '../../../serialize/src/internal.js';
import { ChoiceBox } from '../parts/choice-box.js';
import { useLaterTexts } from '../parts/use-later-texts.js';
import type { LeafProps, WidgetProps } from './widget.js';

function useOptions({ field, options, locale }: WidgetProps) {
  return useMemo(() => {
    const [kind, config] = readSelector(field);
    const named =
      kind === 'country' || kind === 'language'
        ? namedCodes(kind, config.countries ?? config.languages, locale)
        : undefined;
    if (!config.no_sort) named?.sort(([, a], [, b]) => a.localeCompare(b, locale));
    return (named ?? options).map((option) => ({ option, folded: fold(option[1]) }));
  }, [field, options, locale]);
}

/** A combobox for long lists, for one value or several, and for lists that take values of the person's own. */
export function Search(props: LeafProps) {
  const { field, draft } = props;
  const message = useLaterTexts();
  const [, { custom_value: takesAny, multiple }] = readSelector(field);
  const options = useOptions(props);

  const nameOf = (wanted: unknown) => options.find(({ option }) => option[0] === wanted)?.option[1] ?? `${wanted}`;

  /** The one option of that name, or the text itself. */
  const meaning = (text: string): unknown => {
    const wanted = fold(text);
    const named = options.filter(({ option, folded }) => (takesAny ? option[1] === text.trim() : folded === wanted));
    return named.length === 1 ? named[0]?.option[0] : (takesAny && text.trim()) || undefined;
  };

  const list = (chosen: readonly unknown[]) => {
    const query = fold(`${draft ?? ''}`);
    const matches = options.filter(({ option, folded }) => folded.includes(query) && !chosen.includes(option[0]));
    return { options: matches.map(({ option }) => option), status: message('matches', { count: matches.length }) };
  };

  const isMultiple = multiple || field.type === 'multi_select';
  return <ChoiceBox {...props} {...{ isMultiple, takesAny, nameOf, meaning, list }} />;
}
