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

/** Anything that is not clearly a refusal, such as the saved data, has none. */
function errorsIn(result: unknown): Located[] {
  const issues = issuesIn(result);
  if (issues?.length) return issues.map(({ message, path }) => ({ message, path: Array.from(path ?? [], keyOf) }));
  const isList = Array.isArray(result) && result.every((error) => Array.isArray(error?.path) && error.message);
  const errors = listErrors(isList ? result : getOwn(result, 'errors'));
  // A problem document (RFC 9457) that lists no errors still says what went wrong.
  const detail = Number(getOwn(result, 'status')) >= 400 && (getOwn(result, 'detail') ?? getOwn(result, 'title'));
  return errors.length ? errors : listErrors(detail || undefined);
}

/** What `onSubmit` has returned or thrown, as far as it is a refusal. */
export interface Hearing {
  errors: Located[];
  /** One of our schemas has refused the input, so nothing has acted on it, and sending again repeats nothing. */
  isOfSchema: boolean;
}

const isWholeError = (error: unknown) => !!getOwn(error, 'code') && !!getOwn(error, 'params');

export async function hear(answer: unknown): Promise<Hearing> {
  if (answer instanceof Response) {
    const heard = await hear(answer.ok ? undefined : await answer.json().catch(() => undefined));
    return answer.ok || heard.errors.length ? heard : { errors: [SUBMIT_FAILED], isOfSchema: false };
  }
  const errors = errorsIn(answer);
  const listed = Array.isArray(answer) ? answer : getOwn(answer, 'errors');
  const areOurs = errors.length > 0 && Array.isArray(listed) && listed.every(isWholeError);
  return { errors, isOfSchema: areOurs && !getOwn(answer, 'isFromStep') };
}
