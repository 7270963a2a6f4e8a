import { confirm } from '../../../serialize/src/internal.js';
import type { Answer } from '../engine/answer.js';
import { type Reject, reject } from '../outcomes.js';
import type { FormStep, WorkContext } from '../steps.js';

/** Holds an answer against the step's sources and checks. Gives their rejection, or notes its labels in the answer. */
export async function rejectionOf(
  step: FormStep,
  answer: Answer & Required<Pick<Answer, 'question'>>,
  context: WorkContext,
): Promise<Reject | undefined> {
  if (!step.sources && !step.checks) return undefined;
  // What the functions change in their copies must reach neither `submit` nor the store.
  const own = { ...context, state: structuredClone(context.state), entry: structuredClone(context.entry) };
  const { errors, labels } = await confirm(answer.question.schema, { functions: step, context: own }, answer.input);
  if (errors.length) return reject(errors);
  if (Object.keys(labels).length) answer.labels = labels;
  return undefined;
}
