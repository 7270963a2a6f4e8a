import { Box, FormHelperText } from '@mui/material';
import type { FrameProps } from '../index.js';
import { prose } from './texts.js';

type NotesProps = Pick<FrameProps, 'ids'> & Partial<Pick<FrameProps, 'help' | 'error'>>;

/** A field's error and help, as the content of a helper text. Only the error takes its colour. */
export const NoteLines = ({ error, help, ids }: NotesProps) => (
  <>
    {error && (
      <div id={ids.error} role="alert">
        {error}
      </div>
    )}
    {help && (
      <Box id={ids.help} sx={{ ...prose, color: error ? 'text.secondary' : undefined }}>
        {help}
      </Box>
    )}
  </>
);

/** The same in a helper text of their own, for a control that is no `TextField`. */
export const Notes = (props: NotesProps) =>
  props.error || props.help ? (
    <FormHelperText component="div" error={!!props.error} sx={{ textAlign: 'start' }}>
      <NoteLines {...props} />
    </FormHelperText>
  ) : null;

export const describedBy = ({ error, help, ids }: NotesProps) =>
  [error && ids.error, help && ids.help].filter(Boolean).join(' ') || undefined;
