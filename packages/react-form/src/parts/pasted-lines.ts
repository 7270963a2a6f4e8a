import { keepingCaret } from './caret.js';
import type { Seen } from './use-text-box.js';

const ARRIVALS = ['paste', 'drop', 'beforeinput'];

/** The text that an event is about to put into an input. */
const incoming = (event: Event): string =>
  (event as ClipboardEvent).clipboardData?.getData('text') ??
  (event as DragEvent).dataTransfer?.getData('text') ??
  (event as InputEvent).data ??
  '';

/**
 * A masked input would flatten a pasted key unseen, so that is taken before it gets there. Gives the function that
 * stops watching.
 */
export function watchForLines(seen: Seen, onText: (text: string) => void): (() => void) | undefined {
  const box = seen.element;
  if (!box) return undefined;
  const takeLines = (event: Event) => {
    const text = incoming(event);
    // A line end after a password only comes from how it was selected.
    if (!/[\r\n]/.test(text.trim()) || box.readOnly) return;
    event.preventDefault();
    box.focus();
    const before = box.value.slice(0, box.selectionStart ?? 0) + text;
    seen.writeNext = keepingCaret(box, before.replaceAll('\r\n', '\n').length);
    onText(before + box.value.slice(box.selectionEnd ?? 0));
  };
  for (const type of ARRIVALS) box.addEventListener(type, takeLines);
  return () => {
    for (const type of ARRIVALS) box.removeEventListener(type, takeLines);
  };
}
