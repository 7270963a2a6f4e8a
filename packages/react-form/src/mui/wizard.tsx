import { LinearProgress, Paper, Typography } from '@mui/material';
import { Icon } from './icons.js';
import type { PropsOf } from './props.js';

export const Heading = ({ level, isDone, children, ...attributes }: PropsOf<'Heading'>) => (
  <Typography
    component={`h${level}`}
    variant="h6"
    {...attributes}
    sx={{ display: 'flex', alignItems: 'center', gap: 1, outline: 0 }}
  >
    {isDone && <Icon name="done" color="success" />}
    {children}
  </Typography>
);

// The key keeps the first fraction from sliding in from wherever the endless bar was.
export const Progress = ({ value, label }: PropsOf<'Progress'>) => (
  <LinearProgress
    key={typeof value}
    aria-label={label}
    {...(value !== undefined && { variant: 'determinate', value: value * 100 })}
  />
);

export const Menu = ({ children }: PropsOf<'Menu'>) => (
  <Paper
    variant="outlined"
    sx={{
      display: 'grid',
      overflow: 'hidden',
      bgcolor: 'transparent',
      '& > button:not(:last-of-type)': { borderBottom: 1, borderColor: 'divider' },
    }}
  >
    {children}
  </Paper>
);
