import type { ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { middleMean } from '../median.js';

const KEYSTROKES = 100;

export interface Timing {
  mount: number;
  keystroke: number;
  submitted: unknown;
}

/** Types as a browser does: past React's own setter, then with an event, then with its microtasks run. */
async function type(input: HTMLInputElement, text: string): Promise<void> {
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value')?.set?.call(input, text);
  input.dispatchEvent(new InputEvent('input', { bubbles: true }));
  for (let turn = 0; turn < 10; turn++) await undefined;
}

/** Puts `window.time` in place: it mounts a form, types in its middle input, and submits. Times are script alone. */
export function enter(
  render: (size: number, onSubmit: (data: unknown) => void) => ReactNode,
  textAt = (count: number) => `text ${count}`,
): void {
  const container = document.getElementById('root') as Element;
  let root: ReturnType<typeof createRoot> | undefined;
  const time = async (size: number): Promise<Timing> => {
    root?.unmount();
    root = createRoot(container);
    // The page whose turn it was may still be painting and collecting garbage.
    await new Promise((resolve) => setTimeout(resolve, 300));
    let onSubmit = (_: unknown) => {};
    const submitted = new Promise((resolve) => {
      onSubmit = resolve;
    });
    const start = performance.now();
    flushSync(() => root?.render(render(size, onSubmit)));
    while (container.querySelector('[aria-busy]')) await new Promise((resolve) => setTimeout(resolve));
    const mount = performance.now() - start;

    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const inputs = container.querySelectorAll('input:not([type=search])');
    const input = inputs[Math.floor(inputs.length / 2)] as HTMLInputElement;
    input.focus();
    const keystrokes: number[] = [];
    for (let count = 1; count <= KEYSTROKES; count++) {
      const pressed = performance.now();
      await type(input, textAt(count));
      keystrokes.push(performance.now() - pressed);
    }
    await new Promise((resolve) => setTimeout(resolve, 50));
    input.form?.requestSubmit();
    return {
      mount,
      keystroke: middleMean(keystrokes),
      submitted: Object.entries((await submitted) as object).filter(([, value]) => value),
    };
  };
  Object.assign(window, { time });
}

export const namesOf = (size: number): string[] => Array.from({ length: size }, (_, index) => `field_${index}`);
