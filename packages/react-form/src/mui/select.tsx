import { Box, MenuItem, TextField } from '@mui/material';
import { useContext } from 'react';
import { PlaceContext } from './place.js';
import type { PropsOf } from './props.js';
import { helperTextProps, useTextField } from './text-field.js';

/** Beside a field, it must not be taken for another. */
const LESSER = { variant: 'standard', size: 'small', fullWidth: false } as const;
const LESSER_INPUT = { disableUnderline: true, sx: { typography: 'body2', color: 'text.secondary' } };

const NoIcon = () => null;

export function Select({ attributes, options, blank, blankName, value, onChange, disabled }: PropsOf<'Select'>) {
  const { name, autoComplete, ...aria } = attributes;
  const field = useTextField(attributes);
  const isAside = useContext(PlaceContext) === 'aside';
  return (
    <TextField
      {...field}
      {...(isAside && LESSER)}
      {...{ name, autoComplete, value }}
      select
      onChange={(event) => onChange(event.target.value)}
      slotProps={{
        input: isAside ? LESSER_INPUT : {},
        select: {
          native: false,
          // Unlike a disabled one, it stays as legible as the read-only text beside it.
          ...(disabled && { readOnly: true, IconComponent: NoIcon }),
          displayEmpty: !!blank,
          SelectDisplayProps: {
            ...aria,
            'aria-labelledby': field.label ? `${field.id}-label` : undefined,
            'aria-readonly': disabled || undefined,
          },
          MenuProps: { slotProps: { list: { 'aria-label': aria['aria-label'] } } },
          renderValue: () => options.find(([option]) => option === value)?.[1] ?? <Muted>{blank}</Muted>,
        },
        inputLabel: blank ? { shrink: true } : {},
        formHelperText: helperTextProps,
      }}
    >
      {blank !== undefined && !field.required && (
        <MenuItem value="">
          <Muted>{blank || blankName}</Muted>
        </MenuItem>
      )}
      {options.map(([option, label]) => (
        <MenuItem key={option} value={option} sx={{ whiteSpace: 'normal' }}>
          {label}
        </MenuItem>
      ))}
    </TextField>
  );
}

const Muted = ({ children }: { children: string | undefined }) => (
  <Box component="span" sx={{ color: 'text.secondary' }}>
    {children}
  </Box>
);
