import { isEqual } from '../../../core/src/internal.js';
import { withFaults } from '../../../serialize/src/internal.js';
import { busy, FlowError, notFound } from '../flow-error.js';
import { rejectionOf } from '../live/confirmed.js';
import { secretsAgain } from '../live/secrets-again.js';
import { next, reject } from '../outcomes.js';
import type { Step, WorkContext } from '../steps.js';
import type { FlowResult, SubmitOptions } from '../wire.js';
import { answerTo } from './answer.js';
import { isLeased, saveFlow, sourceOf } from './document.js';
import { endFlow } from './ending.js';
import { cancelOutOfReach, findFlow } from './find.js';
import { jsonFault } from './json.js';
import { completed } from './keeping.js';
import { Lease } from './lease.js';
import { planReject } from './plan.js';
import type { Runtime } from './runtime.js';
import { inTime } from './time-limits.js';
import { type Verdict, verdictOn } from './verdict.js';
import { type OpenFlow, questionOf, stepOf, view } from './view.js';
import { asKnownAt } from './warnings.js';
import { schemaErrorsOf, UNKNOWN } from './wire-errors.js';
import { ensureTask, perform } from './work.js';

export const currentStep = ({ flow, document }: OpenFlow) => stepOf(flow, document.step) as Step;

export function demandCurrent({ document }: OpenFlow, revision: number | undefined, input: unknown): void {
  if ((revision ?? document.revision) !== document.revision)
    throw new FlowError(409, 'The flow has moved on. Fetch its current step.');
  const fault = jsonFault(input ?? null);
  if (fault) throw new FlowError(400, `The input is refused: ${fault}.`);
}

async function takeLease(runtime: Runtime, open: OpenFlow): Promise<Lease> {
  const lease = await Lease.take(runtime, open);
  if (!lease) throw busy();
  return lease;
}

/** The current step. Looking is also what starts a task again whose process has died. */
export async function getFlow(runtime: Runtime, user: string, id: string): Promise<FlowResult> {
  const open = await findFlow(runtime, user, id);
  if ('result' in open) return open.result;
  await ensureTask(runtime, open);
  return view(open);
}

async function retryTask(runtime: Runtime, open: OpenFlow): Promise<FlowResult> {
  const saved =
    open.document.stay.refusal && !isLeased(open.document)
      ? await saveFlow(runtime, open, { ...open.document, stay: {} })
      : open;
  if (!saved) throw busy();
  await ensureTask(runtime, { ...open, ...saved });
  return view({ ...open, ...saved });
}

export async function submitFlow(
  runtime: Runtime,
  user: string,
  id: string,
  given: unknown,
  { revision, clashes }: SubmitOptions,
): Promise<FlowResult> {
  const found = await findFlow(runtime, user, id);
  if ('result' in found) return found.result;
  demandCurrent(found, revision, given);
  const open = { ...found, document: asKnownAt(found.document, clashes) };
  const step = currentStep(open);
  if (step.kind === 'external') return view(open);
  if (step.kind === 'progress') return retryTask(runtime, open);
  if (isLeased(open.document)) throw busy();

  const question = await questionOf(open, step);
  const { schema } = question;
  const { input, withheld } = await completed(open, question, given);
  const answer = answerTo(question, given, input);
  let verdict: Verdict;
  try {
    verdict = await inTime('The validation', step.timeoutMs, verdictOn(schema, input));
  } catch (error) {
    runtime.report(error, sourceOf(open));
    const { shown } = await planReject(runtime, open, { errors: UNKNOWN }, answer);
    // This is not saved, so a warning that the caller has missed still stands, and must still count as missed.
    return { ...shown, ...(clashes !== undefined && { clashes }) } as FlowResult;
  }
  const again = await secretsAgain(open, question, { input: answer.input, withheld });
  if (verdict.issues || again.length) {
    // With no revision to go by, the answer that led here, and that does not fit here, is a retry.
    if (revision === undefined && isEqual(open.document.stay.lastInput, given)) return view(open);
    throw new FlowError(
      400,
      'The input does not fit the schema.',
      schemaErrorsOf(withFaults(verdict.issues ?? [], again)),
    );
  }
  const { value: data } = verdict;
  const accepted = { ...answer, question };
  const work = async (context: WorkContext) =>
    step.kind === 'menu'
      ? next((data as { next_step_id: string }).next_step_id)
      : ((await rejectionOf(step, accepted, context)) ?? step.submit({ ...context, input: data as never, reject }));
  return perform(runtime, open, await takeLease(runtime, open), work, accepted);
}

export async function cancelFlow(runtime: Runtime, user: string, id: string): Promise<void> {
  if (await cancelOutOfReach(runtime, user, id)) return;
  const open = await findFlow(runtime, user, id);
  if ('result' in open) throw notFound('open flow');
  if (!(await endFlow(runtime, open, { ...open.document, ending: 'cancelled' }))) return cancelFlow(runtime, user, id);
}

/** Takes as long for a near miss as for a far one. */
const isSameToken = (a: string, b: string) =>
  a.length === b.length &&
  [...a].reduce((difference, _, at) => difference | (a.charCodeAt(at) ^ b.charCodeAt(at)), 0) === 0;

/** Goes on from an external step. The token is the credential; a known user must also be the flow's own. */
export async function callBack(
  runtime: Runtime,
  user: string | undefined,
  params: Record<string, string>,
): Promise<FlowResult> {
  const token = params.state ?? '';
  const open = await findFlow(runtime, user, token.slice(0, 32));
  if ('result' in open) throw notFound('flow');
  const step = currentStep(open);
  if (step.kind !== 'external' || !isSameToken(`${open.document.stay.external?.token}`, token)) throw notFound('flow');
  const callbackUrl = `${runtime.callbackUrl ?? open.document.callbackUrl}`;
  // An earlier release sent no challenge, and OAuth takes an empty parameter for one that is left out.
  const codeVerifier = open.document.stay.external?.verifier ?? '';
  return perform(runtime, open, await takeLease(runtime, open), (context) =>
    step.callback({ ...context, params, callbackUrl, codeVerifier }),
  );
}
