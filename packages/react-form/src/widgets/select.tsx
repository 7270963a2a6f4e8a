import { useListed } from '../parts/listed.js';
import type { Widget } from './widget.js';

export const Select: Widget = (props) => {
  const { field, value, onChange, readOnly, control } = props;
  const options = useListed(props);
  // The DOM holds only text, in which 5 and "5" are the same. The value is found by position instead.
  const texts = options.map(([option]) => `${option}`);
  const tokens = new Set(['', ...texts]).size > texts.length ? texts : texts.map((_, index) => `${index}`);
  return (
    <select
      {...control}
      className="fw-input"
      disabled={readOnly}
      autoComplete={field.autocomplete}
      value={tokens[options.findIndex(([option]) => option === value)] ?? ''}
      onChange={(event) => onChange(options[event.target.selectedIndex - 1]?.[0])}
    >
      <option value="">{field.placeholder}</option>
      {options.map(([, label], index) => (
        <option key={tokens[index]} value={tokens[index]}>
          {label}
        </option>
      ))}
    </select>
  );
};
