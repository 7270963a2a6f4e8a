import { type InputHTMLAttributes, useEffect, useRef, useState } from 'react';
import type { WidgetProps } from '../widgets/widget.js';
import { useMask } from './mask.js';
import { textInput, type useSeen } from './text-input.js';

interface SecretTextProps extends Pick<WidgetProps, 'field' | 'label'> {
  seen: ReturnType<typeof useSeen>;
  multiline: boolean;
  onText(text: string): void;
  prefix: string | undefined;
  attributes: InputHTMLAttributes<HTMLElement>;
}

/** The text that an event is about to put into an input. */
const incoming = (event: Event): string =>
  (event as ClipboardEvent).clipboardData?.getData('text') ??
  (event as DragEvent).dataTransfer?.getData('text') ??
  (event as InputEvent).data ??
  '';

/** A masked text. A one-line input would flatten a pasted key unseen, so that makes it a textarea. */
export function SecretText({ field, label, seen, multiline, onText, prefix, attributes }: SecretTextProps) {
  const mask = useMask(field, label);
  const ref = useRef<HTMLInputElement>(null);
  const [caret, setCaret] = useState<number>();
  const hasLines = multiline || caret !== undefined;

  useEffect(() => {
    const input = ref.current;
    if (!input || hasLines) return undefined;
    const takeLines = (event: Event) => {
      const text = incoming(event);
      // A line end after a password only comes from how it was selected.
      if (!/[\r\n]/.test(text.trim()) || input.readOnly) return;
      event.preventDefault();
      const before = input.value.slice(0, input.selectionStart ?? 0) + text;
      seen.text = before + input.value.slice(input.selectionEnd ?? 0);
      onText(seen.text);
      setCaret(before.replaceAll('\r\n', '\n').length);
    };
    const listeners = new AbortController();
    for (const type of ['paste', 'drop', 'beforeinput'])
      input.addEventListener(type, takeLines, { signal: listeners.signal });
    return () => listeners.abort();
  });

  useEffect(() => {
    const textarea = ref.current;
    if (caret === undefined || !textarea) return;
    textarea.value = seen.text;
    textarea.focus();
    textarea.setSelectionRange(caret, caret);
  }, [caret, seen]);

  const masking = hasLines ? mask?.multilineAttributes : mask?.attributes;
  return textInput(
    seen,
    { onText, multiline: hasLines, prefix, suffix: mask?.button },
    Object.assign({ ref }, attributes, masking),
  );
}
