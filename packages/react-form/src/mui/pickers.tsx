import { Box, Slider as MuiSlider, OutlinedInput } from '@mui/material';
import type { PropsOf } from './props.js';

const LINE = { display: 'flex', alignItems: 'center', gap: 2 };

export const Slider = ({ attributes, onChange, children, ...range }: PropsOf<'Slider'>) => (
  <Box sx={LINE}>
    <MuiSlider
      {...range}
      {...(attributes['aria-invalid'] && { color: 'error' })}
      slotProps={{ input: attributes }}
      onChange={(_, value) => typeof value === 'number' && onChange(value)}
      // At either end, the thumb stands out by half its width.
      sx={{ marginInline: '10px' }}
    />
    <Box sx={{ flex: 'none', width: '7rem' }}>{children}</Box>
  </Box>
);

const COLOR_WELL = {
  flex: 'none',
  width: 64,
  '& input': { height: 32, p: 0.5, cursor: 'pointer' },
  '& input::-webkit-color-swatch-wrapper': { p: 0 },
  '& input::-webkit-color-swatch': { border: 0, borderRadius: 0.5 },
  '& input::-moz-color-swatch': { border: 0, borderRadius: 0.5 },
};

export const Swatch = ({ attributes, children }: PropsOf<'Swatch'>) => (
  <Box sx={LINE}>
    <OutlinedInput
      inputProps={attributes}
      error={!!attributes['aria-invalid']}
      disabled={attributes.disabled}
      sx={COLOR_WELL}
    />
    {children}
  </Box>
);

export const Dropzone = ({ children, isOver, isInvalid, disabled }: PropsOf<'Dropzone'>) => (
  <Box
    sx={{
      ...LINE,
      flexWrap: 'wrap',
      rowGap: 1,
      p: 1.25,
      border: isOver || disabled ? '1px solid' : '1px dashed',
      borderColor: isOver ? 'primary.main' : isInvalid ? 'error.main' : 'action.disabled',
      borderRadius: 1,
      bgcolor: isOver ? 'action.hover' : undefined,
    }}
  >
    {children}
  </Box>
);
