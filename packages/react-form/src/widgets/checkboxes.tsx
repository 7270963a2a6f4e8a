import { useListed } from '../parts/listed.js';
import type { Widget } from './widget.js';

export const Checkboxes: Widget = (props) => {
  const { value, onChange, readOnly, control } = props;
  const options = useListed(props);
  const chosen: unknown[] = Array.isArray(value) ? value : [];
  const toggle = (toggled: unknown) => {
    const next = options.map(([option]) => option).filter((option) => chosen.includes(option) !== (option === toggled));
    onChange(next.length ? next : undefined);
  };
  return options.map(([option, text]) => (
    <label className="fw-choice" key={JSON.stringify(option)}>
      <input
        type="checkbox"
        aria-invalid={control['aria-invalid']}
        disabled={readOnly}
        checked={chosen.includes(option)}
        onChange={() => toggle(option)}
      />
      {text}
    </label>
  ));
};
Checkboxes.layout = 'group';
Checkboxes.empty = () => [];
