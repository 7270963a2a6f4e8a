// JSON Schema has no word for a file, so a keyword of ours marks the object that stands for one.
import { type FileLimits, MAX_FILE_NAME } from '../../../core/src/internal.js';
import { defined } from '../describe/state.js';

export const FILE_KEYWORD = 'x-fieldwright-file';

export function fileKeywords(limits: FileLimits): Record<string, unknown> {
  const { accept, maxSize } = limits;
  const shortText = () => ({ type: 'string', maxLength: MAX_FILE_NAME });
  const maxLength = maxSize === undefined ? undefined : Math.ceil(maxSize / 3) * 4;
  return {
    type: 'object',
    properties: {
      name: shortText(),
      type: shortText(),
      data: defined({ type: 'string', contentEncoding: 'base64', maxLength }),
    },
    required: ['name', 'type', 'data'],
    additionalProperties: false,
    [FILE_KEYWORD]: defined({ ...limits, accept: accept && [...accept] }),
  };
}
