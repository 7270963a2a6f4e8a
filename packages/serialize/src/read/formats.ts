import type { FormatKind } from '../../../core/src/internal.js';

/** Just enough of each of our formats to tell it from the others. */
const LIKENESSES: Record<FormatKind, RegExp> = {
  email: /^(?![a-z]+:).+@[^/@\s]+$/,
  url: /^\S+:\/\//,
  fqdnurl: /^\S+:\/\//,
  host: /^[\w.:%~-]+$/,
  hostname: /^[a-z\d.-]+$/i,
  ip: /^[\d.]+$|^[\da-f]*:[\da-f:.]+$/i,
};

/** JSON Schema's `uri` has no rule of ours. */
const URI = /^[a-z][a-z\d+.-]*:/i;

/** Whether one of our rules checks the format of this name. It is that rule's kind too. */
export const isFormat = (name: string): name is FormatKind => Object.hasOwn(LIKENESSES, name);

/** Whether a text could be in a format. In one that is not known, any could. */
export function resembles(format: string | undefined, text: string): boolean {
  if (format === 'uri') return URI.test(text);
  return !format || !isFormat(format) || LIKENESSES[format].test(text);
}
