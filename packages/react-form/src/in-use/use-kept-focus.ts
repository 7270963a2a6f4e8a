import { type RefObject, useEffect, useState } from 'react';
import { hasFocus } from '../parts/caret.js';
import { CONTROL } from './focus.js';

const controlsIn = (form: Element | null) => [...(form?.querySelectorAll<HTMLElement>(CONTROL) ?? [])];

/**
 * For a component that is first drawn when the rules of editing arrive. That render also switches the cases that have
 * waited for them, and where it replaces the control with the focus, the one in its place gets that.
 */
export function useKeptFocus(form: RefObject<Element | null>): void {
  const [{ focused, place }] = useState(() => {
    const controls = controlsIn(form.current);
    const place = controls.findIndex(hasFocus);
    return { focused: controls[place], place };
  });
  useEffect(() => {
    if (focused && !focused.isConnected && hasFocus(focused.ownerDocument.body))
      controlsIn(form.current)[place]?.focus();
  }, [form, focused, place]);
}
