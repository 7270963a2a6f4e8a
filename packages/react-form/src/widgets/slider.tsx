import { readSelector } from '../../../serialize/src/internal.js';
import { useForm } from '../parts/context.js';
import { NumberBox } from './number.js';
import type { WidgetProps } from './widget.js';

/** A range with a box beside it, in which the number can be typed exactly or taken out. */
export default function Slider(props: WidgetProps) {
  const { field, value, onChange, label, readOnly, control } = props;
  const { message } = useForm().texts;
  const { valueMin: min, valueMax: max } = field;
  if (typeof min !== 'number' || typeof max !== 'number') return <NumberBox {...props} />;
  const { 'aria-required': _, ...shared } = control;
  const box = {
    ...control,
    id: `${control.id}-box`,
    'aria-label': message('action', { action: message('value'), label }),
  };
  return (
    <div className="fw-slider">
      <input
        {...shared}
        type="range"
        min={min}
        max={max}
        step={readSelector(field)[1].step ?? (field.type === 'integer' ? 1 : (max - min) / 100)}
        disabled={readOnly}
        aria-valuetext={value === undefined ? message('no_value') : undefined}
        value={typeof value === 'number' ? value : min}
        onChange={(event) => onChange(event.target.valueAsNumber)}
      />
      <NumberBox {...props} control={box} />
    </div>
  );
}
