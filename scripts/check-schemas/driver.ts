// What the pages of both libraries share: mounting a form, and submitting it untouched.
import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, type Root } from 'react-dom/client';

/** What came of a submit: the value, or why there is none. */
export type Outcome = { value: unknown } | { problem: string };

const PATIENCE_MS = 20_000;

export const container = document.getElementById('root') as HTMLElement;
let root: Root | undefined;

const pause = () => new Promise((resolve) => setTimeout(resolve));

export async function until<T>(probe: () => T): Promise<T> {
  const deadline = performance.now() + PATIENCE_MS;
  while (!probe() && performance.now() < deadline) await pause();
  return probe();
}

export const settled = () => until(() => container.querySelector('form') && !container.querySelector('[aria-busy]'));

/** Gives the milliseconds from the document to a form that is laid out, with all its controls loaded. */
export async function mount(render: () => ReactNode): Promise<number> {
  root?.unmount();
  let crash: unknown;
  root = createRoot(container, {
    onUncaughtError: (error) => {
      crash = error;
    },
  });
  await pause();
  const start = performance.now();
  flushSync(() => root?.render(render()));
  if (crash) throw crash;
  await settled();
  container.getBoundingClientRect();
  return performance.now() - start;
}

/** Submits the form that is mounted, and waits for the outcome or for an error to be shown. */
export async function submit(outcome: () => Outcome | undefined): Promise<Outcome> {
  const errors = () => [...container.querySelectorAll('[role=alert]')];
  const describe = (error: Element) =>
    `${error.closest('.fw-field')?.querySelector('label,legend,summary')?.textContent ?? 'form'}: ${error.textContent}`;
  container.querySelector('form')?.requestSubmit();
  await until(() => outcome() ?? errors().length);
  return outcome() ?? { problem: errors().map(describe).join('; ') || 'nothing happened' };
}
