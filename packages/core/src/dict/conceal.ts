import type { ValidationError } from '../errors/invalid.js';
import { composed } from '../rules/functions.js';
import { getOwn } from '../values/shape.js';

/** Quotes, escapes and case do not hide a secret. */
const bare = (text: unknown) => `${text}`.replace(/[\\"\s]/g, '').toLowerCase();

/**
 * Flags errors as a secret's. A message that is fixed in the definition cannot quote the value, but one of a user's
 * function can. Where its text or params show the secret, it is made generic.
 */
export function concealSecret(errors: ValidationError[], secret: unknown): void {
  for (const error of errors) {
    const shown = composed.has(error.params) && bare([error.message, Object.values(error.params)]);
    const leaks =
      shown &&
      [secret, error.path.reduce(getOwn, secret) ?? '']
        .flatMap((part) => (typeof part === 'object' ? Object.values(part ?? {}) : part))
        .some((part) => typeof part !== 'object' && bare(part) && shown.includes(bare(part)));
    if (leaks) error.message = 'is not valid';
    error.params = { ...(!leaks && error.params), secret: true };
    // A rule across keys is held against each of its secrets in turn.
    if (shown) composed.add(error.params);
  }
}
