import { Box, FormControlLabel, FormLabel } from '@mui/material';
import { type ReactNode, useCallback, useContext, useEffect, useRef, useState } from 'react';
import type { FrameProps } from '../index.js';
import { describedBy, Notes } from './notes.js';
import { PlaceContext } from './place.js';
import { BoxContext } from './text-field.js';

/** The label is above the control, unless the control is a box that takes it. */
function BlockFrame({ children, ...frame }: FrameProps) {
  const { label, required, error, ids, isBox } = frame;
  const isTaken = useRef(false);
  const onTaken = useCallback(() => {
    isTaken.current = true;
    return () => {
      isTaken.current = false;
    };
  }, []);
  // A program's own widget may call itself a box, and must not be left without a label.
  const [isLeft, setLeft] = useState(false);
  useEffect(() => setLeft(!!isBox && !isTaken.current));
  const drawsLabel = !isBox || isLeft;
  return (
    <div>
      {drawsLabel && (
        <FormLabel htmlFor={ids.control} required={required} error={!!error} sx={{ display: 'block', mb: 0.5 }}>
          {label}
        </FormLabel>
      )}
      <BoxContext.Provider value={isBox ? { ...frame, onTaken } : undefined}>{children}</BoxContext.Provider>
      {drawsLabel && <Notes {...frame} />}
    </div>
  );
}

/** `FormControlLabel` adds props to its control, which a widget has no use for. */
const AsItIs = ({ children }: { children: ReactNode }) => children;

const LESSER_LABEL = {
  sx: { marginInline: '-6px 0' },
  slotProps: { typography: { variant: 'body2', sx: { color: 'text.secondary' } } },
} as const;

function InlineFrame({ children, ...frame }: FrameProps) {
  const isAside = useContext(PlaceContext) === 'aside';
  return (
    <div>
      <FormControlLabel
        htmlFor={frame.ids.control}
        control={<AsItIs>{children}</AsItIs>}
        label={frame.label}
        required={frame.required}
        {...(isAside && LESSER_LABEL)}
      />
      {/* In line with the label, not with the box. */}
      <Box sx={{ paddingInlineStart: '31px', '&:not(:empty)': { mt: -1 } }}>
        <Notes {...frame} />
      </Box>
    </div>
  );
}

// No `FormControl`: it allows only one input, and would lend its error to each of them.
const GroupFrame = ({ label, required, help, error, ids, children }: FrameProps) => (
  <Box
    component="fieldset"
    aria-describedby={describedBy({ help, error, ids })}
    sx={{ display: 'flex', flexDirection: 'column', minWidth: 0, m: 0, p: 0, border: 0 }}
  >
    {/* Unless it floats, WebKit leaves blank space in nested fieldsets. */}
    <FormLabel component="legend" required={required} error={!!error} sx={{ float: 'left', width: 1 }}>
      {label}
    </FormLabel>
    <Notes help={help} ids={ids} />
    {children}
    <Notes error={error} ids={ids} />
  </Box>
);

const FRAMES = { block: BlockFrame, inline: InlineFrame, group: GroupFrame };

/** The label, help and error around a control. */
export function Frame(props: FrameProps) {
  const Drawn = FRAMES[props.layout];
  return <Drawn {...props} />;
}
