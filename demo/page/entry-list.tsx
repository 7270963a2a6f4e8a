import type { EntrySummary } from 'fieldwright/flow';
import { useState } from 'react';
import { client, type Opened } from './use-wizard.js';

interface EntryListProps {
  entries: EntrySummary[] | undefined;
  /** What to say while there are none. */
  placeholder: string;
  /** The lines below an entry's title. */
  describe(entry: EntrySummary): (string | undefined)[];
  /** By handler, an entry step and the text of its button. */
  shortcuts?: Record<string, { step: string; title: string }>;
  onOpen(wizard: Opened): void;
  onDeleted(entry: EntrySummary): void;
}

const titleOf = ({ state, title }: EntrySummary) => (state === 'unreadable' ? 'An entry that cannot be read' : title);

export function EntryList({ entries, placeholder, describe, shortcuts, onOpen, onDeleted }: EntryListProps) {
  const [failure, setFailure] = useState('');

  async function remove(entry: EntrySummary) {
    setFailure('');
    await client.deleteEntry(entry.entry_id).then(
      () => onDeleted(entry),
      () => setFailure(`${titleOf(entry)} could not be deleted.`),
    );
  }

  function row(entry: EntrySummary) {
    const { entry_id: entryId, handler } = entry;
    const title = titleOf(entry);
    const shortcut = shortcuts?.[handler];
    const button = (text: string, onClick: () => void) => (
      <button type="button" aria-label={`${text}: ${title}`} onClick={onClick}>
        {text}
      </button>
    );
    return (
      <li key={entryId}>
        <div>
          <strong>{title}</strong>
          {describe(entry).map((line) => line && <span key={line}>{line}</span>)}
        </div>
        <p className="buttons">
          {shortcut && button(shortcut.title, () => onOpen({ handler, entryId, step: shortcut.step }))}
          {button('Reconfigure', () => onOpen({ handler, entryId }))}
          {button('Delete', () => remove(entry))}
        </p>
      </li>
    );
  }

  return (
    <>
      {entries?.length === 0 && <p className="empty">{placeholder}</p>}
      <ul className="items">{entries?.map(row)}</ul>
      {failure && (
        <p className="fault" role="alert">
          {failure}
        </p>
      )}
    </>
  );
}
