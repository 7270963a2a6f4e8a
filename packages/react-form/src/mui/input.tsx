import { InputAdornment, type SxProps, TextField, type Theme, useTheme } from '@mui/material';
import { createContext, type ReactNode, type Ref, useCallback, useContext, useState } from 'react';
import type { PropsOf } from './props.js';
import { helperTextProps, useTextField } from './text-field.js';

/** What a combobox adds to the outline around its input. */
export const OutlineContext = createContext<
  { ref: Ref<HTMLDivElement>; startAdornment: ReactNode; endAdornment: ReactNode; sx: SxProps<Theme> } | undefined
>(undefined);

/** These show their format while they are empty, so a label cannot rest in them. */
const NEVER_BLANK = new Set<unknown>(['date', 'time', 'datetime-local', 'month', 'week', 'color']);

/** Small enough for the 64 columns of a certificate in a usual form. */
const CODE = { fontFamily: 'monospace', fontSize: '0.8125rem' };

const adornment = (position: 'start' | 'end', part: ReactNode) =>
  part ? <InputAdornment position={position}>{part}</InputAdornment> : undefined;

export function Input({
  attributes: { ref, rows = 16, ...attributes },
  multiline,
  prefix,
  suffix,
  isCode,
}: PropsOf<'Input'>) {
  const field = useTextField(attributes);
  const outline = useContext(OutlineContext);
  const isRightToLeft = useTheme().direction === 'rtl';

  // The ref is new in each render, and writes what code has set. No event tells MUI of that.
  const [hasText, setHasText] = useState(!!attributes.defaultValue);
  const inputRef = useCallback(
    (element: HTMLInputElement | null) => {
      ref?.(element);
      if (element) setHasText(element.value !== '');
    },
    [ref],
  );

  return (
    <TextField
      {...field}
      {...(multiline && { multiline, minRows: 3, maxRows: rows })}
      disabled={attributes.disabled}
      inputRef={inputRef}
      // This only floats the label. The `value` of `htmlInput` keeps it from the element, which stays uncontrolled.
      value={hasText ? 'filled' : ''}
      slotProps={{
        input: { startAdornment: adornment('start', prefix), endAdornment: adornment('end', suffix), ...outline },
        htmlInput: {
          ...attributes,
          value: undefined,
          style: {
            ...(isCode && CODE),
            // Numbers and addresses run left to right, but still line up with their label.
            textAlign: isRightToLeft && attributes.dir === 'ltr' && !multiline ? 'end' : undefined,
            ...attributes.style,
          },
        },
        inputLabel: NEVER_BLANK.has(attributes.type) ? { shrink: true } : {},
        formHelperText: helperTextProps,
      }}
    />
  );
}
