// Answers a form's requests for options, checks and actions. None of them writes to the flow.

import { getOwn } from '../../../core/src/internal.js';
import { type Answerer, answerer, BadRequest, type Supplied } from '../../../serialize/src/internal.js';
import { currentStep, demandCurrent } from '../engine/actions.js';
import { TooMuchToKeep } from '../engine/answer.js';
import { sourceOf } from '../engine/document.js';
import { findFlow } from '../engine/find.js';
import { guarded } from '../engine/guarded.js';
import { demandJson } from '../engine/json.js';
import { completed } from '../engine/keeping.js';
import { contextOf, type OpenFlow, type Question } from '../engine/open-flow.js';
import { ownCopy } from '../engine/own-copy.js';
import type { Runtime } from '../engine/runtime.js';
import { settlesWithin, TimeoutError, unlessAborted } from '../engine/time-limits.js';
import { questionOf } from '../engine/view.js';
import { FlowError, notFound } from '../flow-error.js';
import type { WorkContext } from '../steps.js';
import type { ActionAnswer, ActionRequest, CallOptions, FlowClient } from '../wire.js';
import { sendableValues } from './action-values.js';
import { secretsAgain } from './secrets-again.js';

export type LiveCalls = Required<Pick<FlowClient, keyof Answerer>>;

/** A request at its step. */
interface Call<Request> {
  open: OpenFlow;
  question: Question;
  supplied: Supplied<WorkContext>;
  /** The form's input as it was sent. In `request`, it has what the server holds too. */
  given: unknown;
  request: Request;
}

type Respond<Request, Answer> = (call: Call<Request>, runtime: Runtime) => Promise<Answer>;

function demandRoom({ rateLimit }: Runtime, user: string): void {
  const retryAfter = rateLimit.take(user);
  if (retryAfter) throw new FlowError(429, 'There are too many requests. Try again shortly.', { retryAfter });
}

async function answerAtStep<Request, Answer>(
  runtime: Runtime,
  open: OpenFlow,
  request: Request,
  signal: AbortSignal,
  respond: Respond<Request, Answer>,
): Promise<Answer> {
  const step = currentStep(open);
  if (step.kind !== 'form') throw notFound('function at this step');
  try {
    const given = getOwn(request, 'input') ?? {};
    const question = await questionOf(open, step);
    const completion = await completed(open, question, given);
    // A function may change what it is given, and `suggested` may have given an object that lives on.
    const input = ownCopy(completion.input);
    const faults = await secretsAgain(open, question, completion);
    const supplied = { functions: step, context: { ...contextOf(open), signal }, faults };
    signal.throwIfAborted();
    return await respond({ open, question, supplied, given, request: { ...request, input } }, runtime);
  } catch (error) {
    if (error instanceof TooMuchToKeep) throw error;
    if (error instanceof BadRequest) throw new FlowError(error.status, error.message, error.details);
    // Throwing is how most code answers an abort signal. A FlowError from here is the step's own, and no refusal.
    if (!signal.aborted) runtime.report(error, sourceOf(open));
    throw new FlowError(500, 'Something went wrong on the server.');
  }
}

async function abortIfLate(runtime: Runtime, open: OpenFlow, controller: AbortController, answer: Promise<unknown>) {
  const { timeoutMs = Infinity } = currentStep(open);
  if (await settlesWithin(timeoutMs, unlessAborted(controller.signal, answer))) return;
  const error = new TimeoutError(`A source, check or action of the step "${open.document.step}"`, timeoutMs);
  runtime.report(error, sourceOf(open));
  controller.abort(error);
}

async function answerAction(call: Call<ActionRequest>, runtime: Runtime): Promise<ActionAnswer> {
  const { open, question, supplied, given, request } = call;
  let input: unknown;
  const onAction = (read: unknown) => {
    input = structuredClone(read);
  };
  const answer = await answerer(question.schema, { ...supplied, onAction }).action(request);
  demandJson(answer.description_placeholders ?? {}, 'The placeholders');
  if (!answer.values) return answer;
  const { values, leaking } = sendableValues(open, question, { given, input, values: answer.values });
  for (const name of leaking) {
    const text = `The action "${request.name}" gave a value for "${name}" that holds a stored secret. It was not sent.`;
    runtime.report(new Error(text), sourceOf(open));
  }
  return { ...answer, values };
}

export function liveCalls(runtime: Runtime, user: string): LiveCalls {
  const method =
    <Request, Answer>(respond: Respond<Request, Answer>) =>
    (flowId: string, request: Request, { revision, signal: caller }: CallOptions = {}) => {
      const call = runtime.calls.run(flowId, caller, async (controller) => {
        demandRoom(runtime, user);
        const open = await findFlow(runtime, user, flowId);
        if ('result' in open) throw notFound('open flow');
        demandCurrent(open, revision, getOwn(request, 'input'));
        const answer = answerAtStep(runtime, open, request, controller.signal, respond);
        await abortIfLate(runtime, open, controller, answer);
        return answer;
      });
      return guarded(runtime, { flowId }, call);
    };
  return {
    options: method(({ question, supplied, request }) => answerer(question.schema, supplied).options(request)),
    check: method(({ question, supplied, request }) => answerer(question.schema, supplied).check(request)),
    action: method(answerAction),
  };
}
