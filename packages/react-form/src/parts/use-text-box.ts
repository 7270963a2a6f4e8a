import { type FormEvent, useRef } from 'react';
import type { Box, Write } from './caret.js';

export interface Seen {
  /** It is fixed, because React copies it to an attribute, where a typed password must not appear. */
  readonly initial: string | undefined;
  text: string;
  hasLines?: boolean;
  element?: Box;
  /** Writes the next text, for whoever knows where the caret is to be after it. */
  writeNext?: Write | undefined;
}

interface Options {
  /** Its text never stands in the markup. */
  isSecret?: boolean;
  /** The box shows something that its value does not tell, so the text is written though it seems to be there. */
  isStale?: boolean;
}

/** What a box can do without at first. Later chunks put it here, so that no box has to read its form's context. */
export const boxAids: {
  /** Whatever can set a value from code brings this along, so that it is there before the first such value. */
  keepingCaret?(box: Box | undefined): Write;
  shieldName?(box: Box): void;
} = {};

const writePlainly: Write = (box, text) => {
  box.value = text;
};

/**
 * The attributes of an input that React does not control, so that nothing rewrites what a person, an input method or a
 * password manager puts in it. Only a `text` that did not come from there is written to it.
 */
export function useTextBox(
  text: string,
  onText: (text: string, box: Box) => void,
  { isSecret, isStale }: Options = {},
) {
  const first = isSecret ? '' : text;
  const seen = useRef<Seen>({ initial: first || undefined, text: first }).current;
  let isDue = text !== seen.text || isStale;
  const write = (isDue && (seen.writeNext ?? boxAids.keepingCaret?.(seen.element))) || writePlainly;

  function ref(element: HTMLElement | null): void {
    if (!element) return;
    const box = element as Box;
    // A text with line ends makes a textarea of an input.
    const isSuccessor = !!seen.element && seen.element !== box;
    seen.element = box;
    if (isDue) Object.assign(seen, { text, writeNext: undefined });
    if (isDue || isSuccessor) write(box, seen.text);
    isDue = false;
  }

  function onInput({ currentTarget }: FormEvent): void {
    const box = currentTarget as Box;
    seen.element ??= box;
    const { value } = box;
    // A textarea reads every line end as \n, which is no edit.
    if (value === seen.text.replace(/\r\n?/g, '\n')) return;
    // Nor does an edit change the line ends of a text that has only Windows'.
    const isWindows = seen.text.includes('\r\n') && !/(?<!\r)\n/.test(seen.text);
    seen.text = isWindows ? value.replaceAll('\n', '\r\n') : value;
    boxAids.shieldName?.(box);
    onText(seen.text, box);
  }

  return { seen, attributes: { ref, defaultValue: seen.initial, onInput } };
}
