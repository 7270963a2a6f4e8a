import { type KeyboardEvent, useEffect, useState } from 'react';
import { applyFilter, labelOf } from '../../../form/src/internal.js';
import { useForm } from './context.js';
import { Inner } from './inner.js';
import { useLaterTexts } from './use-later-texts.js';

const ignoreEnter = (event: KeyboardEvent) => event.key === 'Enter' && event.preventDefault();

/** Finds fields of a large form by name. A refused submit empties it, so that it hides no error. */
export function Filter({ id }: { id: string }) {
  const { store, texts, components } = useForm();
  const message = useLaterTexts();
  const [query, setQuery] = useState('');
  const [found, setFound] = useState({ count: 0, shown: 0 });

  const search = (text: string) => {
    setQuery(text);
    setFound(applyFilter(store.root, text, (field) => labelOf(field, texts)));
  };
  useEffect(() => {
    store.status.onRefusal = () => query && search('');
  });

  const label = message('filter');
  return (
    <components.Filter status={query.trim() && message(found.shown < found.count ? 'filter_limit' : 'matches', found)}>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: it only hears the keys of the box inside it */}
      <div style={{ display: 'contents' }} onKeyDown={ignoreEnter}>
        <Inner
          field={{ type: 'string', selector: { text: { type: 'search' } }, placeholder: label, autocomplete: 'off' }}
          label={label}
          control={{ id, 'aria-label': label }}
          readOnly={false}
          value={query || undefined}
          onChange={(text) => search(`${text ?? ''}`)}
        />
      </div>
    </components.Filter>
  );
}
