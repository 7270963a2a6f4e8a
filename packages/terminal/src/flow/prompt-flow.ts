import { setTimeout as delay } from 'node:timers/promises';
import type { FlowClient, FlowResult } from '../../../flow/src/index.js';
import type { AbortResult, CreateEntryResult, StepAnswer } from '../../../flow/src/internal.js';
import {
  createSession,
  createTexts,
  entryOf,
  flatten,
  isEnd,
  isPassing,
  isSuccess,
  reasonText,
  type SavedEntry,
  type Session,
  stagesOf,
  stepMessages,
  stepPathOf,
  subscribe,
  type TextOptions,
  type Texts,
  titleOf,
} from '../../../form/src/internal.js';
import { plainText } from '../markdown.js';
import { during } from '../prompts/wait.js';
import { safeLine } from '../safe-text.js';
import { sayLast, sayTitle } from '../screen/say.js';
import { type Screen, withScreen } from '../screen/screen.js';
import type { Streams } from '../screen/streams.js';
import { FLOW_CATALOG, FORM_CATALOG } from '../texts.js';
import { askFormStep } from './form-step.js';
import { askExternalStep, askMenuStep, askProgressStep, wait } from './other-steps.js';
import { resumeCommandOf } from './resume-command.js';
import { type Visit, when } from './step.js';

export interface PromptFlowOptions extends Pick<TextOptions, 'strings' | 'messages' | 'locale'>, Streams {
  client: FlowClient;
  handler: string;
  /** Reconfigures this entry. */
  entryId?: string | undefined;
  /** Opens the entry at this one of the flow's `entrySteps`. */
  step?: string | undefined;
  /** Continues this flow, wherever it was begun. */
  flowId?: string | undefined;
  /** Where in `strings` this flow's texts are, as for `<ConfigFlow>`. */
  stringsPath?: string | undefined;
  /** The command that is printed on Ctrl-C. The default is `fieldwright run URL HANDLER --flow ID`. */
  resumeCommand?: ((flowId: string) => string) | undefined;
}

type End = CreateEntryResult | AbortResult;

/** After Ctrl-C, a draft is given this long to arrive. */
const DRAFT_MS = 2000;

/** A process starts afresh each time. The flow's id is what brings a person back. */
const NO_BOOKMARKS = { read: () => undefined, write() {} };

function textsFor(options: PromptFlowOptions, session: Session): Pick<Visit, 'texts' | 'formTexts'> {
  const { strings, locale, messages, stringsPath, client } = options;
  const flatStrings = flatten(strings);

  function optionsOf(answer?: StepAnswer): TextOptions {
    const result = session.result && !isPassing(session.result) ? session.result : undefined;
    const origin = session.chain ?? { flowType: client.flowType, stringsPath };
    const step = result && stepPathOf(flatStrings, result, origin, answer?.step_id);
    return { strings, locale, messages, step, placeholders: (answer ?? result)?.description_placeholders };
  }

  function make() {
    const texts = createTexts(optionsOf(), FLOW_CATALOG);
    const formTexts = createTexts({ ...optionsOf(), messages: stepMessages(texts, messages) }, FORM_CATALOG);
    return { result: session.result, texts, formTexts };
  }

  let made = make();
  function current() {
    if (made.result !== session.result) made = make();
    return made;
  }

  return {
    texts: (answer) => (answer ? createTexts(optionsOf(answer), FLOW_CATALOG) : current().texts),
    formTexts: () => current().formTexts,
  };
}

function showTitle(screen: Screen, result: FlowResult, texts: Texts, isFirst: boolean): void {
  const stages = stagesOf(result, texts);
  const at = stages.findIndex(({ state }) => state === 'current');
  const title = titleOf(result, texts) ?? '';
  const place = texts.message('terminal_stage', { number: at + 1, count: stages.length });
  const stage = stages[at]?.label;
  const details = [
    ...(stage && !isEnd(result) ? [stage === title ? place : `${place} · ${safeLine(stage)}`] : []),
    ...(isFirst && !isEnd(result)
      ? [`${texts.message('terminal_key_back')} · ${texts.message('terminal_key_pause')}`]
      : []),
  ];
  sayTitle(screen, title, details, isFirst, isEnd(result) ? isSuccess(result) : undefined);
}

function endText(result: End, session: Session, texts: Texts): string {
  const savedText = ({ title }: SavedEntry) =>
    texts.message(title ? 'created' : 'created_untitled', { title: safeLine(title) });
  if (result.type === 'create_entry')
    return (
      plainText(texts.shared('create_entry', result.description || 'default'), texts) || savedText(entryOf(result))
    );
  const saved = session.chain?.saved;
  return [plainText(reasonText(result, texts), texts), saved && savedText(saved)].filter(Boolean).join('\n');
}

function askStep(visit: Visit, result: Exclude<FlowResult, End>): Promise<void> {
  switch (result.type) {
    case 'form':
      return askFormStep(visit, result);
    case 'menu':
      return askMenuStep(visit, result);
    case 'progress':
      return askProgressStep(visit);
    case 'external':
      return askExternalStep(visit, result);
    default:
      throw new Error(safeLine(`A step of the type "${Object(result).type}" cannot be asked in a terminal.`));
  }
}

/** It has no `cause`, since Node would print a server's words in that as they are. */
function openingError({ lastError }: Session, handler: string): Error {
  const { message, status, cause } = Object(lastError);
  const details = [
    message,
    status && !`${message}`.includes(status) && `(HTTP ${status})`,
    cause?.code && `(${cause.code})`,
  ];
  const error = new Error(safeLine(`The flow "${handler}" could not be opened: ${details.filter(Boolean).join(' ')}`));
  return Object.assign(error, { status });
}

async function askSteps(screen: Screen, session: Session, options: PromptFlowOptions): Promise<End> {
  const { texts, formTexts } = textsFor(options, session);
  for (let isFirst = true; ; ) {
    await during(
      screen,
      texts().message('loading'),
      when(session, () => !session.isBusy),
    );
    const { result, moves } = session;
    if (!result) throw openingError(session, options.handler);
    const controller = new AbortController();
    const visit = { screen, session, texts, formTexts, over: controller.signal };
    const unsubscribe = subscribe(session, () => session.moves !== moves && controller.abort());
    if (isPassing(result)) await wait(visit, () => ({ text: texts().message('loading') }));
    else {
      showTitle(screen, result, texts(), isFirst);
      isFirst = false;
      if (isEnd(result)) {
        sayLast(screen, endText(result, session, texts()));
        return result;
      }
      await askStep(visit, result);
    }
    unsubscribe();
  }
}

/** Saves the draft, and says how to go on. */
async function pause(screen: Screen, session: Session, options: PromptFlowOptions): Promise<void> {
  const { result, drafts } = session;
  const texts = createTexts(options, FLOW_CATALOG);
  if (!result || isEnd(result)) return;
  const id = result.flow_id;
  const command = options.resumeCommand?.(id) ?? resumeCommandOf(session.client().name, options.handler, id);
  sayLast(screen, texts.message(command ? 'terminal_resume' : 'terminal_resume_id', { id }), command);
  drafts.flush();
  await Promise.race([drafts.sent(), delay(DRAFT_MS, undefined, { ref: false })]);
}

/** Runs a flow by asking in the terminal, and resolves to its last result. Ctrl-C leaves the flow open. */
export function promptFlow(options: PromptFlowOptions): Promise<CreateEntryResult | AbortResult> {
  return withScreen(options, async (screen) => {
    const session = createSession({ current: options }, NO_BOOKMARKS);
    const unmount = session.mount();
    try {
      return await askSteps(screen, session, options);
    } catch (error) {
      await pause(screen, session, options);
      throw error;
    } finally {
      session.drafts.hold();
      unmount();
    }
  });
}
