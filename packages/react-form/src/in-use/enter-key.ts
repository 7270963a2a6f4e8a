import type { KeyboardEvent } from 'react';

/** Safari ends a composition before the keydown of its Enter, and marks that only by this key code. */
const COMPOSING = 229;

const NO_BOXES = ['button', 'reset', 'color', 'file', 'checkbox', 'radio', 'range', 'hidden'];

const isBox = (element: unknown) => element instanceof HTMLInputElement && !NO_BOXES.includes(element.type);

/** Enter in a box submits, also where the form has no submit button, but not when it ends a composition. */
export function onEnter(event: KeyboardEvent, form: HTMLFormElement | null): void {
  const { target } = event;
  if (!form || !isBox(target) || (target as HTMLInputElement).form !== form) return;
  if (event.nativeEvent.isComposing || event.keyCode === COMPOSING) event.preventDefault();
  // A field that is named `elements` hides the form's own list.
  const controls = [...Reflect.get(HTMLFormElement.prototype, 'elements', form)];
  const hasButton = controls.some((control) => 'type' in control && control.type === 'submit');
  const submitsByItself = hasButton || controls.filter(isBox).length === 1;
  if (!submitsByItself && !event.isDefaultPrevented()) form.requestSubmit();
}
