import { useState } from 'react';
import type { Status } from '../server/postgres/server.js';
import { Panel } from './parts.js';

function Login({ status, onChange }: { status: Status & { state: 'ready' }; onChange(): void }) {
  const [note, setNote] = useState('');
  const { host, port, database, username, password, certificate } = status;
  const facts = { Host: host, Port: port, Database: database, User: username, Password: password };

  async function rotate() {
    const response = await fetch('/api/database/password', { method: 'POST' }).catch(() => undefined);
    setNote(response?.ok ? 'Saved connections now need “Change password”.' : 'The password could not be rotated.');
    onChange();
  }

  return (
    <div className="login">
      <dl>
        {Object.entries(facts).map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <p className="buttons">
        <a download="demo-database.crt" href={`data:application/x-pem-file,${encodeURIComponent(certificate)}`}>
          Download certificate
        </a>
        <button type="button" onClick={rotate}>
          Rotate password
        </button>
      </p>
      <p role="status">{note}</p>
    </div>
  );
}

/** What the administrator of the demo's PostgreSQL server would hand out. */
export const ServerPanel = ({ status, onChange }: { status: Status | undefined; onChange(): void }) => (
  <Panel title="The demo’s server" note="PostgreSQL, 2,000 tables">
    {status?.state === 'ready' ? (
      <Login status={status} onChange={onChange} />
    ) : (
      <p className="empty" role="status">
        {status?.state === 'failed' ? 'It is not running.' : 'It is starting…'}
      </p>
    )}
  </Panel>
);
