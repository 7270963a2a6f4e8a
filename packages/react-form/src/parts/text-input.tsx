import { createElement, type InputHTMLAttributes, type ReactNode, useEffect, useRef } from 'react';

type Attributes = InputHTMLAttributes<HTMLElement>;

interface TextOptions {
  text: string;
  onText(text: string, input: HTMLInputElement): void;
  multiline?: boolean | undefined;
  prefix?: ReactNode;
  suffix?: ReactNode;
}

const affix = (part: ReactNode) => (typeof part === 'string' ? <span className="fw-affix">{part}</span> : part);

/** What an input was last known to hold. `initial` is fixed, because React copies it to an attribute, where a typed password must not appear. */
export const useSeen = (text: string) => useRef({ initial: text || undefined, text, isBad: false }).current;

/**
 * An input that React does not control, so that nothing rewrites what a person, an input method or a password
 * manager puts in it.
 */
export function textInput(
  seen: ReturnType<typeof useSeen>,
  { onText, multiline, prefix, suffix }: Omit<TextOptions, 'text'>,
  attributes: Attributes,
): ReactNode {
  const onInput = ({ currentTarget: input }: { currentTarget: HTMLInputElement }) => {
    const { value } = input;
    const isBad = !value && input.validity.badInput;
    // A textarea reads every line end as \n, which is no edit.
    if (value === (multiline ? seen.text.replace(/\r\n?/g, '\n') : seen.text) && isBad === seen.isBad) return;
    // Nor does an edit change the line ends of a text that has only Windows'.
    const isWindows = seen.text.includes('\r\n') && !/(?<!\r)\n/.test(seen.text);
    seen.text = isWindows ? value.replaceAll('\n', '\r\n') : value;
    seen.isBad = isBad;
    onText(seen.text, input);
  };

  const props = { className: 'fw-input', defaultValue: seen.initial, onInput, ...attributes };
  const input = createElement(multiline ? 'textarea' : 'input', props);
  if (!prefix && !suffix) return input;
  return (
    <div className="fw-adorned">
      {affix(prefix)}
      {input}
      {affix(suffix)}
    </div>
  );
}

/** The same as a component, which also writes to the input a `text` that did not come from there. */
export function TextInput({
  text,
  onText,
  multiline,
  prefix,
  suffix,
  ...attributes
}: TextOptions & Omit<Attributes, 'prefix'>): ReactNode {
  const ref = useRef<HTMLInputElement>(null);
  const seen = useSeen(text);
  useEffect(() => {
    if (text === seen.text || !ref.current) return;
    seen.text = text;
    ref.current.value = text;
  });
  // With no default at all, React 18 writes one on each update, which wipes a half-typed date.
  return textInput(
    seen,
    { onText, multiline, prefix, suffix },
    Object.assign(attributes, { ref, defaultValue: seen.initial ?? '' }),
  );
}
