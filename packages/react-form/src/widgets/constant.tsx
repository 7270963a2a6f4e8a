import { isRequired } from '../../../form/src/internal.js';
import { readSelector } from '../../../serialize/src/internal.js';
import { DefaultCheckbox } from '../look/default-controls.js';
import type { LeafProps, Widget } from './widget.js';

/** A fixed value: shown where it is required, and a box to tick where it may be left out. */
export const Constant: Widget<LeafProps> = ({ field, value, onChange, readOnly, control, controls }) => {
  const Box = controls?.Checkbox ?? DefaultCheckbox;
  const text = readSelector(field)[1].label ?? `${field.value}`;
  if (isRequired(field) || control['aria-required']) return <output id={control.id}>{text}</output>;
  return (
    <Box
      attributes={control}
      label={text}
      disabled={readOnly}
      checked={value !== undefined}
      onChange={(isOn) => onChange(isOn ? field.value : undefined)}
    />
  );
};
