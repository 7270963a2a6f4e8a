// What a review says of each step. It is noted when the step is answered, since its schema may not be the same later.
import { getOwn, toNode } from '../../../core/src/internal.js';
import { type Visit, visitKey } from '../engine/document.js';
import { contextOf, type OpenFlow, type Question, stepOf } from '../engine/open-flow.js';
import { takesAnswers, wayBackTo } from '../engine/way-back.js';
import type { Step } from '../steps.js';
import type { StepAnswer } from '../wire-wizard.js';
import { describeAnswer } from './describe-answer.js';

/** Of the steps that Back can no longer reach, a review lists this many. */
const MAX_PASSED = 200;

type Asked = Pick<Question, 'schema' | 'choices'>;
type Ask = (open: OpenFlow, step: Step & { kind: 'form' | 'menu' }) => Promise<Asked>;

export const isReview = (step: Step | undefined): boolean => step?.kind === 'form' && !!step.isReview;

/** Null for a step that has nothing to list, as one that only asks for a confirmation. */
async function describeVisit(open: OpenFlow, visit: Visit, { schema, choices }: Asked): Promise<StepAnswer | null> {
  const step = stepOf(open.flow, visit.step);
  const placeholders = await step?.placeholders?.(contextOf(open));
  const common = { step_id: visit.step, description_placeholders: placeholders };
  if (step?.kind !== 'form') {
    const choice = `${getOwn(visit.input, 'next_step_id')}`;
    const label = Array.isArray(choices) ? undefined : choices?.[choice];
    return { type: 'menu', ...common, choice, label };
  }
  const described = describeAnswer(toNode(schema), visit, step.customSerializer);
  return described.hasFields ? { type: 'form', ...common, answer: described.answer } : null;
}

/** The recap of the current step's answer. A flow with no review keeps none. */
export const recapOf = async (open: OpenFlow, visit: Visit, asked: Asked): Promise<Visit['recap']> =>
  Object.values(open.flow.steps).some(isReview) ? describeVisit(open, visit, asked) : undefined;

/** The document's `passed`, with the recaps of visits that leave the history. */
export function withPassed({ document }: OpenFlow, leaving: Visit[]): StepAnswer[] | undefined {
  const passed = [...(document.passed ?? []), ...leaving.flatMap(({ recap }) => recap ?? [])];
  return passed.length ? passed.slice(-MAX_PASSED) : undefined;
}

/** For an answer that was given before the flow had a review, the step is asked again with the state that it had. */
async function lateRecap(open: OpenFlow, visit: Visit, place: number, ask: Ask): Promise<StepAnswer | null> {
  const { document } = open;
  const step = stepOf(open.flow, visit.step);
  if (!takesAnswers(step)) return null;
  const then = { ...open, document: { ...document, step: visit.step, state: visit.state, drafts: {} } };
  const secrets = visit.secrets ?? document.secretPlaces?.[visitKey(place, visit.step)];
  return describeVisit(then, { ...visit, secrets }, await ask(then, step));
}

/** The answers of the path that was taken, in order. */
export async function answersOf(open: OpenFlow, ask: Ask): Promise<StepAnswer[]> {
  const answers = [...(open.document.passed ?? [])];
  for (const [place, visit] of open.document.history.entries()) {
    const recap = visit.recap === undefined ? await lateRecap(open, visit, place, ask) : visit.recap;
    const back = wayBackTo(open, place);
    if (recap) answers.push({ ...recap, ...(back && { back }) });
  }
  return answers;
}
