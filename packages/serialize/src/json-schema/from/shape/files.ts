import type { Definition } from '../../../../../core/src/index.js';
import { type FileLimits, fileWithin, getOwn } from '../../../../../core/src/internal.js';
import type { Descriptor } from '../../../descriptor.js';
import { fileLimitsOf } from '../../../read/file-limits.js';
import { FILE_KEYWORD } from '../../file.js';
import { keyword, type Subschema } from '../document/document.js';

/** The shape of an object that is marked as a file. */
export function fileShape(flat: Subschema[]): Definition | undefined {
  const limits: unknown = keyword(flat, FILE_KEYWORD);
  return limits ? fileWithin(fileLimitsOf(limits)) : undefined;
}

/** react-jsonschema-form has `accept` among its options. */
function dataUrlLimits(flat: Subschema[]): FileLimits {
  const accept: unknown = getOwn(keyword(flat, 'ui:options'), 'accept') ?? keyword(flat, 'contentMediaType');
  return fileLimitsOf({ accept, ...keyword(flat, FILE_KEYWORD) });
}

/** What the control of a data URL is told. */
export const dataUrlNotes = (flat: Subschema[]): Descriptor => ({
  format: 'data-url',
  widget: 'file',
  ...dataUrlLimits(flat),
});
