import { Button, CssBaseline } from '@mui/material';
import { useState } from 'react';
import { type Settings, SettingsDialog } from './settings-dialog';

const FIRST: Settings = { name: 'Otter', slug: 'otter', host: 'db.example', port: 5432, visibility: 'private' };

export function App() {
  const [saved, setSaved] = useState(FIRST);
  const [isOpen, setOpen] = useState(false);

  async function save(settings: Settings) {
    await fetch('/api/settings', { method: 'PUT', body: JSON.stringify(settings) });
    setSaved(settings);
    setOpen(false);
  }

  return (
    <>
      <CssBaseline />
      <Button onClick={() => setOpen(true)}>Settings</Button>
      {isOpen && <SettingsDialog saved={saved} onSave={save} onClose={() => setOpen(false)} />}
    </>
  );
}
