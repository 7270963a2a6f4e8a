import type { EntrySummary } from 'fieldwright/flow';
import { ConfigFlow } from 'fieldwright/react';
import type { Status } from '../../server/postgres/server.js';
import strings from '../database-strings.json' with { type: 'json' };
import { EntryList } from '../entry-list.js';
import { InLook } from '../looks/switch.js';
import { Intro, Panel, useJson } from '../parts.js';
import { ServerPanel } from '../server-panel.js';
import { client, useWizard } from '../use-wizard.js';

const handler = 'database';

const counted = (count: string | undefined, noun: string) =>
  `${Number(count).toLocaleString('en')} ${noun}${count === '1' ? '' : 's'}`;

const describe = ({ summary }: EntrySummary) =>
  summary
    ? [summary.address, `${counted(summary.tables, 'table')} of ${summary.schema}, ${counted(summary.rows, 'row')}`]
    : [];

const Unavailable = ({ reason, folder }: Status & { state: 'failed' }) => (
  <div className="unavailable" role="alert">
    <h2>PostgreSQL is not running</h2>
    <pre>{reason}</pre>
    <p>
      Its files are in <code>{folder}</code>. If that folder is removed, the next start makes a new one. The other pages
      work without it.
    </p>
  </div>
);

export default function Database() {
  const { opened, round, open } = useWizard(handler);
  const [status, reloadStatus] = useJson<Status>('/api/database', 1500);
  const [entries, reloadEntries] = useJson<EntrySummary[]>('/api/entry');
  const connections = entries?.filter((entry) => entry.handler === handler);

  return (
    <main className="page narrow">
      <Intro title="Connect a database">
        The server checks the name as you type, tests the login and searches the tables. Reload the page or restart the
        demo at any point, and carry on where you were.
      </Intro>
      <div className="columns with-aside around">
        <ServerPanel status={status} onChange={reloadStatus} />
        <div className="panel padded middle">
          {status?.state === 'failed' ? (
            <Unavailable {...status} />
          ) : (
            <InLook key={round}>
              {(kit) => <ConfigFlow {...kit} {...opened} client={client} strings={strings} onDone={reloadEntries} />}
            </InLook>
          )}
        </div>
        <Panel title="Connections">
          <EntryList
            entries={connections}
            placeholder="Finish the wizard, and the connection shows here."
            describe={describe}
            shortcuts={{ [handler]: { step: 'password', title: 'Change password' } }}
            onOpen={open}
            onDeleted={({ entry_id }) => {
              if (entry_id === opened.entryId) open({ handler });
              reloadEntries();
            }}
          />
          {!!connections?.length && (
            <p className="buttons panel-foot">
              <button type="button" onClick={() => open({ handler })}>
                Add a connection
              </button>
            </p>
          )}
        </Panel>
      </div>
    </main>
  );
}
