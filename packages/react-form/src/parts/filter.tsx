import { useEffect, useState } from 'react';
import { applyFilter, labelOf } from '../../../form/src/internal.js';
import { useForm } from './context.js';
import { useLaterTexts } from './use-later-texts.js';

/** Finds fields of a large form by name. A refused submit empties it, so that it hides no error. */
export default function Filter() {
  const { store, texts } = useForm();
  const message = useLaterTexts();
  const [query, setQuery] = useState('');
  const [found, setFound] = useState({ count: 0, shown: 0 });

  const search = (text: string) => {
    setQuery(text);
    setFound(applyFilter(store.root(), text, (field) => labelOf(field, texts)));
  };
  useEffect(() => {
    store.status.onRefusal = () => query && search('');
  });

  return (
    <div className="fw-filter">
      <input
        type="search"
        className="fw-input"
        aria-label={message('filter')}
        placeholder={message('filter')}
        autoComplete="off"
        spellCheck={false}
        value={query}
        onChange={(event) => search(event.target.value)}
        onKeyDown={(event) => event.key === 'Enter' && event.preventDefault()}
      />
      <span className="fw-affix" role="status">
        {query.trim() && message(found.shown < found.count ? 'filter_limit' : 'matches', found)}
      </span>
    </div>
  );
}
