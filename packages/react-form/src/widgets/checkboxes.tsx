import { DefaultCheckbox } from '../look/default-controls.js';
import { useListed } from '../parts/use-listed.js';
import type { LeafProps, Widget, WidgetProps } from './widget.js';

/** A new choice goes where the options have it. The others keep their order, which may be one that was saved. */
function withOption(chosen: unknown[], added: unknown, options: WidgetProps['options']): unknown[] {
  const rank = (value: unknown) => options.findIndex(([option]) => option === value);
  const at = chosen.findLastIndex((each) => rank(each) < rank(added)) + 1;
  return [...chosen.slice(0, at), added, ...chosen.slice(at)];
}

export const Checkboxes: Widget<LeafProps> = (props) => {
  const { value, onChange, readOnly, control, controls } = props;
  const Box = controls?.Checkbox ?? DefaultCheckbox;
  const options = useListed(props);
  const chosen: unknown[] = Array.isArray(value) ? value : [];
  const toggle = (toggled: unknown) => {
    const next = chosen.includes(toggled)
      ? chosen.filter((each) => each !== toggled)
      : withOption(chosen, toggled, options);
    onChange(next.length ? next : undefined);
  };
  return options.map(([option, text]) => (
    <Box
      key={JSON.stringify(option)}
      attributes={{ 'aria-invalid': control['aria-invalid'] }}
      label={text}
      disabled={readOnly}
      checked={chosen.includes(option)}
      onChange={() => toggle(option)}
    />
  ));
};

Checkboxes.layout = 'group';
