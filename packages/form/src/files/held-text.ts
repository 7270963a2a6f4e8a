import { heldFile } from '../../../serialize/src/internal.js';
import { englishFiles } from '../messages/en-files.js';
import type { AnyField } from '../store/field.js';
import { sizeText } from '../texts/file-texts.js';
import type { Texts } from '../texts/texts.js';
import { limitsOf } from './content.js';

/** The name and the size of the file that a field holds. */
export function heldFileText(field: AnyField, held: unknown, texts: Texts): string {
  const { name, size } = heldFile(held);
  const shown = name || texts.message('file_unnamed', {}, englishFiles);
  return size === undefined ? shown : `${shown} (${sizeText(size, texts.locale, limitsOf(field).maxSize)})`;
}
