import { Button } from '../parts/button.js';
import { useForm } from '../parts/context.js';
import type { WidgetProps } from './widget.js';

/** A colour as `[red, green, blue]`. The native control cannot be empty, so a text beside it says when it is. */
export default function Color({
  value,
  onChange,
  label,
  readOnly,
  control: { 'aria-required': _, ...control },
}: WidgetProps) {
  const { message } = useForm().texts;
  const hex = Array.isArray(value)
    ? `#${value.map((part) => Number(part).toString(16).padStart(2, '0')).join('')}`
    : undefined;
  const pick = (text: string) => onChange([1, 3, 5].map((at) => Number.parseInt(text.slice(at, at + 2), 16)));
  return (
    <div className="fw-color">
      <input
        {...control}
        type="color"
        disabled={readOnly}
        value={hex ?? '#000000'}
        onChange={(event) => pick(event.target.value)}
        // Choosing the black that it already shows would fire no change.
        onClick={(event) => hex ?? pick(event.currentTarget.value)}
      />
      <span className="fw-affix">{hex ?? message('no_value')}</span>
      <Button action="clear" label={label} disabled={!hex || readOnly} onClick={() => onChange(undefined)} />
    </div>
  );
}
