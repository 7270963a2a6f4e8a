import type { FieldState, FormState } from '../../../form/src/internal.js';
import { focusById } from './focus.js';

/** The focus stays on the button, which is drawn anew where the row goes to another batch. */
export function moveRow(store: FormState, form: Element | null, row: FieldState, to: number, buttonId: string): void {
  const list = row.parent as FieldState;
  const children = list.children.filter((other) => other !== row);
  children.splice(to, 0, row);
  store.change(list, { children });
  focusById(form, buttonId);
}
