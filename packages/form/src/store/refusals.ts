import type { StandardSchemaV1 } from '@standard-schema/spec';
import { getOwn } from '../../../core/src/internal.js';
import { type Located, listErrors, SUBMIT_FAILED } from './errors.js';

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
    return errors.length ? errors : [SUBMIT_FAILED];
  }
  const issues = issuesIn(result);
  if (issues?.length) return issues.map(({ message, path }) => ({ message, path: Array.from(path ?? [], keyOf) }));
  const isList = Array.isArray(result) && result.every((error) => Array.isArray(error?.path) && error.message);
  const errors = listErrors(isList ? result : getOwn(result, 'errors'));
  // A problem document (RFC 9457) that lists no errors still says what went wrong.
  const detail = Number(getOwn(result, 'status')) >= 400 && (getOwn(result, 'detail') ?? getOwn(result, 'title'));
  return errors.length ? errors : listErrors(detail || undefined);
}
