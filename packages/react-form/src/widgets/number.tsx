import { formatNumber, parseNumber } from '../../../form/src/internal.js';
import { readSelector } from '../../../serialize/src/internal.js';
import { DefaultInput } from '../look/default-controls.js';
import { useMask } from '../parts/mask.js';
import { useTextBox } from '../parts/use-text-box.js';
import type { LeafProps, Widget } from './widget.js';

/** A text input, because `type="number"` hides what was typed and reads it by the browser's language. */
export const NumberBox: Widget<LeafProps> = (props) => {
  const { field, value, draft, onChange, label, locale, readOnly, control, controls } = props;
  const Input = controls?.Input ?? DefaultInput;
  const isInteger = field.type === 'integer';
  const mask = useMask(field, label);
  const box = useTextBox((draft as string | undefined) ?? formatNumber(value, locale), (text) => {
    const parsed = parseNumber(text, locale, isInteger);
    // The two readings of an ambiguous number would spell out a secret.
    onChange(parsed.value, { draft: text, error: parsed.error && field.secret ? { code: 'number' } : parsed.error });
  });
  // The number pads of phones have no minus key.
  const pad = isInteger ? 'numeric' : 'decimal';
  return (
    <Input
      attributes={{
        ...control,
        ...box.attributes,
        dir: 'ltr',
        inputMode: (field.valueMin ?? -1) >= 0 ? pad : undefined,
        readOnly,
        placeholder: field.placeholder,
        autoComplete: field.autocomplete,
        ...mask?.attributes,
      }}
      suffix={mask?.button ?? field.unit ?? readSelector(field)[1].unit_of_measurement}
    />
  );
};

NumberBox.isBox = true;
