import type { Context } from '../engine/node.js';

/**
 * Flags the errors recorded since `from` as a secret's. Built-in messages never quote a value, but those of
 * a user's function may, in any form. So an error whose text or params show the secret is made generic.
 */
export function concealSecret({ errors }: Context, from: number, secret: unknown): void {
  const texts = (typeof secret === 'object' ? Object.values(secret ?? {}) : [secret])
    .filter((part) => typeof part === 'string' || typeof part === 'number')
    .map((part) => `${part}`.trim().toLowerCase());
  for (const error of errors.slice(from)) {
    const shown = error.params.custom ? `${error.message} ${Object.values(error.params)}`.toLowerCase() : '';
    if (texts.some((text) => text && shown.includes(text)))
      Object.assign(error, { message: 'is not valid', params: {} });
    error.params = { ...error.params, secret: true };
  }
}
