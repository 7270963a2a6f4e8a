// How a field holds a file: as the JSON of `v.file`, as a data URL, or as its text.
import { acceptedType, DEFAULT_FILE_SIZE, type FileLimits, type FileName } from '../../../core/src/internal.js';
import { fileLimitsOf } from '../../../serialize/src/internal.js';
import type { AnyField } from '../store/field.js';
import { decodeFile } from './decode.js';
import type { Taken } from './taken.js';

const holdsText = ({ widget }: AnyField) => widget === 'file_text';
const holdsDataUrl = (field: AnyField) => field.type === 'string' && !holdsText(field);

/** As react-jsonschema-form writes it. */
const dataUrlHead = ({ name, type }: FileName) =>
  `data:${type || 'application/octet-stream'};name=${encodeURIComponent(name)};base64,`;

/** The limits for a file that is chosen. A data URL's `lengthMax` must also hold the file's name and type. */
export function limitsOf(field: AnyField, file: FileName = { name: '', type: '' }): FileLimits & { maxSize: number } {
  const limits = fileLimitsOf(field);
  const { lengthMax } = field;
  if (!holdsDataUrl(field) || lengthMax === undefined)
    return { ...limits, maxSize: limits.maxSize ?? DEFAULT_FILE_SIZE };
  const head = dataUrlHead({ name: file.name, type: acceptedType(file, limits.accept) ?? '' });
  const room = Math.max(0, Math.floor((lengthMax - head.length) / 4) * 3);
  return { ...limits, maxSize: Math.min(room, limits.maxSize ?? room) };
}

/** A call takes only so many arguments. */
const CHUNK = 8192;

function base64Of(bytes: Uint8Array): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += CHUNK) binary += String.fromCharCode(...bytes.subarray(at, at + CHUNK));
  return btoa(binary);
}

/** The field's value for a file that is within its limits. */
export function valueOfFile(field: AnyField, file: FileName, bytes: Uint8Array): Taken {
  if (holdsText(field)) return decodeFile(bytes);
  const named = { name: file.name, type: acceptedType(file, fileLimitsOf(field).accept) ?? file.type };
  const data = base64Of(bytes);
  return { value: holdsDataUrl(field) ? dataUrlHead(named) + data : { ...named, data } };
}
