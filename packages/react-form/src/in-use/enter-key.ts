import type { KeyboardEvent } from 'react';

/** Safari ends a composition before the keydown of its Enter, and marks that only by this key code. */
const COMPOSING = 229;

const BUTTON_TYPES = ['button', 'reset', 'color', 'file'];

/** Enter submits, also where the footer has no submit button, but not when it ends an input method's composition. */
export function onKeyDown(event: KeyboardEvent<HTMLFormElement>): void {
  const { target, currentTarget: form } = event;
  if (event.key !== 'Enter' || !(target instanceof HTMLInputElement) || target.form !== form) return;
  if (event.nativeEvent.isComposing || event.keyCode === COMPOSING) event.preventDefault();
  // A field that is named `elements` hides the form's own list.
  const controls = Reflect.get(HTMLFormElement.prototype, 'elements', form);
  const hasButton = [...controls].some((control) => 'type' in control && control.type === 'submit');
  if (hasButton || event.defaultPrevented || BUTTON_TYPES.includes(target.type)) return;
  event.preventDefault();
  form.requestSubmit();
}
