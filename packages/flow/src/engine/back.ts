import { busy, FlowError, unavailable } from '../flow-error.js';
import type { FlowResult } from '../wire.js';
import type { BackOptions } from '../wire-wizard.js';
import { currentStep, demandCurrent, getFlow } from './actions.js';
import { draftKey, type FlowDocument, isLeased, saveFlow, shownInput } from './document.js';
import { secretPlaces } from './draft-secrets.js';
import { endFlow } from './ending.js';
import { findFlow } from './find.js';
import { draftFrom } from './keeping.js';
import { stepOf } from './open-flow.js';
import { isFromDeployBeside } from './other-code.js';
import { arrive, forcedAbort } from './plan.js';
import { withAnswersFrom } from './prefills.js';
import type { Runtime } from './runtime.js';
import { questionOf } from './view.js';
import { withoutWarning } from './warnings.js';
import { canGoBack, takesAnswers } from './way-back.js';

/** The place in the history that is asked for, or -1. */
function placeIn({ history }: FlowDocument, { step, visit }: BackOptions): number {
  if (step !== undefined && typeof step !== 'string') throw new FlowError(400, '`step_id` must be a string.');
  if (visit !== undefined && (!Number.isInteger(visit) || step === undefined))
    throw new FlowError(400, '`visit` must be an integer, and needs `step_id`.');
  return history.findLastIndex((each, at) => (step ?? each.step) === each.step && (visit ?? at) === at);
}

/** Goes to an earlier form or menu, with the state that it had. All answers since then become prefills. */
export async function goBack(runtime: Runtime, user: string, id: string, options: BackOptions): Promise<FlowResult> {
  const open = await findFlow(runtime, user, id);
  if ('result' in open) return open.result;
  demandCurrent(open, options.revision, options.draft);
  const { document } = open;
  const step = currentStep(open);
  const place = placeIn(document, options);
  const visit = document.history[place];
  if (!visit || !canGoBack(document, step))
    throw new FlowError(409, `There is no ${options.step === undefined ? 'step' : 'such step'} to go back to.`);
  if (isLeased(document)) throw busy();

  if (!takesAnswers(stepOf(open.flow, visit.step))) {
    if (isFromDeployBeside(runtime, visit)) throw unavailable();
    await endFlow(runtime, open, forcedAbort(open, 'step_removed').document);
    return getFlow(runtime, user, id);
  }
  const prefills = withAnswersFrom(document, place);
  const typed = options.draft ?? shownInput(document.stay);
  if (step.kind === 'form' && typed !== undefined) {
    const question = await questionOf(open, step);
    const draft = draftFrom(open, question, typed);
    prefills.drafts[draftKey(document)] = draft;
    prefills.secretPlaces = { ...prefills.secretPlaces, [draftKey(document)]: secretPlaces(question.schema, draft) };
  }
  const plan = await arrive(runtime, open, {
    // The warning may not have arrived, and is not shown on the way forward.
    ...withoutWarning(document),
    ...prefills,
    step: visit.step,
    state: visit.state,
    uniqueId: visit.uniqueId,
    trail: visit.trail,
    history: document.history.slice(0, place),
    stay: {},
    lease: undefined,
    revision: document.revision + 1,
  });
  if (!(await saveFlow(runtime, open, plan.document))) throw busy();
  return plan.shown as FlowResult;
}
