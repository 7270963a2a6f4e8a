import { formatNumber, type Parsed, parsePlainNumber } from '../../../form/src/internal.js';
import { readSelector } from '../../../serialize/src/internal.js';
import { DefaultInput } from '../look/default-controls.js';
import { useForm } from '../parts/context.js';
import { useMask } from '../parts/mask.js';
import { useTextBox } from '../parts/use-text-box.js';
import type { LeafProps, Widget } from './widget.js';

const UNREADABLE = { error: { code: 'number' } };

/** A text input, because `type="number"` hides what was typed and reads it by the browser's language. */
export const NumberBox: Widget<LeafProps> = (props) => {
  const { field, value, draft, onChange, label, locale, readOnly, control, controls } = props;
  const Input = controls?.Input ?? DefaultInput;
  const { store } = useForm();
  const isInteger = field.type === 'integer';
  const mask = useMask(field, label);
  const box = useTextBox((draft as string | undefined) ?? formatNumber(value, locale), (text) => {
    const take = (typed: Parsed<number> = UNREADABLE) => onChange(typed.value, { draft: text, error: typed.error });
    const plain = parsePlainNumber(text, isInteger);
    if (plain || !store.inUse) take(plain);
    if (!plain) store.whenInUse((inUse) => text === box.seen.text && take(inUse?.parseNumberFor(field, text, locale)));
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
