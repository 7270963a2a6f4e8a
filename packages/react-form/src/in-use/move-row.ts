import { type FieldState, type FormState, moveRowTo } from '../../../form/src/internal.js';
import { focusById } from './focus.js';

/** The focus stays on the button, which is drawn anew where the row goes to another batch. */
export function moveRow(store: FormState, form: Element | null, row: FieldState, to: number, buttonId: string): void {
  moveRowTo(store, row, to);
  focusById(form, buttonId);
}
