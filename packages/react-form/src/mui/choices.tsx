import { FormControlLabel, Checkbox as MuiCheckbox, Radio, RadioGroup } from '@mui/material';
import { useContext } from 'react';
import { PlaceContext } from './place.js';
import type { PropsOf } from './props.js';

/** A click on the blank space beside a label must choose nothing. */
const OWN_WIDTH = { alignSelf: 'start' };

export function Checkbox({ attributes, label, onChange, ...state }: PropsOf<'Checkbox'>) {
  const isAside = useContext(PlaceContext) === 'aside';
  const box = (
    <MuiCheckbox
      {...state}
      {...(isAside && { size: 'small' })}
      slotProps={{ input: attributes }}
      onChange={(event) => onChange(event.target.checked)}
      sx={{ p: isAside ? 0.5 : undefined, color: attributes['aria-invalid'] && 'error.main' }}
    />
  );
  return label === undefined ? box : <FormControlLabel control={box} label={label} sx={OWN_WIDTH} />;
}

export const Radios = ({ options, onChange, disabled, ...group }: PropsOf<'Radios'>) => (
  <RadioGroup {...group} onChange={(_, value) => onChange(value)}>
    {options.map(([value, label]) => (
      <FormControlLabel key={value} control={<Radio />} {...{ value, label, disabled }} sx={OWN_WIDTH} />
    ))}
  </RadioGroup>
);
