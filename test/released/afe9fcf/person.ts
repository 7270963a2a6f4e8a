// What a person does in a page, by labels and names alone.
import type { ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { soon } from './expect.js';

const root = createRoot(document.getElementById('root') as HTMLElement);
export const show = (element: ReactNode): void => root.render(element);

function find<T extends Element>(selector: string, text: string): T {
  const found = [...document.querySelectorAll<T>(selector)].find((each) => each.textContent?.startsWith(text));
  if (!found) throw new Error(`No ${selector} says "${text}" in: ${document.body.textContent}`);
  return found;
}

export const control = (label: string): Promise<HTMLInputElement> =>
  soon(() => find<HTMLLabelElement>('label', label).control as HTMLInputElement);

export async function type(label: string, text: string): Promise<void> {
  const input = await control(label);
  input.focus();
  input.select();
  document.execCommand('insertText', false, text);
}

export async function press(name: string): Promise<void> {
  (await soon(() => find<HTMLButtonElement>('button:enabled:not([aria-disabled=true])', name))).click();
}

/** Waits until the text is on show. */
export const read = (text: string): Promise<void> =>
  soon(() => {
    const holders = [...document.body.querySelectorAll('*')].filter((each) => each.textContent?.includes(text));
    if (!holders.at(-1)?.checkVisibility()) throw new Error(`"${text}" is not shown in: ${document.body.textContent}`);
  });
