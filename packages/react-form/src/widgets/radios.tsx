import { DefaultRadios } from '../look/default-controls.js';
import { Button } from '../parts/button.js';
import { useChoosing } from '../parts/use-listed.js';
import type { LeafProps, Widget } from './widget.js';

export const Radios: Widget<LeafProps> = (props) => {
  const { value, onChange, label, readOnly, control, controls } = props;
  const Group = controls?.Radios ?? DefaultRadios;
  return (
    <>
      <Group {...useChoosing(props)} name={control.id} aria-invalid={control['aria-invalid']} />
      {!control['aria-required'] && !readOnly && (
        <Button action="clear" label={label} disabled={value === undefined} onClick={() => onChange(undefined)} />
      )}
    </>
  );
};

Radios.layout = 'group';
