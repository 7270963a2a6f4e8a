import { useMemo } from 'react';
import { createOptionSearch } from '../../../form/src/internal.js';
import { ChoiceBox } from '../parts/choice-box.js';
import { useLaterTexts } from '../parts/use-later-texts.js';
import type { LeafProps } from './widget.js';

/** A combobox for long lists, for one value or several, and for lists that take values of the person's own. */
export function Search(props: LeafProps) {
  const { field, draft, options, locale } = props;
  const message = useLaterTexts();
  const { matches, ...search } = useMemo(() => createOptionSearch(field, options, locale), [field, options, locale]);
  const list = (chosen: readonly unknown[]) => {
    const found = matches(`${draft ?? ''}`, chosen);
    return { options: found, status: message('matches', { count: found.length }) };
  };
  return <ChoiceBox {...props} {...search} list={list} />;
}
