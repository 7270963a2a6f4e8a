import { type FormEvent, useRef } from 'react';

type Box = HTMLInputElement | HTMLTextAreaElement;

export interface Seen {
  /** It is fixed, because React copies it to an attribute, where a typed password must not appear. */
  readonly initial: string | undefined;
  text: string;
  isBad: boolean;
  hasLines?: boolean;
  element?: Box;
  /** Where the caret is to be in the element that takes over from this one. */
  caret?: number | undefined;
}

interface Options {
  /** Its text never stands in the markup. */
  isSecret?: boolean;
  /** The text is not the person's, so it also replaces a half-typed date, which reads as no text. */
  isSet?: boolean;
}

/** Writes a text, and leaves the caret before what it stood before, or else as far in as it was. */
function write(box: Box, text: string): void {
  const { value, selectionStart, selectionEnd } = box;
  box.value = text;
  const moved = (at: number) => {
    const after = value.slice(at);
    return box.value.endsWith(after) ? box.value.length - after.length : at;
  };
  // In Safari, setting a selection takes the focus.
  if (selectionStart !== null && hasFocus(box)) box.setSelectionRange(moved(selectionStart), moved(selectionEnd ?? 0));
}

export const hasFocus = (element: Element | undefined): boolean =>
  !!element && (element.getRootNode() as Document).activeElement === element;

/**
 * The attributes of an input that React does not control, so that nothing rewrites what a person, an input method or a
 * password manager puts in it. Only a `text` that did not come from there is written to it.
 */
export function useTextBox(text: string, onText: (text: string, box: Box) => void, { isSecret, isSet }: Options = {}) {
  const first = isSecret ? '' : text;
  const seen = useRef<Seen>({ initial: first || undefined, text: first, isBad: false }).current;
  let isDue = text !== seen.text || (isSet && seen.isBad);
  // A text with line ends makes a textarea of an input.
  const hadFocus = isDue && hasFocus(seen.element);

  function ref(element: HTMLElement | null): void {
    if (!element) return;
    const box = element as Box;
    const isSuccessor = !!seen.element && seen.element !== box;
    seen.element = box;
    if (isDue) Object.assign(seen, { text, isBad: false });
    if (isDue || isSuccessor) write(box, seen.text);
    isDue = false;
    if (!isSuccessor || !hadFocus) return;
    box.focus();
    box.setSelectionRange(seen.caret ?? text.length, seen.caret ?? text.length);
  }

  function onInput({ currentTarget }: FormEvent): void {
    const box = currentTarget as Box;
    const { value } = box;
    const isBad = !value && box.validity.badInput;
    // A textarea reads every line end as \n, which is no edit.
    if (value === seen.text.replace(/\r\n?/g, '\n') && isBad === seen.isBad) return;
    // Nor does an edit change the line ends of a text that has only Windows'.
    const isWindows = seen.text.includes('\r\n') && !/(?<!\r)\n/.test(seen.text);
    seen.text = isWindows ? value.replaceAll('\n', '\r\n') : value;
    seen.isBad = isBad;
    onText(seen.text, box);
  }

  return { seen, attributes: { ref, defaultValue: seen.initial, onInput } };
}
