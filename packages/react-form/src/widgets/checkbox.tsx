import type { Widget } from './widget.js';

export const Checkbox: Widget = ({ value, onChange, readOnly, control }) => (
  <input
    {...control}
    type="checkbox"
    disabled={readOnly}
    checked={value === true}
    onChange={(event) => onChange(event.target.checked || undefined)}
  />
);
Checkbox.layout = 'inline';
