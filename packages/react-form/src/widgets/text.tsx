import { choicesOf, isMasked, readSelector } from '../../../serialize/src/internal.js';
import type { InputProps } from '../look/controls.js';
import { DefaultInput } from '../look/default-controls.js';
import { useRare } from '../parts/deferred.js';
import { SecretInput } from '../parts/secret-input.js';
import type { SuggestionsProps } from '../parts/suggestion-list.js';
import { useTextBox } from '../parts/use-text-box.js';
import type { LeafProps, Widget } from './widget.js';

const INPUT_TYPES = new Map<unknown, string>([
  ['email', 'email'],
  ['url', 'url'],
  ['fqdnurl', 'url'],
  ['uri', 'url'],
]);

const Suggestions = (props: SuggestionsProps) => useRare(true)?.suggestionList(props);

/** One line or several of text, masked where it is a secret. */
export const Text: Widget<LeafProps> = ({ field, value, onChange, label, readOnly, control, controls }) => {
  const Input = controls?.Input ?? DefaultInput;
  const [, selector] = readSelector(field);
  const text = `${value ?? ''}`;
  const onText = (typed: string) => onChange(typed || undefined);
  const isSecret = isMasked(field);
  const { seen, attributes: ofBox } = useTextBox(text, onText, { isSecret });
  // A ref has React walk through the field twice more as it mounts. Our own plain box can do without one until there is
  // a text to write, or its focus or input has made it known.
  const isUnused = !controls && !isSecret && !seen.element && seen.text === text;
  // A one-line input would drop the line ends of a text. It stays a textarea when they are deleted.
  seen.hasLines ||= /[\r\n]/.test(text);
  const multiline = !!selector.multiline || field.widget === 'textarea' || seen.hasLines;
  const type = selector.type ?? INPUT_TYPES.get(field.format);
  const attributes: InputProps['attributes'] = {
    ...control,
    // Not `text`, the default: React would write it again on every keystroke, at a cost that grows with the form.
    // Not `email` either, since a browser rewrites the domain in one: straße.example becomes strasse.example.
    type: multiline || type === 'email' ? undefined : type,
    readOnly: readOnly || undefined,
    placeholder: field.placeholder,
    autoComplete: field.autocomplete ?? selector.autocomplete,
    ref: isUnused ? undefined : ofBox.ref,
    defaultValue: ofBox.defaultValue,
    onInput: ofBox.onInput,
  };
  if (isUnused) attributes.onFocus = ofBox.onInput;
  if (type === 'email') attributes.inputMode = type;
  if (type === 'email' || field.format || field.branches || field.autocomplete === 'username')
    Object.assign(attributes, { autoCapitalize: 'none', spellCheck: false, dir: 'ltr' });

  const input = { attributes, multiline, prefix: selector.prefix, suffix: field.unit ?? selector.suffix };
  if (isSecret) return <SecretInput {...{ Input, input, field, label, onText, seen }} />;
  if (field.branches?.some(choicesOf)) attributes.list = `${control.id}-suggestions`;
  // Calling ours spares each field a component.
  const drawn = Input === DefaultInput ? DefaultInput(input) : <Input {...input} />;
  if (!attributes.list) return drawn;
  return (
    <>
      {drawn}
      <Suggestions id={attributes.list} field={field} />
    </>
  );
};

Text.isBox = true;
