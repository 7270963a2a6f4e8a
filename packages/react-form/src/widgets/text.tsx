import type { InputHTMLAttributes } from 'react';
import { readSelector } from '../../../serialize/src/read/options.js';
import { useMask } from '../parts/mask.js';
import { textInput, useSeen } from '../parts/text-input.js';
import type { WidgetProps } from './widget.js';

const INPUT_TYPES: Record<string, string | undefined> = { email: 'email', url: 'url', fqdnurl: 'url' };

/** One line or several of text, masked where it is a secret. */
export function Text({ field, value, onChange, label, readOnly, control }: WidgetProps) {
  const [, selector] = readSelector(field);
  const seen = useSeen(`${value ?? ''}`);
  // A one-line input would drop the line ends of a prefilled text.
  const multiline = selector.multiline || field.widget === 'textarea' || seen.initial?.includes('\n');
  const mask = useMask(field, label);
  const attributes: InputHTMLAttributes<HTMLElement> = {
    // Not `text`, the default: React would write it again on every keystroke, at a cost that grows with the form.
    type: multiline ? undefined : (selector.type ?? INPUT_TYPES[`${field.format}`]),
    readOnly: readOnly || undefined,
    placeholder: field.placeholder,
    autoComplete: field.autocomplete ?? selector.autocomplete,
    ...control,
  };
  if (field.format || field.autocomplete === 'username')
    Object.assign(attributes, { autoCapitalize: 'none', spellCheck: false, dir: 'ltr' });
  const masking = multiline ? undefined : mask;
  return textInput(
    seen,
    {
      onText: (typed) => onChange(typed || undefined),
      multiline,
      prefix: selector.prefix,
      suffix: masking?.button ?? selector.suffix,
    },
    Object.assign(attributes, masking?.attributes),
  );
}

Text.holdsText = true;
