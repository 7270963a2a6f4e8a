import './demo.css';
import { lazy, StrictMode, Suspense } from 'react';
import { createRoot } from 'react-dom/client';
import { LookSwitch } from './looks/switch.js';

const PAGES = [
  { path: '/', name: 'Database', Page: lazy(() => import('./pages/database.js')) },
  { path: '/wizards', name: 'Wizards', Page: lazy(() => import('./pages/wizards.js')) },
  { path: '/forms', name: 'Forms', Page: lazy(() => import('./pages/forms.js')) },
  { path: '/playground', name: 'Playground', Page: lazy(() => import('./pages/playground.js')) },
] as const;

const current = PAGES.find(({ path }) => path === location.pathname) ?? PAGES[0];
document.title = `${current.name} · Fieldwright`;

createRoot(document.getElementById('root') as Element).render(
  <StrictMode>
    <header className="top">
      <a className="brand" href="/">
        <svg viewBox="0 0 24 24" aria-hidden="true">
          <rect width="24" height="24" rx="6" />
          <path d="M7 7.5h10M7 12h6M7 16.5h2.5m3.5-.5 1.7 1.7 3-3.7" />
        </svg>
        Fieldwright
      </a>
      <nav aria-label="Demo">
        {PAGES.map(({ path, name }) => (
          <a key={path} href={path} aria-current={path === current.path ? 'page' : undefined}>
            {name}
          </a>
        ))}
      </nav>
      <LookSwitch />
    </header>
    <Suspense>
      <current.Page />
    </Suspense>
  </StrictMode>,
);
