import { DefaultSwatch } from '../look/default-later-controls.js';
import { Button } from '../parts/button.js';
import { useForm } from '../parts/context.js';
import type { LeafProps } from './widget.js';

/** A colour as `[red, green, blue]`. The native control cannot be empty, so a text beside it says when it is. */
export function Color({ value, onChange, label, readOnly, control, controls }: LeafProps) {
  const Swatch = controls?.Swatch ?? DefaultSwatch;
  const { texts, components } = useForm();
  const { 'aria-required': _, ...shared } = control;
  const hex = Array.isArray(value)
    ? `#${value.map((part) => Number(part).toString(16).padStart(2, '0')).join('')}`
    : undefined;
  const pick = (text: string) => onChange([1, 3, 5].map((at) => Number.parseInt(text.slice(at, at + 2), 16)));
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
