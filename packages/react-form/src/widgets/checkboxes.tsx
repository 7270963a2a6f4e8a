import { withOption } from '../../../form/src/internal.js';
import { DefaultCheckbox } from '../look/default-controls.js';
import { useListed } from '../parts/use-listed.js';
import type { LeafProps, Widget } from './widget.js';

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
