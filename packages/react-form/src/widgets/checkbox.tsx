import { DefaultCheckbox } from '../look/default-controls.js';
import type { LeafProps, Widget } from './widget.js';

export const Checkbox: Widget<LeafProps> = ({ value, onChange, readOnly, control, controls }) => {
  const Box = controls?.Checkbox ?? DefaultCheckbox;
  return (
    <Box
      attributes={control}
      disabled={readOnly}
      checked={value === true}
      onChange={(isOn) => onChange(isOn || undefined)}
    />
  );
};

Checkbox.layout = 'inline';
