import type { ValidationError } from '../../../core/src/index.js';
import { getOwn, isDict } from '../../../core/src/internal.js';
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
            message: `${error.message ?? ''}`,
          }
        : listErrors(error, path),
    );
  }
  return Object.entries(errors ?? {}).flatMap(([name, inner]) =>
    listErrors(inner, name === 'base' ? path : [...path, name]),
  );
}

/** The errors in what `onSubmit` returned. Anything that is not clearly a refusal, such as the saved data, is a success. */
export async function errorsIn(result: unknown): Promise<Located[]> {
  if (result instanceof Response) {
    if (result.ok) return [];
    const errors = await errorsIn(await result.json().catch(() => undefined));
    return errors.length ? errors : [{ path: [], code: 'submit_failed' }];
  }
  const isList = Array.isArray(result) && result.every((error) => Array.isArray(error?.path) && error.message);
  const errors = listErrors(isList ? result : getOwn(result, 'errors'));
  // A problem document (RFC 9457) that lists no errors still says what went wrong.
  const detail = Number(getOwn(result, 'status')) >= 400 && (getOwn(result, 'detail') ?? getOwn(result, 'title'));
  return errors.length ? errors : listErrors(detail || undefined);
}
