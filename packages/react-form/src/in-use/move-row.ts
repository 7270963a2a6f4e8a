import { type FieldState, type FormState, moveRowTo } from '../../../form/src/internal.js';
import { hasFocus } from '../parts/caret.js';
import { focusById } from './focus.js';

/** The focus stays on the button, which is drawn anew where the row goes to another batch. */
export function moveRow(store: FormState, form: Element | null, row: FieldState, to: number, buttonId: string): void {
  moveRowTo(store, row, to);
  focusById(form, buttonId);
  if (!form) return;
  // A move that has waited for this code is drawn later than that of a click.
  const observer = new MutationObserver(() => {
    observer.disconnect();
    if (hasFocus(form.ownerDocument.body)) focusById(form, buttonId);
  });
  observer.observe(form, { childList: true, subtree: true });
}
