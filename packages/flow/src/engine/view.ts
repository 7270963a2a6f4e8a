import { oneOf, required, type Schema } from '../../../core/src/index.js';
import { createSchema, toNode } from '../../../core/src/internal.js';
import { serialize } from '../../../serialize/src/index.js';
import { serializeNode } from '../../../serialize/src/internal.js';
import { actionKeys, auditShown, dropForeignNames, isSchemaMaker } from '../live/definition.js';
import { answersOf } from '../review/recap.js';
import type { FormStep, Step, StepContext } from '../steps.js';
import { asSchema, reportUnconverted } from '../unconverted.js';
import type { FlowResult } from '../wire.js';
import { draftKey, shownInput } from './document.js';
import { draftOf } from './draft-secrets.js';
import { draftKeys, standingRefusal } from './draft-view.js';
import { steadyPrefill } from './entry-base.js';
import { fitFileSizes } from './file-sizes.js';
import { contextOf, type OpenFlow, type Question, stepOf } from './open-flow.js';
import { stagesAtStep } from './stages.js';
import { inTime } from './time-limits.js';
import { clashCount } from './warnings.js';
import { canGoBack } from './way-back.js';

export { contextOf, isSchemaMaker, type OpenFlow, type Question, stepOf };

export async function schemaOf(step: FormStep, context: StepContext): Promise<Schema> {
  const definition = isSchemaMaker(step)
    ? await inTime('`schema`', step.timeoutMs, (step.schema as (context: StepContext) => unknown)(context))
    : (step.schema ?? {});
  return asSchema(definition);
}

export const prefillOf = async (step: FormStep, context: StepContext): Promise<unknown> =>
  step.suggested ? inTime('`suggested`', step.timeoutMs, step.suggested(context)) : context.entry?.data;

export async function questionOf(open: OpenFlow, step: Step & { kind: 'form' | 'menu' }): Promise<Question> {
  const context = contextOf(open);
  if (step.kind === 'menu') {
    const given = typeof step.options === 'function' ? step.options(context) : step.options;
    const choices = (await inTime('`options`', step.timeoutMs, given)) as string[];
    return { schema: createSchema({ next_step_id: required(oneOf(choices)) }, {}), suggested: undefined, choices };
  }
  const schema = await schemaOf(step, context);
  const prefill = () => steadyPrefill(open, step, schema, (entry) => prefillOf(step, { ...context, entry }));
  return { schema, suggested: draftOf(open.document, schema) ?? (await prefill()) };
}

/** The current step, as a browser gets it. `onFault` hears of mistakes in it that do not keep it from being shown. */
export async function view(open: OpenFlow, onFault?: (error: Error) => void): Promise<FlowResult> {
  const { record, document } = open;
  const { handler, revision, stay } = document;
  const step = stepOf(open.flow, document.step) as Step;
  const own = await inTime('`placeholders`', step.timeoutMs, step.placeholders?.(contextOf(open)));
  const placeholders = { ...own, ...stay.placeholders };
  const common = {
    flow_id: record.id,
    handler,
    step_id: document.step,
    errors: null,
    ...standingRefusal(stay),
    description_placeholders: Object.keys(placeholders).length ? placeholders : null,
    revision,
    can_go_back: canGoBack(document, step),
    ...stagesAtStep(open),
    ...clashCount(document),
  };
  if (step.kind === 'external') return { type: step.kind, ...common, url: `${stay.external?.url}` };
  if (step.kind === 'progress') {
    const progress = stay.task?.fraction;
    return {
      type: step.kind,
      ...common,
      progress_action: step.action ?? document.step,
      ...(progress !== undefined && { progress }),
    };
  }
  const { schema, suggested, choices = [] } = await questionOf(open, step);
  if (step.kind === 'menu')
    return { type: step.kind, ...common, menu_options: choices, data_schema: serialize(schema) };
  auditShown(step, schema);
  if (onFault) reportUnconverted(step, schema, onFault);
  const { customSerializer, lastStep = null } = step;
  const isAnswer = (shownInput(stay) ?? document.drafts[draftKey(document)]) !== undefined;
  const fields = serializeNode(
    toNode(schema),
    { suggested: shownInput(stay) ?? suggested, customSerializer },
    { isAnswer, marksOrigins: true, isEntry: !!open.entry },
  );
  dropForeignNames(fields, step);
  for (const error of fitFileSizes(fields)) onFault?.(error);
  return {
    type: step.kind,
    ...common,
    data_schema: fields,
    last_step: lastStep,
    ...actionKeys(step),
    ...draftKeys(stay),
    ...(step.isReview && { answers: await answersOf(open, questionOf) }),
  };
}
