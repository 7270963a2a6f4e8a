// Where a flow stands among its stages, going by the path that was taken.
import type { Flow } from '../define-flow.js';
import type { FlowResult } from '../wire.js';
import type { FinishedStage } from '../wire-wizard.js';
import type { FlowDocument } from './document.js';
import { type OpenFlow, stepOf } from './open-flow.js';
import { wayBackTo } from './way-back.js';

type Place = Pick<FlowDocument, 'step' | 'trail'>;
type Standing = Pick<FlowResult, 'stages' | 'stage' | 'finished_stages'>;

/** The stages of the steps up to and including this one, the latest last. */
const stagesUpTo = (flow: Flow, { step, trail = [] }: Place): string[] =>
  [...trail, step].flatMap((name) => stepOf(flow, name)?.stage ?? []);

/** A step with no stage of its own is still in that of the step before. */
const stageAt = (flow: Flow, place: Place) => stagesUpTo(flow, place).at(-1);

/** A flow that was opened at one of its entry's steps does not go through the stages. */
const stagesOf = (flow: Flow, { entryStep }: FlowDocument) => (entryStep === undefined ? flow.stages : undefined);

/** The history stands in for the trail of a flow that was opened before it had stages. */
const trailOf = ({ trail, history }: FlowDocument) => trail ?? history.map(({ step }) => step);

/** The trail once the current step is left. It names each step once, so that a loop cannot make it grow. */
export function extendedTrail({ flow, document }: OpenFlow): string[] | undefined {
  if (!flow.stages || !document.step) return undefined;
  return [...new Set(trailOf(document).filter((step) => step !== document.step)), document.step];
}

const placeOf = (document: FlowDocument): Place => ({ step: document.step, trail: trailOf(document) });

/** A click on a stage leads to where it was last entered, or as near to that as Back can go. */
function finishedStage(open: OpenFlow, stage: string): FinishedStage {
  const stages = open.document.history.map((visit) => stageAt(open.flow, visit));
  const last = stages.lastIndexOf(stage);
  const first = stages.findLastIndex((each, at) => at < last && each !== stage) + 1;
  const back = last < 0 ? undefined : wayBackTo(open, first);
  return { stage, ...(back && { back }) };
}

/** The keys that a step's result has about stages. A stage that the path has not touched is not finished. */
export function stagesAtStep(open: OpenFlow): Standing {
  const stages = stagesOf(open.flow, open.document);
  if (!stages) return {};
  const reached = stagesUpTo(open.flow, placeOf(open.document));
  const stage = reached.at(-1);
  const before = stage === undefined ? [] : stages.slice(0, stages.indexOf(stage));
  return {
    stages: [...stages],
    ...(stage !== undefined && { stage }),
    finished_stages: before.filter((each) => reached.includes(each)).map((each) => finishedStage(open, each)),
  };
}

/** The same for the result of a flow that saves its entry at this step. */
export function stagesAtEnd(flow: Flow | undefined, document: FlowDocument): Standing {
  const stages = flow && stagesOf(flow, document);
  if (!stages) return {};
  const reached = stagesUpTo(flow, placeOf(document));
  return {
    stages: [...stages],
    finished_stages: stages.filter((stage) => reached.includes(stage)).map((stage) => ({ stage })),
  };
}
