import type { ValidationError } from '../errors/invalid.js';
import { composed } from '../rules/functions.js';
import { getOwn } from '../values/shape.js';

/** Quotes, escapes and case do not hide a secret. */
const bare = (text: unknown) => `${text}`.replace(/[\\"\s]/g, '').toLowerCase();

const partsOf = (value: unknown) => (typeof value === 'object' ? Object.values(value ?? {}) : value);

/** Whether an error's text or params show the secret, the part of it that the error is about, or an item of either. */
function showsSecret({ message, params, path }: ValidationError, secret: unknown): boolean {
  const shown = bare([message, Object.values(params)]);
  return [secret, path.reduce(getOwn, secret) ?? '']
    .flatMap(partsOf)
    .some((part) => typeof part !== 'object' && bare(part) !== '' && shown.includes(bare(part)));
}

/**
 * Flags errors as a secret's. A message that is fixed in the definition cannot quote the value, but one of a user's
 * function can. Where its text or params show the secret, it is made generic.
 */
export function concealSecret(errors: ValidationError[], secret: unknown): void {
  for (const error of errors) {
    const isComposed = composed.has(error.params);
    if (isComposed && showsSecret(error, secret)) {
      error.message = 'is not valid';
      error.params = {};
    }
    error.params = { ...error.params, secret: true };
    // A rule across keys is held against each of its secrets in turn.
    if (isComposed) composed.add(error.params);
  }
}
