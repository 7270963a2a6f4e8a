import { isRequired } from '../../../form/src/internal.js';
import { readSelector } from '../../../serialize/src/internal.js';
import type { Widget } from './widget.js';

/** A fixed value: shown where it is required, and a box to tick where it may be left out. */
export const Constant: Widget = ({ field, value, onChange, readOnly, control }) => {
  const text = readSelector(field)[1].label ?? `${field.value}`;
  if (isRequired(field) || control['aria-required']) return <output id={control.id}>{text}</output>;
  return (
    <span className="fw-choice">
      <input
        {...control}
        type="checkbox"
        disabled={readOnly}
        checked={value !== undefined}
        onChange={(event) => onChange(event.target.checked ? field.value : undefined)}
      />
      {text}
    </span>
  );
};
