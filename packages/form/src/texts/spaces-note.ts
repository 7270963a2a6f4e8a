import { isMasked } from '../../../serialize/src/internal.js';
import { englishLater } from '../messages/en-later.js';
import type { FieldState } from '../store/field.js';
import type { Texts } from './texts.js';

/** A secret is never trimmed, so a space that cannot be seen is pointed out. */
export function spacesNote({ value, isEdited, descriptor }: FieldState, texts: Texts): string | undefined {
  const hasSpaces = isEdited && typeof value === 'string' && /^[^\S\r\n]|[^\S\r\n]$/.test(value);
  return hasSpaces && isMasked(descriptor) ? texts.message('secret_spaces', {}, englishLater) : undefined;
}
