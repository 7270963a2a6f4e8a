import { located } from '../../../core/src/internal.js';
import type { Keys } from '../../../form/src/internal.js';
import { safeLine } from '../safe-text.js';

/** One reason why a flow could not be answered. */
export interface AnswerProblem {
  step: string;
  /** The keys that lead to the field. Empty where it is about the whole step. */
  path: Keys;
  /** That of the validation error, the step's own error key, or one of those that the docs list. */
  code: string;
  message: string;
}

/** A problem inside a step. */
export type Fault = Omit<AnswerProblem, 'step'>;

export const problemLine = ({ step, path, message }: AnswerProblem): string =>
  safeLine(`Step "${step}": ${located(path, message)}`);

/** An answer is missing, refused or misspelt, or a step cannot be passed without a person. */
export class AnswerError extends Error {
  override name = 'AnswerError';

  constructor(readonly problems: readonly AnswerProblem[]) {
    super(problems.map(problemLine).join('\n'));
  }
}

export const faultsAt = (step: string, faults: readonly Fault[]): AnswerError =>
  new AnswerError(faults.map((fault) => ({ step, ...fault })));

export const stepFault = (step: string, code: string, message: string): AnswerError =>
  faultsAt(step, [{ path: [], code, message }]);

/** Problems with no secret in them. A step's own error key may be any text. */
export const concealed = (problems: readonly AnswerProblem[], hide: (text: string) => string): AnswerProblem[] =>
  problems.map(({ code, message, ...place }) => ({
    ...place,
    code: hide(code) === code ? code : 'invalid',
    message: hide(message),
  }));
