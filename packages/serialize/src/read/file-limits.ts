import { acceptList, type FileLimits, getOwn } from '../../../core/src/internal.js';

const sizeAt = (holder: unknown, key: string) => {
  const size = getOwn(holder, key);
  return typeof size === 'number' && size >= 0 ? size : undefined;
};

/** The limits that a descriptor or a keyword states for a file. One that is malformed counts as not set. */
export function fileLimitsOf(holder: unknown): FileLimits {
  const given = [getOwn(holder, 'accept')].flat().filter((entry) => typeof entry === 'string');
  const accept = acceptList(given);
  return {
    accept: accept.length ? accept : undefined,
    minSize: sizeAt(holder, 'minSize'),
    maxSize: sizeAt(holder, 'maxSize'),
  };
}
