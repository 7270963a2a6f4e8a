import { useEffect } from 'react';
import type { Controls, InputProps } from '../look/controls.js';
import type { WidgetProps } from '../widgets/widget.js';
import { useMask } from './mask.js';
import type { Seen } from './use-text-box.js';

interface SecretInputProps extends Pick<WidgetProps, 'field' | 'label'>, Pick<Controls, 'Input'> {
  input: InputProps;
  seen: Seen;
  onText(text: string): void;
}

const ARRIVALS = ['paste', 'drop', 'beforeinput'];

/** The text that an event is about to put into an input. */
const incoming = (event: Event): string =>
  (event as ClipboardEvent).clipboardData?.getData('text') ??
  (event as DragEvent).dataTransfer?.getData('text') ??
  (event as InputEvent).data ??
  '';

/** A masked text. A one-line input would flatten a pasted key unseen, so that is taken before it gets there. */
export function SecretInput({ Input, input, field, label, seen, onText }: SecretInputProps) {
  const mask = useMask(field, label, input.multiline);

  useEffect(() => {
    const box = seen.element;
    if (!box || input.multiline) return undefined;
    const takeLines = (event: Event) => {
      const text = incoming(event);
      // A line end after a password only comes from how it was selected.
      if (!/[\r\n]/.test(text.trim()) || box.readOnly) return;
      event.preventDefault();
      box.focus();
      const before = box.value.slice(0, box.selectionStart ?? 0) + text;
      seen.caret = before.replaceAll('\r\n', '\n').length;
      onText(before + box.value.slice(box.selectionEnd ?? 0));
    };
    for (const type of ARRIVALS) box.addEventListener(type, takeLines);
    return () => {
      for (const type of ARRIVALS) box.removeEventListener(type, takeLines);
    };
  });

  return <Input {...input} attributes={{ ...input.attributes, ...mask?.attributes }} suffix={mask?.button} />;
}
