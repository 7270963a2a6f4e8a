import { formatNumber, parseNumber } from '../../../form/src/internal.js';
import { readSelector } from '../../../serialize/src/internal.js';
import { useMask } from '../parts/mask.js';
import { TextInput } from '../parts/text-input.js';
import type { WidgetProps } from './widget.js';

/** A text input, because `type="number"` hides what was typed and reads it by the browser's language. */
export function NumberBox({ field, value, draft, onChange, label, locale, readOnly, control }: WidgetProps) {
  const isInteger = field.type === 'integer';
  const mask = useMask(field, label);
  // The number pads of phones have no minus key.
  const pad = isInteger ? 'numeric' : 'decimal';
  return (
    <TextInput
      {...control}
      dir="ltr"
      inputMode={(field.valueMin ?? -1) >= 0 ? pad : undefined}
      text={(draft as string | undefined) ?? formatNumber(value, locale)}
      onText={(text) => {
        const parsed = parseNumber(text, locale, isInteger);
        // The two readings of an ambiguous number would spell out a secret.
        onChange(parsed.value, {
          draft: text,
          error: parsed.error && field.secret ? { code: 'number' } : parsed.error,
        });
      }}
      readOnly={readOnly}
      placeholder={field.placeholder}
      autoComplete={field.autocomplete}
      suffix={mask?.button ?? field.unit ?? readSelector(field)[1].unit_of_measurement}
      {...mask?.attributes}
    />
  );
}
