import { useState } from 'react';
import { readSelector } from '../../../serialize/src/read/options.js';
import { useMask } from '../parts/mask.js';
import { TextInput } from '../parts/text-input.js';
import type { WidgetProps } from './widget.js';

const INPUT_TYPES: Record<string, string | undefined> = { email: 'email', url: 'url', fqdnurl: 'url' };

/** One line or several of text, masked where it is a secret. */
export function Text({ field, value, onChange, label, readOnly, control }: WidgetProps) {
  const [, selector] = readSelector(field);
  const text = `${value ?? ''}`;
  // A one-line input would drop the line ends of a prefilled text.
  const [multiline] = useState(() => selector.multiline || field.widget === 'textarea' || text.includes('\n'));
  const mask = useMask(field, label);
  const isName = field.format || field.autocomplete === 'username';
  return (
    <TextInput
      {...control}
      text={text}
      onText={(typed) => onChange(typed || undefined)}
      multiline={multiline}
      readOnly={readOnly}
      placeholder={field.placeholder}
      autoComplete={field.autocomplete ?? selector.autocomplete}
      prefix={selector.prefix}
      suffix={selector.suffix}
      {...(isName && { autoCapitalize: 'none', spellCheck: false, dir: 'ltr' })}
      {...(!multiline && { type: selector.type ?? INPUT_TYPES[`${field.format}`] ?? 'text', ...mask })}
    />
  );
}

Text.holdsText = true;
