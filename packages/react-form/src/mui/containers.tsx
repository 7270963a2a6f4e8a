import { Accordion, AccordionDetails, AccordionSummary, Box, formControlLabelClasses, Typography } from '@mui/material';
import { Children } from 'react';
import { useFieldDefaults } from './field-defaults.js';
import { Icon } from './icons.js';
import { BELOW_LEGEND, STACK } from './layout.js';
import { Notes } from './notes.js';
import type { PropsOf } from './props.js';

export function Section({ label, help, error, ids, isOpen, onToggle, children, ...aria }: PropsOf<'Section'>) {
  return (
    <Accordion
      variant="outlined"
      disableGutters
      expanded={isOpen}
      onChange={(_, isOpenNow) => onToggle(isOpenNow)}
      // The level of a heading here is not known.
      slotProps={{ heading: { component: 'div' } }}
      sx={{ borderRadius: 1, bgcolor: 'transparent', '&::before': { display: 'none' } }}
    >
      <AccordionSummary
        id={ids.control}
        aria-controls={`${ids.control}-fields`}
        aria-describedby={aria['aria-describedby']}
        expandIcon={<Icon name="unfold" />}
      >
        <Typography component="span" sx={{ color: error && 'error.main', textAlign: 'start' }}>
          {label}
        </Typography>
      </AccordionSummary>
      <AccordionDetails sx={{ ...STACK, pt: help ? 0 : undefined }}>
        <Notes help={help} ids={ids} />
        {children}
        <Notes error={error} ids={ids} />
      </AccordionDetails>
    </Accordion>
  );
}

export const List = ({ children, action }: PropsOf<'List'>) => (
  <>
    {Children.count(children) > 0 && <Box sx={{ ...STACK, ...BELOW_LEGEND }}>{children}</Box>}
    {action && <Box sx={{ mt: 0.5 }}>{action}</Box>}
  </>
);

/** The heights of a `TextField`, in pixels: medium, then small. */
const BOX_HEIGHTS = { outlined: [56, 40], filled: [56, 48], standard: [48, 45] };

/** The group that is a row's whole content, in the element around its field or without one. */
const GROUPS = ['> div > fieldset', '> div > div > fieldset'];

/** A single control has its buttons beside it. A group is a card, with the buttons on the line of its legend. */
export function Row({ children, actions }: PropsOf<'Row'>) {
  const { variant, isSmall } = useFieldDefaults();
  return (
    <Box
      sx={{
        position: 'relative',
        display: 'flex',
        flexWrap: 'wrap',
        alignItems: 'start',
        columnGap: 1,
        '& > div': { flex: '1 1 8rem', minWidth: 0 },
        '& > span': { display: 'flex', alignItems: 'center', height: BOX_HEIGHTS[variant][isSmall ? 1 : 0] },
        // A checkbox is lower than a box of text.
        [`&:has(> div > div > div > .${formControlLabelClasses.root}) > span`]: { height: 42 },
        [`&:has(${GROUPS})`]: {
          p: 2,
          border: 1,
          borderColor: 'divider',
          borderRadius: 1,
          '& > span': { position: 'absolute', top: 12, insetInlineEnd: 8, height: 'auto' },
          [GROUPS.map((group) => `& ${group} > legend`).join()]: { boxSizing: 'border-box', paddingInlineEnd: '88px' },
        },
      }}
    >
      <div>{children}</div>
      {actions && <span>{actions}</span>}
    </Box>
  );
}
