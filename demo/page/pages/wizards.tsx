import type { EntrySummary } from 'fieldwright/flow';
import { ConfigFlow } from 'fieldwright/react';
import type { Mail } from '../../server/smtp-server.js';
import { EntryList } from '../entry-list.js';
import { InLook } from '../looks/switch.js';
import { Intro, Panel, Tabs, useJson } from '../parts.js';
import { strings } from '../strings.js';
import { client, useWizard } from '../use-wizard.js';

const HANDLERS = [
  { id: 'mail', title: 'Mail server' },
  { id: 'calendar', title: 'Calendar (OAuth)' },
];

const describe = (entry: EntrySummary) => [HANDLERS.find(({ id }) => id === entry.handler)?.title];

export default function Wizards() {
  const { opened, round, open } = useWizard('mail');
  const [entries, reloadEntries] = useJson<EntrySummary[]>('/api/entry');
  const [inbox] = useJson<Mail[]>('/api/inbox', 1500);

  return (
    <main className="page narrow">
      <Intro title="Menus, tasks and OAuth">
        One wizard logs in to the demo’s SMTP server and sends a mail. The other leaves for an OAuth server, and comes
        back. Both carry on after a reload or a restart.
      </Intro>
      <Tabs
        label="Wizards"
        tabs={HANDLERS}
        current={opened.entryId ? undefined : opened.handler}
        onPick={(handler) => open({ handler })}
      />
      <div className="columns with-aside">
        <div className="panel padded">
          <InLook key={round}>
            {(kit) => <ConfigFlow {...kit} {...opened} client={client} strings={strings} onDone={reloadEntries} />}
          </InLook>
        </div>
        <div className="stack">
          <Panel title="Saved entries">
            <EntryList
              entries={entries?.filter(({ handler }) => HANDLERS.some(({ id }) => id === handler))}
              placeholder="Finish a wizard, and it shows here."
              describe={describe}
              shortcuts={{ calendar: { step: 'renew', title: 'Renew login' } }}
              onOpen={open}
              onDeleted={({ entry_id, handler }) => {
                if (entry_id === opened.entryId) open({ handler });
                reloadEntries();
              }}
            />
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
