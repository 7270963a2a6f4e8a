import type { KeyboardEvent } from 'react';
import type { FieldState } from '../../../form/src/internal.js';

const NO_BOXES = ['button', 'reset', 'color', 'file', 'checkbox', 'radio', 'range', 'hidden'];

const isBox = (element: unknown): element is HTMLInputElement =>
  element instanceof HTMLInputElement && !NO_BOXES.includes(element.type);

/** Whether an element has the id of a field, or of a part of one. */
const hasControl = (field: FieldState, id: string): boolean =>
  `${id}-`.startsWith(`${field.id}-`) || field.children.some((child) => hasControl(child, id));

function submitsByItself(form: HTMLFormElement): boolean {
  // A field that is named `elements` hides the form's own list.
  const controls = [...Reflect.get(HTMLFormElement.prototype, 'elements', form)];
  const hasButton = controls.some((control) => 'type' in control && control.type === 'submit');
  return hasButton || controls.filter(isBox).length === 1;
}

/** Enter in a box submits, also where the form has no submit button or the field is drawn in a portal. */
export function onEnter(event: KeyboardEvent, form: HTMLFormElement | null, root: FieldState): void {
  const { target } = event;
  if (!form || !isBox(target)) return;
  const isInPortal = !target.form && hasControl(root, target.id);
  if (target.form !== form && !isInPortal) return;
  if (!event.isDefaultPrevented() && (isInPortal || !submitsByItself(form))) form.requestSubmit();
}
