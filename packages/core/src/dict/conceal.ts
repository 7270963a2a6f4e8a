import type { ValidationError } from '../errors/invalid.js';
import { composed } from '../rules/functions.js';
import { getOwn } from '../values/shape.js';

/** Quotes, escapes and case do not hide a secret. */
const bare = (text: unknown) => `${text}`.replace(/[\\"\s]/g, '').toLowerCase();

/** A secret of more parts than this is not looked for in each error, but taken to be there. */
const MAX_PARTS = 1000;

/** A secret or its items, as texts to look for. The empty text is found anywhere. */
function textsOf(value: unknown): string[] {
  const parts = typeof value === 'object' ? Object.values(value ?? {}) : [value ?? ''];
  if (parts.length > MAX_PARTS) return [''];
  return parts.flatMap((part) => (typeof part !== 'object' && bare(part)) || []);
}

function showsAny({ message, params }: ValidationError, texts: string[]): boolean {
  const shown = bare([message, Object.values(params)]);
  return texts.some((text) => shown.includes(text));
}

/**
 * Flags errors as a secret's. A message that is fixed in the definition cannot quote the value, but one of a user's
 * function can. Where its text or params show the secret, the part of it that the error is about, or an item of
 * either, it is made generic. `depth` steps of each error's path lead to the secret.
 */
export function concealSecret(errors: ValidationError[], secret: unknown, depth = 0): void {
  const known = new Map<unknown, string[]>();
  const shows = (error: ValidationError, part: unknown) => {
    const texts = known.get(part) ?? textsOf(part);
    known.set(part, texts);
    return showsAny(error, texts);
  };
  for (const error of errors) {
    const isComposed = composed.has(error.params);
    if (isComposed && (shows(error, secret) || shows(error, error.path.slice(depth).reduce(getOwn, secret)))) {
      error.message = 'is not valid';
      error.params = {};
    }
    error.params = { ...error.params, secret: true };
    // A rule across keys is held against each of its secrets in turn.
    if (isComposed) composed.add(error.params);
  }
}
