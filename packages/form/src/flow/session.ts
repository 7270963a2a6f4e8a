import type { FlowClient, FlowResult } from '../../../flow/src/index.js';
import type { WayBack, WireErrors } from '../../../flow/src/internal.js';
import { flowTransport } from '../live/flow-transport.js';
import type { Transport } from '../live/transport.js';
import type { FormErrors } from '../store/errors.js';
import { createSignal, notify } from '../store/signal.js';
import { createDrafts } from '../wizard/drafts.js';
import type { Bookmarks } from './bookmark.js';
import { type Chain, clientFor, extendChain, savedBy } from './chain.js';
import { follow } from './follow.js';
import {
  type EndResult,
  errorsOf,
  isEnd,
  isFollowed,
  isOurs,
  isPassing,
  type SavedEntry,
  type ShownResult,
  stepIdOf,
  waitsForPerson,
} from './results.js';
import { bookmarkFor, resume } from './resume.js';

export interface SessionOptions {
  client: FlowClient;
  handler: string;
  entryId?: string | undefined;
  step?: string | undefined;
  flowId?: string | undefined;
  onStep?(result: FlowResult): void;
  onDone?(entry: SavedEntry): void;
  onAbort?(reason: string): void;
}

/** Why a form stays on show. */
interface Stay {
  errors: FormErrors | undefined;
  /** The step's own code has had the input, which was not already refused by its schema. */
  isFromStep?: true;
}

type Refusal = Error & WireErrors & { status?: number };

/** The catalog's key for a request that failed. A gateway's error means that the server is away. */
function failureOf({ status }: Refusal): string {
  if (status === 503) return 'unavailable';
  if (status === undefined || status > 501) return 'network_failed';
  return (
    { 401: 'unauthorized', 403: 'unauthorized', 409: 'busy', 413: 'too_large', 429: 'too_many_flows' }[status] ??
    'unknown'
  );
}

/** An exception in a listener is the page's bug, and must not be shown as a request that failed. */
function tell(listener: () => void): void {
  try {
    listener();
  } catch (error) {
    console.error(error);
  }
}

export type Session = ReturnType<typeof createSession>;

/** One person's way through a flow. */
export function createSession(options: { current: SessionOptions }, bookmarks: Bookmarks) {
  const {
    handler,
    entryId,
    step: entryStep,
    flowId: givenId,
    client: { name },
  } = options.current;
  // With no step, the key is the one that a tab opened with an earlier release holds.
  const storageKey = JSON.stringify(['fieldwright', name, handler, entryId, ...(entryStep ? [entryStep] : [])]);
  let isStarted = false;
  let isMounted = false;
  let watching: { flowId: string; controller: AbortController } | undefined;

  function client(): FlowClient {
    const given = options.current.client;
    return (session.chain && clientFor(given, session.chain.flowType)) ?? given;
  }

  function update(changes: {
    result?: ShownResult | undefined;
    failure?: string | undefined;
    isBusy?: boolean;
    retry?: (() => void) | undefined;
    moves?: number;
  }) {
    Object.assign(session, changes);
    notify(session);
  }

  function show(result: ShownResult): void {
    const before = session.result;
    // An answer that was on its way must not undo a later one.
    if (before?.flow_id === result.flow_id && (isEnd(before) || Number(result.revision) < Number(before.revision)))
      return;
    const shown = (isEnd(result) && enterNextFlow(result)) || result;
    const place = (each: ShownResult | undefined) =>
      each && JSON.stringify([each.flow_id, each.type, stepIdOf(each), each.revision]);
    // With no revision, a step that follows itself is told from a refusal only by having no errors.
    const isRepeat = shown.type === 'form' && !isOurs(shown) && !errorsOf(shown);
    const step = waitsForPerson(shown) ? shown : undefined;
    bookmarks.write(
      storageKey,
      isEnd(shown) ? undefined : { flowId: shown.flow_id, givenId, chain: session.chain, step },
    );
    const hasMoved = isRepeat || place(before) !== place(shown);
    update({
      result: shown,
      failure: undefined,
      retry: undefined,
      moves: session.moves + Number(hasMoved),
    });
    watch();
    if (hasMoved && !isPassing(shown)) tell(() => options.current.onStep?.(shown));
    if (isEnd(shown)) reportEnd(shown);
  }

  /** Gives what to show on the way to the flow that an end leads to, if the client can reach one. */
  function enterNextFlow(result: EndResult): ShownResult | undefined {
    if (!result.next_flow) return undefined;
    const [flowType, flowId] = result.next_flow;
    if (!clientFor(options.current.client, flowType)) return undefined;
    session.chain = extendChain(session.chain, result, flowType);
    return { type: 'next_flow', flow_id: flowId, handler: result.handler };
  }

  function reportEnd(result: EndResult) {
    const saved = savedBy(result, session.chain);
    if (saved) options.current.onDone?.({ ...(entryId && { entry_id: entryId }), ...saved });
    else if (result.type === 'abort') options.current.onAbort?.(result.reason);
  }

  function end(reason: string) {
    const { flow_id = '', revision, handler: ended = handler } = session.result ?? {};
    show({ type: 'abort', flow_id, handler: ended, revision, reason });
  }

  function stopWatching() {
    watching?.controller.abort();
    watching = undefined;
  }

  function watch() {
    const { result } = session;
    const flowId = isMounted && result && isFollowed(result) ? result.flow_id : undefined;
    if (flowId === watching?.flowId) return;
    stopWatching();
    if (flowId === undefined) return;
    watching = { flowId, controller: new AbortController() };
    follow({ client, current, onResult: show, onFailure: showPollFailure }, watching.controller.signal);
  }

  function showPollFailure(error: Refusal) {
    const failure = failureOf(error);
    session.lastError = error;
    if (error.status === 404) end('expired');
    else if (isOurs(current()) || failure === 'network_failed' || failure === 'unavailable') update({ failure });
    else {
      // Each further poll would run the step that has just failed, so the person decides.
      stopWatching();
      update({ failure, retry: session.refresh });
    }
  }

  /** Sends one request at a time. Gives the errors that belong in the form, which stays as it is. */
  async function act(request: () => Promise<ShownResult>, canRetry = true): Promise<Stay | undefined> {
    if (session.isBusy) return undefined;
    const { result: before, moves } = session;
    drafts.hold();
    update({ isBusy: true, failure: undefined });
    try {
      const result = await request().catch(async (error: Refusal) => {
        // The first try may have gone through with its answer lost, or another tab may have moved on.
        const current =
          before && isOurs(before) && error.status === 409 ? await client().get(before.flow_id) : undefined;
        if (!current || current.revision === before?.revision) throw error;
        return current;
      });
      show(result);
      const hasStayed = result.type === 'form' && session.moves === moves;
      return hasStayed ? { errors: errorsOf(result), isFromStep: true } : undefined;
    } catch (error) {
      session.lastError = error;
      const errors = errorsOf(error as Refusal);
      if (errors && before?.type === 'form') return { errors };
      if (before && (error as Refusal).status === 404) end('expired');
      else update({ failure: failureOf(error as Refusal), retry: canRetry ? () => act(request) : undefined });
      return undefined;
    } finally {
      update({ isBusy: false });
      drafts.renew();
    }
  }

  /** Continues the flow that this tab or the caller names, and starts one where there is none. */
  async function open(): Promise<ShownResult> {
    const bookmark = bookmarkFor(bookmarks.read(storageKey), givenId);
    session.chain = bookmark?.chain;
    return (await resume(client(), handler, bookmark, givenId)) ?? start();
  }

  function start() {
    session.chain = undefined;
    return client().start(handler, { entryId, step: entryStep });
  }

  const current = () => session.result as ShownResult;

  const drafts = createDrafts({
    client,
    current: () => session.result,
    isBusy: (): boolean => session.isBusy,
    mark(draft) {
      const bookmark = bookmarks.read(storageKey);
      if (bookmark) bookmarks.write(storageKey, { ...bookmark, draft });
    },
  });

  const session = {
    ...createSignal(),
    drafts,
    result: undefined as ShownResult | undefined,
    /** Set once `next_flow` has led on from the first flow. */
    chain: undefined as Chain | undefined,
    /** Counts the moves to another step. */
    moves: 0,
    isBusy: false,
    /** The catalog's key for why the last request failed. */
    failure: undefined as string | undefined,
    /** What the last request that failed was rejected with. */
    lastError: undefined as unknown,
    retry: undefined as (() => void) | undefined,
    /** The client of the flow that is under way, which `next_flow` may have changed. */
    client,

    /** Starts or resumes the flow, once however often it is mounted. Gives the function that pauses it. */
    mount(): () => void {
      isMounted = true;
      if (!isStarted) act(open);
      isStarted = true;
      watch();
      return () => {
        isMounted = false;
        watch();
      };
    },
    submit(input: unknown) {
      const step = current();
      const sent = { revision: step.revision, ...('clashes' in step && { clashes: step.clashes }) };
      // A form is retried by its own button, so that edits made meanwhile go along.
      return act(() => client().submit(step.flow_id, input, sent), step.type !== 'form');
    },
    /** How the step's form reaches the step's sources, checks and actions. */
    live: (): Transport | undefined =>
      session.result?.type === 'form' ? flowTransport(client(), session.result) : undefined,
    /** Fetches the step now, which in Home Assistant runs it. */
    refresh(): void {
      act(() => client().get(current().flow_id));
    },
    /** Goes to the step before, or to an earlier one, and takes along what was typed. */
    back(to?: Partial<WayBack>) {
      const { flow_id, revision } = current();
      const where = to && { step: to.step_id, visit: to.visit };
      return act(() => client().back(flow_id, { revision, draft: drafts.input(), ...where }));
    },
    /** Works while a submit is running too, which is when it is wanted most. */
    async cancel(): Promise<void> {
      drafts.hold();
      try {
        await client().cancel(current().flow_id);
      } catch (error) {
        if ((error as Refusal).status !== 404)
          return update({ failure: failureOf(error as Refusal), retry: session.cancel });
        // It may have finished just now, and then it was not cancelled.
        const result = await client()
          .get(current().flow_id)
          .catch(() => undefined);
        if (result) return show(result);
      }
      end('cancelled');
    },
    restart(): void {
      update({ result: undefined });
      act(start);
    },
  };
  return session;
}
