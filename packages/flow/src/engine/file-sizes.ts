import { formatPath, MAX_BODY_BYTES } from '../../../core/src/internal.js';
import type { Serialized } from '../../../serialize/src/index.js';
import { partsOf } from './descriptor-parts.js';

/** In base64 this is 1,000,000 characters, which leaves a request 48 kB for the other fields. */
const MAX_FILE_SIZE = 750_000;

/**
 * Lowers each limit of a file that no request could carry, so that the form refuses such a file and names a size that
 * works. Gives an error for each, which is for the flow's author.
 */
export function fitFileSizes(described: Serialized, above: string[] = []): RangeError[] {
  if (Array.isArray(described)) return described.flatMap((field) => fitFileSizes(field, above));
  const { name, type, format, maxSize = 0 } = described;
  const path = typeof name === 'string' ? [...above, name] : above;
  if (!(type === 'file' || format === 'data-url') || maxSize <= MAX_FILE_SIZE)
    return partsOf(described).flatMap((part) => fitFileSizes(part, path));
  described.maxSize = MAX_FILE_SIZE;
  return [
    new RangeError(
      `The file at "${formatPath(path)}" may have ${maxSize} bytes, but a request to a flow has at most ${MAX_BODY_BYTES}, in base64. Its form takes ${MAX_FILE_SIZE} bytes; set a limit of that or less.`,
    ),
  ];
}
