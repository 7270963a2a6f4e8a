import { type InputHTMLAttributes, type ReactNode, useEffect, useRef, useState } from 'react';

interface TextInputProps extends Omit<InputHTMLAttributes<HTMLElement>, 'prefix'> {
  text: string;
  onText(text: string, input: HTMLInputElement): void;
  multiline?: boolean | undefined;
  prefix?: ReactNode;
  suffix?: ReactNode;
}

/**
 * An input that React does not control, so that nothing rewrites what a person, an input method or a password
 * manager puts in it. Only a `text` that did not come from the input itself is written to it.
 */
export function TextInput({ text, onText, multiline, prefix, suffix, ...attributes }: TextInputProps) {
  const element = useRef<HTMLInputElement & HTMLTextAreaElement>(null);
  // Fixed, because React copies it to an attribute, where a typed password must not appear.
  const [initial] = useState(text);
  const seen = useRef({ text, isBad: false });
  useEffect(() => {
    if (text === seen.current.text || !element.current) return;
    seen.current.text = text;
    element.current.value = text;
  });

  const onInput = () => {
    const input = element.current as HTMLInputElement;
    const isBad = input.validity.badInput;
    // A textarea reads every line end as \n, which is no edit.
    if (input.value === seen.current.text.replace(/\r\n?/g, '\n') && isBad === seen.current.isBad) return;
    seen.current = { text: input.value, isBad };
    onText(input.value, input);
  };

  const Tag = multiline ? 'textarea' : 'input';
  const input = <Tag className="fw-input" {...attributes} ref={element} defaultValue={initial} onInput={onInput} />;
  if (!prefix && !suffix) return input;
  const affix = (part: ReactNode) => (typeof part === 'string' ? <span className="fw-affix">{part}</span> : part);
  return (
    <div className="fw-adorned">
      {affix(prefix)}
      {input}
      {affix(suffix)}
    </div>
  );
}
