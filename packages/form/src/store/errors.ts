import type { StandardSchemaV1 } from '@standard-schema/spec';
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

type Issue = StandardSchemaV1.Issue;

const keyOf = (step: NonNullable<Issue['path']>[number]) =>
  (typeof step === 'object' ? step.key : step) as string | number;

/** The issues of another library's failed result or error. Saved data may have a key `issues` too, but not alone. */
function issuesIn(result: unknown): readonly Issue[] | undefined {
  const hasFailed = getOwn(result, 'success') === false;
  // Zod 3 makes the error in a getter, and Zod Mini's is no instance of `Error`.
  const { error, issues, name } = Object(result);
  const found = hasFailed ? (error?.issues ?? issues) : issues;
  const isRefusal =
    hasFailed || /ZodError|ValiError/.test(name) || (found && Object.keys(result as object).length === 1);
  return isRefusal && Array.isArray(found) && found.every((issue) => issue?.message) ? found : undefined;
}

/** The errors in what `onSubmit` returned. Anything that is not clearly a refusal, such as the saved data, is a success. */
export async function errorsIn(result: unknown): Promise<Located[]> {
  if (result instanceof Response) {
    if (result.ok) return [];
    const errors = await errorsIn(await result.json().catch(() => undefined));
    return errors.length ? errors : [{ path: [], code: 'submit_failed' }];
  }
  const issues = issuesIn(result);
  if (issues?.length) return issues.map(({ message, path }) => ({ message, path: Array.from(path ?? [], keyOf) }));
  const isList = Array.isArray(result) && result.every((error) => Array.isArray(error?.path) && error.message);
  const errors = listErrors(isList ? result : getOwn(result, 'errors'));
  // A problem document (RFC 9457) that lists no errors still says what went wrong.
  const detail = Number(getOwn(result, 'status')) >= 400 && (getOwn(result, 'detail') ?? getOwn(result, 'title'));
  return errors.length ? errors : listErrors(detail || undefined);
}
