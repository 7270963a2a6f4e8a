import { Box, dialogContentClasses, dialogTitleClasses, Typography } from '@mui/material';
import { PlaceContext } from './place.js';
import type { PropsOf } from './props.js';

export const STACK = { display: 'grid', gridTemplateColumns: 'minmax(0, 1fr)', gap: 2 };

/** Below a legend, a floating label needs room. */
export const BELOW_LEGEND = { 'fieldset > &': { mt: 1.5 } };

/** A dialog's content has no padding below a title, and would cut off the first floating label. */
const BELOW_DIALOG_TITLE = `.${dialogTitleClasses.root} + .${dialogContentClasses.root}:not(.${dialogContentClasses.dividers}) > form > &`;

export const Root = ({ children }: PropsOf<'Root'>) => (
  <Box
    sx={{
      ...STACK,
      typography: 'body1',
      color: 'text.primary',
      overflowWrap: 'anywhere',
      [BELOW_DIALOG_TITLE]: { pt: 1 },
    }}
  >
    {children}
  </Box>
);

export const Fields = (props: PropsOf<'Fields'>) => <Box {...props} sx={{ ...STACK, ...BELOW_LEGEND }} />;

export const Columns = ({ children }: PropsOf<'Columns'>) => (
  <Box
    sx={{
      ...STACK,
      ...BELOW_LEGEND,
      // A value with fields or rows of its own needs the whole width. An outline is a fieldset too, but a hidden one.
      '&:not(:has(fieldset:not([aria-hidden]), [aria-expanded]:not([role=combobox])))': {
        gridTemplateColumns: 'repeat(auto-fit, minmax(min(6rem, 100%), 1fr))',
      },
    }}
  >
    {children}
  </Box>
);

export const Aside = ({ children }: PropsOf<'Aside'>) => (
  <Box sx={{ mt: 0.5 }}>
    <PlaceContext.Provider value="aside">{children}</PlaceContext.Provider>
  </Box>
);

export const Branch = ({ children }: PropsOf<'Branch'>) => (
  <Box sx={{ mt: 2, paddingInlineStart: 2, borderInlineStart: '2px solid', borderColor: 'divider' }}>{children}</Box>
);

export const Filter = ({ children, status }: PropsOf<'Filter'>) => (
  <div>
    {children}
    <Typography role="status" component="div" variant="caption" sx={{ color: 'text.secondary', mt: status && 0.5 }}>
      {status}
    </Typography>
  </div>
);

export const Actions = ({ children }: PropsOf<'Actions'>) => (
  <Box sx={{ display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: 1 }}>{children}</Box>
);
