import {
  buttonBaseClasses,
  IconButton,
  ListItemButton,
  Button as MuiButton,
  type ButtonProps as MuiButtonProps,
  Link as MuiLink,
} from '@mui/material';
import { useContext } from 'react';
import { Icon, isIconName } from './icons.js';
import { PlaceContext } from './place.js';
import type { PropsOf } from './props.js';

type Look = Pick<MuiButtonProps, 'variant' | 'size' | 'color' | 'sx'>;

/** A button that follows its field keeps its own width. */
const AT_FIELD: Look = { variant: 'text', size: 'small', sx: { 'fieldset > &': { alignSelf: 'start' } } };

const BY_VARIANT: Record<string, Look> = {
  primary: { variant: 'contained' },
  quiet: { variant: 'text', sx: { marginInlineStart: 'auto' } },
  small: { variant: 'text', size: 'small', sx: { minWidth: 0, py: 0, fontSize: 'inherit', verticalAlign: 'baseline' } },
};

/** The secondary buttons that act on a field. The others are a wizard's. */
const BY_ACTION: Record<string, Look> = {
  add: { variant: 'text', sx: { gap: 1 } },
  clear: AT_FIELD,
  remove: { ...AT_FIELD, color: 'error' },
};

const IN_ALERT: Look = { variant: 'text', size: 'small', color: 'inherit', sx: { whiteSpace: 'nowrap' } };
const IN_CHIP = { p: '4px', marginInline: '2px -8px', fontSize: 16 };

export function Button({ variant, action, children, ...rest }: PropsOf<'Button'>) {
  const place = useContext(PlaceContext);
  // The class gives the look of `disabled`. The prop would also drop the focus.
  const attributes = { ...rest, className: rest['aria-disabled'] && buttonBaseClasses.disabled };

  if (variant === 'choice') {
    return (
      <ListItemButton
        component="button"
        {...attributes}
        sx={{ justifyContent: 'space-between', gap: 2, py: 1.5, typography: 'body1', textAlign: 'start' }}
      >
        {children}
        <Icon name="onward" color="action" />
      </ListItemButton>
    );
  }
  if (variant === 'link') {
    return (
      <MuiLink component="button" {...attributes} sx={{ font: 'inherit', minHeight: 24, minWidth: 24 }}>
        {children}
      </MuiLink>
    );
  }
  if (action === 'show' || action === 'hide') {
    return (
      <IconButton {...attributes} sx={{ marginInlineEnd: -1 }}>
        <Icon name={action} />
      </IconButton>
    );
  }
  if (variant === 'icon') {
    return (
      <IconButton size="small" {...attributes} sx={place === 'chip' ? IN_CHIP : undefined}>
        {isIconName(action) ? <Icon name={action} fontSize={place === 'chip' ? 'inherit' : 'small'} /> : children}
      </IconButton>
    );
  }
  const look = place === 'alert' ? IN_ALERT : (BY_VARIANT[variant] ?? BY_ACTION[action]);
  return (
    <MuiButton variant="outlined" {...look} {...attributes}>
      {action === 'add' && <Icon name="add" fontSize="small" />}
      {children}
    </MuiButton>
  );
}

export const Link = ({ children, ...attributes }: PropsOf<'Link'>) => (
  <MuiButton variant="contained" {...attributes} sx={{ gap: 1 }}>
    {children}
    <Icon name="elsewhere" fontSize="small" />
  </MuiButton>
);
