// It looks like an `Autocomplete`. That component cannot be used, since it would bring a second set of behaviour.
import { Box, Chip, chipClasses, inputBaseClasses, ListItemButton, Paper, Popper } from '@mui/material';
import { useEffect, useState } from 'react';
import { type FieldDefaults, useFieldDefaults } from './field-defaults.js';
import { Icon } from './icons.js';
import { OutlineContext } from './input.js';
import { PlaceContext } from './place.js';
import type { PropsOf } from './props.js';

/** A fixed position gets out of what scrolls around it, such as a dialog's content, without a portal. */
const POPPER = { strategy: 'fixed' } as const;

/** The width of an element, as it changes. */
function useWidth(element: Element): number {
  const [width, setWidth] = useState(element.clientWidth);
  useEffect(() => {
    const observer = new ResizeObserver(() => setWidth(element.clientWidth));
    observer.observe(element);
    return () => observer.disconnect();
  }, [element]);
  return width;
}

const BEFORE_TEXT = { outlined: '14px', filled: '12px', standard: '0' };

/** With chips, the outline has the padding that its input has otherwise. Medium, then small. */
const AROUND_CHIPS = {
  outlined: ['9px', '5px'],
  filled: ['21px 2px', '19px 1px'],
  standard: ['0', '0'],
} as const;

function Options({ listbox, options, anchor }: Pick<PropsOf<'Combobox'>, 'listbox' | 'options'> & { anchor: Element }) {
  const width = useWidth(anchor);
  return (
    <Popper
      open
      disablePortal
      role="presentation"
      anchorEl={anchor}
      placement="bottom-start"
      popperOptions={POPPER}
      style={{ width }}
      sx={{ zIndex: 'modal' }}
    >
      <Paper>
        <Box {...listbox} sx={{ py: 1, maxHeight: '40vh', overflowY: 'auto' }}>
          {options.map(({ key, label, isActive, attributes }) => (
            <ListItemButton
              key={key}
              {...attributes}
              disableRipple
              // The outline is what shows in forced colours.
              sx={[{ py: 0.75 }, isActive && { bgcolor: 'action.focus', outline: '2px solid transparent' }]}
            >
              {label}
            </ListItemButton>
          ))}
        </Box>
      </Paper>
    </Popper>
  );
}

/** The input reaches under the arrow, so that a click there opens the options. */
function outlineStyle({ variant, isSmall }: FieldDefaults, hasChips: boolean) {
  const input = `& .${inputBaseClasses.input}`;
  if (!hasChips) return { paddingInline: 0, [input]: { paddingInline: `${BEFORE_TEXT[variant]} 32px` } };
  return {
    flexWrap: 'wrap',
    paddingBlock: AROUND_CHIPS[variant][isSmall ? 1 : 0],
    paddingInline: variant === 'standard' ? 0 : '9px 0',
    [input]: { flex: '1 0 2em', width: 0, paddingBlock: isSmall ? '3.5px' : '7.5px', paddingInline: '5px 32px' },
  };
}

const Chips = ({ chips, isSmall }: Pick<PropsOf<'Combobox'>, 'chips'> & { isSmall: boolean }) => (
  <PlaceContext.Provider value="chip">
    {chips.map(({ key, label, remove }) => (
      <Chip
        key={key}
        size={isSmall ? 'small' : 'medium'}
        label={
          <>
            <Box component="span" sx={{ overflow: 'hidden', textOverflow: 'ellipsis' }}>
              {label}
            </Box>
            {remove}
          </>
        }
        sx={{
          m: '3px',
          maxWidth: 'calc(100% - 38px)',
          [`& .${chipClasses.label}`]: { display: 'flex', alignItems: 'center' },
        }}
      />
    ))}
  </PlaceContext.Provider>
);

export function Combobox({ children, listbox, options, chips }: PropsOf<'Combobox'>) {
  const [anchor, setAnchor] = useState<HTMLDivElement | null>(null);
  const defaults = useFieldDefaults();
  const hasChips = chips.length > 0;
  const arrow = {
    position: 'absolute',
    insetInlineEnd: defaults.variant === 'standard' ? 0 : 7,
    // On the last line, where the input keeps room for it.
    bottom: hasChips ? 'min(50% - 12px, 16px)' : undefined,
    pointerEvents: 'none',
    rotate: listbox.hidden ? undefined : '180deg',
    'input[readonly] ~ &': { display: 'none' },
  } as const;
  const outline = {
    ref: setAnchor,
    startAdornment: hasChips && <Chips chips={chips} isSmall={defaults.isSmall} />,
    endAdornment: <Icon name="drop_down" color="action" sx={arrow} />,
    sx: outlineStyle(defaults, hasChips),
  };
  return (
    <>
      <OutlineContext.Provider value={outline}>{children}</OutlineContext.Provider>
      {listbox.hidden || !anchor ? <div {...listbox} /> : <Options {...{ listbox, options, anchor }} />}
    </>
  );
}
