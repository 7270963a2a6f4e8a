import { isPlainObject } from '../../../core/src/internal.js';
import type { FlowClient, FlowResult } from '../../../flow/src/index.js';
import type { AbortResult, CreateEntryResult, ExternalResult } from '../../../flow/src/internal.js';
import {
  createSession,
  createTexts,
  english,
  englishFlow,
  errorsOf,
  flatten,
  isEnd,
  isSuccess,
  type Session,
  type ShownResult,
  type Strings,
  stepMessages,
  stepPathOf,
  type Texts,
} from '../../../form/src/internal.js';
import { AnswerError, type AnswerProblem, concealed, problemLine } from './answer-error.js';
import { createAnswerSheet } from './answer-sheet.js';
import { answerStep, type Run } from './answer-step.js';
import { answerMessages } from './explain.js';
import { createSecrets, type Secrets } from './secrets.js';
import { unlessAborted, until } from './waiting.js';

/** How long a server has to take a flow back, once the run has failed. */
const CANCEL_MS = 10_000;

export interface RunFlowOptions {
  client: FlowClient;
  handler: string;
  /** By step: a form's values, or a menu's choice. A step that comes more than once has a list of those. */
  answers: Readonly<Record<string, unknown>>;
  /** Reconfigures this entry. A field with no answer keeps its value. */
  entryId?: string | undefined;
  /** Opens the entry at this one of the flow's `entrySteps`. */
  step?: string | undefined;
  /** Continues this flow. It was open before, so a failure leaves it open. */
  flowId?: string | undefined;
  /** Where the paths of files start. The default is the working directory. */
  directory?: string | undefined;
  /** Accepts answers for steps that do not come, and for fields that are hidden. */
  allowUnused?: boolean | undefined;
  /** The texts of the flow's own errors. */
  strings?: Strings | undefined;
  /** Ends the run and cancels its flow. */
  signal?: AbortSignal | undefined;
  /** Does what a person would do at the step's `url`. Without it, an external step ends the run. */
  onExternal?: ((step: ExternalResult) => unknown) | undefined;
  /** Hears of each step, and of the end. */
  onStep?: ((result: FlowResult) => void) | undefined;
  /** Hears of an answer that is known to be unused only once the entry is saved. The default prints a warning. */
  onUnused?: ((problem: AnswerProblem) => void) | undefined;
}

export function textsOf(result: FlowResult, { client, strings }: Pick<RunFlowOptions, 'client' | 'strings'>): Texts {
  const step = stepPathOf(flatten(strings), result, { flowType: client.flowType });
  const options = { strings, step, placeholders: result.description_placeholders };
  const base = { ...english, ...englishFlow };
  return createTexts(
    { ...options, messages: { ...stepMessages(createTexts(options, base), {}), ...answerMessages } },
    base,
  );
}

async function runToEnd(run: Run, { handler, flowId }: RunFlowOptions): Promise<CreateEntryResult | AbortResult> {
  const { session, signal } = run;
  await until(session, () => !session.isBusy, signal);
  const { result: first } = session;
  if (flowId && first && first.handler !== handler)
    throw new RangeError(`The flow ${flowId} is one of ${JSON.stringify(first.handler)}, not of "${handler}".`);
  // To resume a task that has failed is to try it again.
  if (flowId && first?.type === 'progress' && errorsOf(first)) await unlessAborted(session.submit({}), signal);
  for (;;) {
    if (session.failure) throw session.lastError;
    const result = session.result as ShownResult;
    if (isEnd(result)) return result;
    signal.throwIfAborted();
    await unlessAborted(answerStep(run, result), signal);
  }
}

/** A flow that is still being started has no id to cancel it by. */
async function cancel(session: Session): Promise<void> {
  const patience = AbortSignal.timeout(CANCEL_MS);
  const cancelling = async () => {
    await until(session, () => !!session.result || !session.isBusy, patience);
    if (session.result?.flow_id && !isEnd(session.result)) await session.cancel();
  };
  await unlessAborted(cancelling(), patience).catch(() => undefined);
}

function withoutSecrets(error: unknown, { hide }: Secrets): unknown {
  if (error instanceof AnswerError) return new AnswerError(concealed(error.problems, hide));
  if (!(error instanceof Error) || hide(error.message) === error.message) return error;
  return Object.assign(new Error(hide(error.message)), { status: Object(error).status });
}

/** What the command wants to know beside the result. */
export interface Watcher {
  secrets: Secrets;
  onLeftOpen(flowId: string): void;
}

export async function answerFlow(options: RunFlowOptions, watcher: Watcher): Promise<CreateEntryResult | AbortResult> {
  const { answers, flowId, allowUnused = false, signal = new AbortController().signal } = options;
  const { onUnused = (problem) => console.warn(problemLine(problem)) } = options;
  if (!isPlainObject(answers)) throw new TypeError('runFlow() needs `answers`: an object with a key for each step.');
  signal.throwIfAborted();
  const session = createSession(
    { current: { ...options, onStep: (result) => options.onStep?.(result) } },
    { read: () => undefined, write: () => {} },
  );
  // The steps that a resumed flow has behind it are not known.
  const sheet = createAnswerSheet(answers, { allowsUnused: allowUnused || !!flowId });
  const run: Run = {
    session,
    sheet,
    signal,
    secrets: watcher.secrets,
    directory: options.directory ?? '.',
    allowsUnused: allowUnused,
    onExternal: options.onExternal,
    texts: () => textsOf(session.result as FlowResult, options),
  };
  const pause = session.mount();
  try {
    const result = await runToEnd(run, options);
    if (isSuccess(result)) for (const problem of sheet.unused()) onUnused(problem);
    return result;
  } catch (error) {
    pause();
    const isOutcomeUnknown = error === signal.reason || error === session.lastError;
    if (!flowId) await cancel(session);
    const { result } = session;
    // The last request went through, though its answer was lost or no longer waited for.
    if (isOutcomeUnknown && result && isEnd(result) && isSuccess(result)) return result;
    if (result && !isEnd(result)) watcher.onLeftOpen(result.flow_id);
    throw withoutSecrets(error, watcher.secrets);
  } finally {
    pause();
  }
}

/**
 * Runs a flow on answers that are given beforehand, and resolves to its last result. Where an answer is missing,
 * refused or misspelt, it cancels the flow and rejects with an `AnswerError`.
 */
export const runFlow = (options: RunFlowOptions): Promise<CreateEntryResult | AbortResult> =>
  answerFlow(options, { secrets: createSecrets(), onLeftOpen: () => {} });
