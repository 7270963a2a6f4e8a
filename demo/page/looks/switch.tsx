import { lazy, Suspense, useSyncExternalStore } from 'react';
import { Tabs } from '../parts.js';
import type { LookProps } from './look.js';

const LOOKS = [
  { id: 'default', title: 'Default', Look: lazy(() => import('./default.js')) },
  { id: 'mui', title: 'MUI', Look: lazy(() => import('./mui.js')) },
  { id: 'shadcn', title: 'shadcn/ui', Look: lazy(() => import('./shadcn.js')) },
] as const;

const STORAGE_KEY = 'fieldwright-demo-look';

const listeners = new Set<() => void>();
let chosen = localStorage.getItem(STORAGE_KEY);

function choose(id: string): void {
  chosen = id;
  localStorage.setItem(STORAGE_KEY, id);
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

const useLook = () => useSyncExternalStore(subscribe, () => LOOKS.find(({ id }) => id === chosen) ?? LOOKS[0]);

export const LookSwitch = () => <Tabs label="Look" tabs={LOOKS} current={useLook().id} onPick={choose} />;

/** Draws a form or a wizard in the chosen look, whose code and styles are fetched only then. */
export function InLook(props: LookProps) {
  const { Look } = useLook();
  return (
    <Suspense>
      <Look {...props} />
    </Suspense>
  );
}
