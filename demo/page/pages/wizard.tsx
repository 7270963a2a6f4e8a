import type { EntrySummary } from 'fieldwright/flow';
import { ConfigFlow, flowClient } from 'fieldwright/react';
import { useState } from 'react';
import type { Mail } from '../../server/smtp-server.js';
import { InLook } from '../looks/switch.js';
import { Intro, Panel, Tabs, useJson } from '../parts.js';
import { strings } from '../strings.js';

const client = flowClient('/api');

const HANDLERS = [
  { id: 'mail', title: 'Mail server' },
  { id: 'calendar', title: 'Calendar (OAuth)' },
];

/** Which wizard is open is in the address, so that a reload comes back to it. */
function useWizard() {
  const [query, setQuery] = useState(() => new URLSearchParams(location.search));
  const [round, setRound] = useState(0);
  const open = (handler: string, entry?: string, step?: string) => {
    const next = new URLSearchParams({ handler, ...(entry && { entry }), ...(step && { step }) });
    history.replaceState(null, '', `?${next}`);
    setQuery(next);
    setRound(round + 1);
  };
  const [handler = 'mail', entryId, step] = ['handler', 'entry', 'step'].map((name) => query.get(name) ?? undefined);
  return { handler, entryId, step, round, open };
}

export default function Wizard() {
  const { handler, entryId, step, round, open } = useWizard();
  const [entries, reloadEntries] = useJson<EntrySummary[]>('/api/entry');
  const [inbox] = useJson<Mail[]>('/api/inbox', 1500);
  const [failure, setFailure] = useState('');

  async function remove(entry: EntrySummary) {
    setFailure(
      await client.deleteEntry(entry.entry_id).then(
        () => '',
        () => `${entry.title} could not be deleted.`,
      ),
    );
    if (entry.entry_id === entryId) open(handler);
    reloadEntries();
  }

  return (
    <main className="page narrow">
      <Intro title="A wizard that survives a restart">
        Each step is a schema on the server, drawn here from its descriptors. Reload the page or restart the server at
        any point, and carry on where you were.
      </Intro>
      <Tabs label="Wizards" tabs={HANDLERS} current={entryId ? undefined : handler} onPick={open} />
      <div className="columns with-aside">
        <div className="panel padded">
          <InLook key={round}>
            {(kit) => (
              <ConfigFlow
                {...kit}
                client={client}
                handler={handler}
                entryId={entryId}
                step={step}
                strings={strings}
                onDone={reloadEntries}
              />
            )}
          </InLook>
        </div>
        <div className="stack">
          <Panel title="Saved entries">
            {entries?.length === 0 && <p className="empty">Finish a wizard, and it shows here.</p>}
            <ul className="items">
              {entries?.map((entry) => (
                <li key={entry.entry_id}>
                  <div>
                    <strong>{entry.state === 'unreadable' ? 'An entry that cannot be read' : entry.title}</strong>
                    <span>{HANDLERS.find(({ id }) => id === entry.handler)?.title}</span>
                  </div>
                  {entry.handler === 'calendar' && (
                    <button
                      type="button"
                      aria-label={`Renew login: ${entry.title}`}
                      onClick={() => open(entry.handler, entry.entry_id, 'renew')}
                    >
                      Renew login
                    </button>
                  )}
                  <button
                    type="button"
                    aria-label={`Reconfigure ${entry.title}`}
                    onClick={() => open(entry.handler, entry.entry_id)}
                  >
                    Reconfigure
                  </button>
                  <button type="button" aria-label={`Delete ${entry.title}`} onClick={() => remove(entry)}>
                    Delete
                  </button>
                </li>
              ))}
            </ul>
            {failure && (
              <p className="empty" role="alert">
                {failure}
              </p>
            )}
          </Panel>
          <Panel title="Mail received">
            {inbox?.length === 0 && <p className="empty">The SMTP server has had no mail since it started.</p>}
            <ul className="items">
              {inbox?.map(({ id, subject, to }) => (
                <li key={id}>
                  <div>
                    <strong>{subject}</strong>
                    <span>To {to.join(', ')}</span>
                  </div>
                </li>
              ))}
            </ul>
          </Panel>
        </div>
      </div>
    </main>
  );
}
