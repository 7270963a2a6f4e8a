import type { ReactNode } from 'react';
import { type FieldState, spacesNote, type Texts } from '../../../form/src/internal.js';

export function noteOnText(field: FieldState, texts: Texts): ReactNode {
  const note = spacesNote(field, texts);
  return note && <span role="status">{note}</span>;
}
