import { DefaultSelect } from '../look/default-controls.js';
import { useChoosing } from '../parts/use-listed.js';
import type { LeafProps, Widget } from './widget.js';

export const Select: Widget<LeafProps> = (props) => {
  const { field, control, controls } = props;
  const Picker = controls?.Select ?? DefaultSelect;
  return (
    <Picker
      {...useChoosing(props)}
      attributes={{ ...control, autoComplete: field.autocomplete }}
      blank={field.isAlwaysChosen ? undefined : (field.placeholder ?? '')}
    />
  );
};

Select.isBox = true;
