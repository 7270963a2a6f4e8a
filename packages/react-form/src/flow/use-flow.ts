import { useEffect, useMemo } from 'react';
import type { EntrySummary, FlowClient, FlowResult } from '../../../flow/src/index.js';
import {
  createSession,
  createTexts,
  englishFlow,
  type FormErrors,
  isPassing,
  type Session,
  type TextOptions,
  type Transport,
  unsentFrom,
} from '../../../form/src/internal.js';
import { useVersion } from '../parts/context.js';
import { tabBookmarks } from './bookmark.js';
import { useDraftOnLeaving } from './use-drafts.js';

export interface FlowOptions extends Pick<TextOptions, 'locale' | 'messages'> {
  client: FlowClient;
  handler: string;
  /** Reconfigures this entry. */
  entryId?: string | undefined;
  /** Opens the entry at this one of the flow's `entrySteps`, in place of the whole wizard. */
  step?: string | undefined;
  /** Continues this flow, such as one that discovery started. */
  flowId?: string | undefined;
  /** Called on each move to another step, the first and the end included, and not for a refusal. */
  onStep?(result: FlowResult): void;
  /** Called at the end, if an entry was saved. */
  onDone?(entry: Partial<EntrySummary> & { title: string }): void;
  /** Called when the flow ends with no entry: `cancelled`, `expired`, or the reason of an abort. */
  onAbort?(reason: string): void;
}

/** A flow as it stands, and the ways to go on. */
export interface FlowHandle {
  /** The step or the end. Undefined while there is none to show. */
  result: FlowResult | undefined;
  /** Changes with each move. As the `key` of a step's form, it keeps one step's input out of the next. */
  stepKey: string;
  /** For the `live` prop of a form step's `<SchemaForm>`: its sources, checks and actions. */
  live: Transport | undefined;
  isBusy: boolean;
  /** Why the last request failed, in words for the person. */
  failure: string | undefined;
  /** Sends a form's input, or a menu's `{ next_step_id }`. It resolves to any errors, so it can be an `onSubmit`. */
  submit(input: unknown): Promise<{ errors: FormErrors | undefined } | undefined>;
  back(): Promise<void>;
  /** Goes to an earlier step: by its name, or as the `back` of a finished stage or of an answer names it. */
  backTo(step: string | { step_id: string; visit?: number }): Promise<void>;
  /** Takes a form's input so far, so it can be an `onChange`. It is saved as a draft, and goes along with Back. */
  draft(input: unknown): void;
  cancel(): Promise<void>;
  /** Repeats the request that failed, or else fetches the step again. */
  retry(): void;
  /** Starts a new flow, after this one has ended. */
  restart(): void;
}

/** What tells one flow of a page from another. */
export const identityOf = ({ client, handler, entryId, step, flowId }: FlowOptions): string =>
  JSON.stringify([client.name, handler, entryId, step, flowId]);

function movesOf(
  session: Session,
): Pick<FlowHandle, 'submit' | 'back' | 'backTo' | 'draft' | 'cancel' | 'retry' | 'restart'> {
  return {
    submit: async (input) => session.result && session.submit(input),
    back: async () => void (session.result && (await session.back())),
    backTo: async (to) => void (session.result && (await session.back(typeof to === 'string' ? { step_id: to } : to))),
    draft(input) {
      if (session.result?.type === 'form') session.drafts.note(unsentFrom(session.result.data_schema ?? [], input));
    },
    cancel: async () => session.result && session.cancel(),
    retry: () => (session.retry ? session.retry() : session.result && session.refresh()),
    restart: session.restart,
  };
}

export function useSession(options: FlowOptions): [FlowHandle, Session] {
  const identity = identityOf(options);
  // biome-ignore lint/correctness/useExhaustiveDependencies: the other options may change within one session
  const { session, latest, moves } = useMemo(() => {
    const latest = { current: options };
    const session = createSession(latest, tabBookmarks);
    return { session, latest, moves: movesOf(session) };
  }, [identity]);
  useEffect(() => {
    latest.current = options;
  });
  useVersion(session);
  useDraftOnLeaving(session);
  useEffect(() => session.mount(), [session]);

  const { result, failure, isBusy } = session;
  const shown = result && !isPassing(result) ? result : undefined;
  const flow = {
    ...moves,
    result: shown,
    live: session.live(),
    stepKey: `${result?.flow_id} ${session.moves}`,
    isBusy: isBusy || (!shown && !failure),
    failure:
      failure && createTexts({ locale: options.locale, messages: options.messages }, englishFlow).message(failure),
  };
  return [flow, session];
}

/** Starts or resumes a flow, for a wizard that a program draws by itself. */
export const useFlow = (options: FlowOptions): FlowHandle => useSession(options)[0];
