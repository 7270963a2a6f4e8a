import { useListed } from '../parts/listed.js';
import type { Widget, WidgetProps } from './widget.js';

/** A new choice goes where the options have it. The others keep their order, which may be one that was saved. */
function withOption(chosen: unknown[], added: unknown, options: WidgetProps['options']): unknown[] {
  const rank = (value: unknown) => options.findIndex(([option]) => option === value);
  const at = chosen.findLastIndex((each) => rank(each) < rank(added)) + 1;
  return [...chosen.slice(0, at), added, ...chosen.slice(at)];
}

export const Checkboxes: Widget = (props) => {
  const { value, onChange, readOnly, control } = props;
  const options = useListed(props);
  const chosen: unknown[] = Array.isArray(value) ? value : [];
  const toggle = (toggled: unknown) => {
    const next = chosen.includes(toggled)
      ? chosen.filter((each) => each !== toggled)
      : withOption(chosen, toggled, options);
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
