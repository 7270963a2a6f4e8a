import type { InputHTMLAttributes } from 'react';
import { isMasked } from '../../../form/src/internal.js';
import { choicesOf, readSelector } from '../../../serialize/src/internal.js';
import { SecretText } from '../parts/secret-text.js';
import { textInput, useSeen } from '../parts/text-input.js';
import type { WidgetProps } from './widget.js';

const INPUT_TYPES = new Map<unknown, string>([
  ['email', 'email'],
  ['url', 'url'],
  ['fqdnurl', 'url'],
  ['uri', 'url'],
]);

/** One line or several of text, masked where it is a secret. */
export function Text({ field, value, onChange, label, readOnly, control }: WidgetProps) {
  const [, selector] = readSelector(field);
  const seen = useSeen(`${value ?? ''}`);
  // A one-line input would drop the line ends of a prefilled text.
  const multiline = !!selector.multiline || field.widget === 'textarea' || /[\r\n]/.test(seen.initial ?? '');
  const type = selector.type ?? INPUT_TYPES.get(field.format);
  const attributes: InputHTMLAttributes<HTMLElement> = {
    // Not `text`, the default: React would write it again on every keystroke, at a cost that grows with the form.
    // Not `email` either, since a browser rewrites the domain in one: straße.example becomes strasse.example.
    type: multiline || type === 'email' ? undefined : type,
    readOnly: readOnly || undefined,
    placeholder: field.placeholder,
    autoComplete: field.autocomplete ?? selector.autocomplete,
    ...control,
  };
  if (type === 'email') attributes.inputMode = type;
  if (type === 'email' || field.format || field.branches || field.autocomplete === 'username')
    Object.assign(attributes, { autoCapitalize: 'none', spellCheck: false, dir: 'ltr' });

  const onText = (typed: string) => onChange(typed || undefined);
  const { prefix } = selector;
  if (isMasked(field)) return <SecretText {...{ field, label, seen, multiline, onText, prefix, attributes }} />;
  const options = { onText, multiline, prefix, suffix: field.unit ?? selector.suffix };
  const suggestions = field.branches?.flatMap((branch) => choicesOf(branch) ?? []);
  if (!suggestions?.length) return textInput(seen, options, attributes);
  const list = `${control.id}-suggestions`;
  return (
    <>
      {textInput(seen, options, { ...attributes, list })}
      <datalist id={list}>
        {[...new Set(suggestions.map(String))].map((text) => (
          <option key={text} value={text} />
        ))}
      </datalist>
    </>
  );
}
