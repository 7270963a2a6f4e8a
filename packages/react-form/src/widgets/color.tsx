import { hexOf, readHex } from '../../../form/src/internal.js';
import { DefaultSwatch } from '../look/default-later-controls.js';
import { Button } from '../parts/button.js';
import { useForm } from '../parts/context.js';
import type { LeafProps } from './widget.js';

/** A colour as `[red, green, blue]`. The native control cannot be empty, so a text beside it says when it is. */
export function Color({ value, onChange, label, readOnly, control, controls }: LeafProps) {
  const Swatch = controls?.Swatch ?? DefaultSwatch;
  const { texts, components } = useForm();
  const { 'aria-required': _, ...shared } = control;
  const hex = hexOf(value);
  const pick = (text: string) => onChange(readHex(text));
  return (
    <Swatch
      attributes={{
        ...shared,
        type: 'color',
        disabled: readOnly,
        value: hex ?? '#000000',
        onChange: (event) => pick(event.target.value),
        // Choosing the black that it already shows would fire no change.
        onClick: (event) => hex ?? pick(event.currentTarget.value),
      }}
    >
      <components.Text variant="detail">{hex ?? texts.message('no_value')}</components.Text>
      {!readOnly && <Button action="clear" label={label} disabled={!hex} onClick={() => onChange(undefined)} />}
    </Swatch>
  );
}
