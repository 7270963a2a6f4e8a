import type { ReactNode } from 'react';
import { englishLater, type FieldState, type Texts } from '../../../form/src/internal.js';
import { isMasked } from '../../../serialize/src/internal.js';

/** A secret is never trimmed, so a space that cannot be seen is pointed out. */
export function noteOnText({ value, isEdited, descriptor }: FieldState, texts: Texts): ReactNode {
  const hasSpaces = isEdited && typeof value === 'string' && /^[^\S\r\n]|[^\S\r\n]$/.test(value);
  return (
    hasSpaces && isMasked(descriptor) && <span role="status">{texts.message('secret_spaces', {}, englishLater)}</span>
  );
}
