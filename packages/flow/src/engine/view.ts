import { oneOf, required, type Schema } from '../../../core/src/index.js';
import { createSchema, getOwn, isRule, isStandardSchema, toNode } from '../../../core/src/internal.js';
import { serialize } from '../../../serialize/src/index.js';
import { serializeNode } from '../../../serialize/src/internal.js';
import type { Flow } from '../define-flow.js';
import type { Entry, FormStep, Step, StepContext } from '../steps.js';
import { refuseUnconverted } from '../unconverted.js';
import type { FlowResult, MenuResult } from '../wire.js';
import { draftKey, type FlowDocument, type SavedFlow } from './document.js';
import { draftOf } from './draft-secrets.js';

/** An open flow, with the definition and the entry that it belongs to. */
export interface OpenFlow extends SavedFlow {
  flow: Flow;
  entry: Entry | undefined;
}

export const stepOf = (flow: Flow | undefined, name: string) => getOwn(flow?.steps, name) as Step | undefined;

export const contextOf = ({ record, document, entry }: SavedFlow & { entry: Entry | undefined }): StepContext => ({
  flowId: record.id,
  user: record.owner,
  state: structuredClone(document.state),
  entry: structuredClone(entry),
});

/** What a form or menu asks, and what it is prefilled with, secrets included. */
export interface Question {
  schema: Schema;
  suggested: unknown;
  choices?: MenuResult['menu_options'];
}

/** ArkType's schemas are functions too. */
export const isSchemaMaker = ({ schema }: FormStep): boolean =>
  typeof schema === 'function' && !isStandardSchema(schema);

export async function schemaOf(step: FormStep, context: StepContext): Promise<Schema> {
  const definition = isSchemaMaker(step)
    ? await (step.schema as (context: StepContext) => unknown)(context)
    : (step.schema ?? {});
  refuseUnconverted(definition, step);
  return isRule(definition) && definition.kind === 'schema' ? (definition as Schema) : createSchema(definition, {});
}

export const prefillOf = async (step: FormStep, context: StepContext): Promise<unknown> =>
  step.suggested ? step.suggested(context) : context.entry?.data;

export async function questionOf(open: OpenFlow, step: Step & { kind: 'form' | 'menu' }): Promise<Question> {
  const context = contextOf(open);
  if (step.kind === 'menu') {
    const choices = (typeof step.options === 'function' ? await step.options(context) : step.options) as string[];
    return { schema: createSchema({ next_step_id: required(oneOf(choices)) }, {}), suggested: undefined, choices };
  }
  const schema = await schemaOf(step, context);
  return { schema, suggested: draftOf(open.document, schema) ?? (await prefillOf(step, context)) };
}

/** Back waits for a running task, which could not be undone halfway. */
export const canGoBack = ({ history, stay }: FlowDocument, step: Step): boolean =>
  history.length > 0 && (step.kind !== 'progress' || !!stay.refusal);

/** The current step, as a browser gets it. */
export async function view(open: OpenFlow): Promise<FlowResult> {
  const { record, document } = open;
  const { handler, revision, stay } = document;
  const step = stepOf(open.flow, document.step) as Step;
  const placeholders = { ...(await step.placeholders?.(contextOf(open))), ...stay.placeholders };
  const common = {
    flow_id: record.id,
    handler,
    step_id: document.step,
    errors: null,
    ...stay.refusal,
    description_placeholders: Object.keys(placeholders).length ? placeholders : null,
    revision,
    can_go_back: canGoBack(document, step),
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
  const { customSerializer, lastStep = null } = step;
  const isAnswer = (stay.rejected ?? document.drafts[draftKey(document)]) !== undefined;
  const fields = serializeNode(
    toNode(schema),
    { suggested: stay.rejected ?? suggested, customSerializer },
    { isAnswer, marksOrigins: true, isEntry: !!open.entry },
  );
  return {
    type: step.kind,
    ...common,
    data_schema: fields,
    last_step: lastStep,
  };
}
