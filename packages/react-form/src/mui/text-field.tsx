// A `TextField` draws its own label and helper text. So the frame of a box hands those down to its control, which is
// then a real `TextField`, and gets all that a theme says about one.
import type { TextFieldProps } from '@mui/material';
import { createContext, useContext, useEffect } from 'react';
import type { FrameProps } from '../index.js';
import { NoteLines } from './notes.js';

export interface HandedDown extends Omit<FrameProps, 'children'> {
  /** Tells the frame that its control draws the label, until the function that this gives is called. */
  onTaken(): () => void;
}

export const BoxContext = createContext<HandedDown | undefined>(undefined);

/** The props of the `TextField` for a control. One that stands inside another has no label. */
export function useTextField(control: { id?: string | undefined; 'aria-invalid'?: unknown }) {
  const around = useContext(BoxContext);
  const frame = around?.ids.control === control.id ? around : undefined;
  const onTaken = frame?.onTaken;
  useEffect(() => onTaken?.(), [onTaken]);
  return {
    id: control.id,
    label: frame?.label,
    hiddenLabel: !frame,
    required: !!frame?.required,
    error: !!control['aria-invalid'],
    helperText: frame && (frame.error || frame.help) ? <NoteLines {...frame} /> : undefined,
    fullWidth: true,
    // The form spaces its fields.
    margin: 'none',
  } satisfies TextFieldProps;
}

/** Help holds paragraphs, which cannot be inside one. */
export const helperTextProps = { component: 'div' } as const;
