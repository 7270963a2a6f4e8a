import type { FieldState } from './field.js';
import type { FormState } from './form-state.js';

export function moveRowTo(form: FormState, row: FieldState, index: number): void {
  const list = row.parent as FieldState;
  const children = list.children.filter((other) => other !== row);
  children.splice(index, 0, row);
  form.change(list, { children });
}
