import { useEffect } from 'react';
import type { Controls, InputProps } from '../look/controls.js';
import type { WidgetProps } from '../widgets/widget.js';
import { useMask } from './mask.js';
import { useLoaded } from './use-loaded.js';
import type { Seen } from './use-text-box.js';

interface SecretInputProps extends Pick<WidgetProps, 'field' | 'label'>, Pick<Controls, 'Input'> {
  input: InputProps;
  seen: Seen;
  onText(text: string): void;
}

const loadPastedLines = () => import('./pasted-lines.js');

/** A masked text, which takes a pasted key of several lines whole. */
export function SecretInput({ Input, input, field, label, seen, onText }: SecretInputProps) {
  const mask = useMask(field, label, input.multiline);
  const loaded = useLoaded(input.multiline ? undefined : loadPastedLines);
  useEffect(() => loaded?.watchForLines(seen, onText));

  return <Input {...input} attributes={{ ...input.attributes, ...mask?.attributes }} suffix={mask?.button} />;
}
