import { Button } from '../parts/button.js';
import { useListed } from '../parts/listed.js';
import type { WidgetProps } from './widget.js';

export default function Radios(props: WidgetProps) {
  const { value, onChange, label, readOnly, control } = props;
  return (
    <>
      {useListed(props).map(([option, text]) => (
        <label className="fw-choice" key={JSON.stringify(option)}>
          <input
            type="radio"
            name={control.id}
            disabled={readOnly}
            checked={option === value}
            onChange={() => onChange(option)}
          />
          {text}
        </label>
      ))}
      {!control['aria-required'] && (
        <Button
          action="clear"
          label={label}
          disabled={value === undefined || readOnly}
          onClick={() => onChange(undefined)}
        />
      )}
    </>
  );
}
