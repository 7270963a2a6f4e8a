import type { ValidationError } from '../../../core/src/index.js';
import { isDict } from '../../../core/src/internal.js';
import type { Problem } from './field.js';

/** Errors by field name, as Home Assistant sends them. `base` is the form itself; a section nests. */
export interface ErrorsByField {
  [name: string]: string | readonly string[] | ErrorsByField;
}

export type FormErrors =
  readonly (Pick<ValidationError, 'path' | 'message'> & Partial<ValidationError>)[] | ErrorsByField;

export interface Located extends Problem {
  path: readonly (string | number)[];
}

/** Reads errors in either form. */
export function listErrors(errors: unknown, path: string[] = []): Located[] {
  if (typeof errors === 'string') return [{ path, message: errors }];
  if (Array.isArray(errors)) {
    // Another backend's list may be of any shape.
    return errors.flatMap((error) =>
      isDict(error)
        ? {
            ...error,
            params: Object(error.params),
            path: [error.path ?? path].flat() as string[],
            message: typeof error.message === 'string' ? error.message : '',
          }
        : listErrors(error, path),
    );
  }
  return Object.entries(errors ?? {}).flatMap(([name, inner]) =>
    listErrors(inner, name === 'base' ? path : [...path, name]),
  );
}

export const SUBMIT_FAILED: Located = { path: [], code: 'submit_failed' };
