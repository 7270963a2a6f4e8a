// Moving a row, and where the focus goes when rows change.
import type { FieldState, FormState } from '../../../form/src/internal.js';
import { focusById } from './focus.js';

/** Focuses the row that is now at an index, or the last one, or else the button that adds one. */
export function focusRow(form: Element | null, { id, widget, children }: FieldState, index: number): void {
  const row = children[index] ?? children.at(-1);
  const first = widget === 'record' ? row?.children[0] : row;
  focusById(form, first ? `${first.id}-field` : id);
}

/** The focus stays on the button, which is drawn anew where the row goes to another batch. */
export function moveRow(store: FormState, form: Element | null, row: FieldState, to: number, buttonId: string): void {
  const list = row.parent as FieldState;
  const children = list.children.filter((other) => other !== row);
  children.splice(to, 0, row);
  store.change(list, { children });
  focusById(form, buttonId);
}
