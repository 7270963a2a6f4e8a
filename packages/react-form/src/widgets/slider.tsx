import { readSelector } from '../../../serialize/src/internal.js';
import { DefaultSlider } from '../look/default-later-controls.js';
import { useForm } from '../parts/context.js';
import { Inner } from '../parts/inner.js';
import type { LeafProps } from './widget.js';

/** A range with a box beside it, in which the number can be typed exactly or taken out. */
export function Slider({ field, value, draft, onChange, label, readOnly, control, controls }: LeafProps) {
  const Range = controls?.Slider ?? DefaultSlider;
  const { message } = useForm().texts;
  const { valueMin: min, valueMax: max } = field;
  const type = field.type === 'integer' ? 'integer' : 'float';
  const box = { field: { ...field, type }, value, draft, onChange, label, readOnly };
  if (typeof min !== 'number' || typeof max !== 'number') return <Inner {...box} control={control} />;
  const { 'aria-required': _, ...shared } = control;
  const boxName = message('action', { action: message('value'), label });
  return (
    <Range
      attributes={{
        ...shared,
        'aria-label': label,
        'aria-valuetext': value === undefined ? message('no_value') : undefined,
      }}
      min={min}
      max={max}
      step={Number(readSelector(field)[1].step) || (type === 'integer' ? 1 : (max - min) / 100)}
      disabled={readOnly}
      value={typeof value === 'number' ? value : min}
      onChange={(number) => onChange(number)}
    >
      <Inner {...box} label={boxName} control={{ ...control, id: `${control.id}-box`, 'aria-label': boxName }} />
    </Range>
  );
}
