import { useEffect, useId, useState } from 'react';
import { labelOf } from '../texts/field-texts.js';
import { useForm } from './context.js';
import { useLoaded } from './deferred.js';

const filtering = { load: () => import('../store/filter.js') };

/** Finds fields of a large form by name. A refused submit empties it, so that it hides no error. */
export function Filter() {
  const { store, texts } = useForm();
  const id = useId();
  const [query, setQuery] = useState<string>();
  const [found, setFound] = useState({ count: 0, shown: 0 });
  const applyFilter = useLoaded(query === undefined ? undefined : filtering)?.applyFilter;
  const root = store.root();

  useEffect(() => {
    const apply = (text = '') => applyFilter?.(root, text, (field) => labelOf(field, texts));
    setFound(apply(query) ?? { count: 0, shown: 0 });
    store.status.onRefusal = () => {
      apply();
      setQuery((text) => text && '');
    };
  }, [applyFilter, query, root, store, texts]);

  return (
    <div className="fw-filter">
      <label className="fw-unseen" htmlFor={id}>
        {texts.message('filter')}
      </label>
      <input
        id={id}
        type="search"
        className="fw-input"
        placeholder={texts.message('filter')}
        autoComplete="off"
        spellCheck={false}
        value={query ?? ''}
        onFocus={() => setQuery(query ?? '')}
        onChange={(event) => setQuery(event.target.value)}
        onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
      />
      <span className="fw-affix" role="status">
        {query?.trim() && applyFilter && texts.message(found.shown < found.count ? 'filter_limit' : 'matches', found)}
      </span>
    </div>
  );
}
