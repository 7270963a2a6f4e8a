import type { FlowClient, FlowResult, WireErrors } from '../../../flow/src/wire.js';
import type { FormErrors } from '../store/errors.js';
import { notify } from '../store/field.js';

const POLL_MS = 1000;

export interface SessionOptions {
  client: FlowClient;
  handler: string;
  entryId?: string | undefined;
  flowId?: string | undefined;
  onEnd?(result: FlowResult): void;
}

type Refusal = WireErrors & { status?: number };

export const errorsOf = ({ errors, error_details }: WireErrors): FormErrors | undefined =>
  error_details ?? (errors && Object.keys(errors).length ? errors : undefined);

/** Whether the step ends without the person's doing. Home Assistant also has `progress_done` and `external_done`. */
const isWaiting = (result: FlowResult) =>
  /^(progress|external)/.test(result.type) && !(result.type === 'progress' && errorsOf(result));

/** The catalog's key for a request that failed. A gateway's error means that the server is away. */
function failureOf({ status }: Refusal): string {
  if (status === undefined || status > 501) return 'network_failed';
  return { 401: 'unauthorized', 403: 'unauthorized', 409: 'busy', 429: 'too_many_flows' }[status] ?? 'unknown';
}

/** Remembers a flow's id for this tab. Where storage is forbidden, a reload starts afresh. */
function remembered(key: string, flowId?: string | null): string | undefined {
  try {
    if (flowId) sessionStorage.setItem(key, flowId);
    if (flowId === null) sessionStorage.removeItem(key);
    return sessionStorage.getItem(key) ?? undefined;
  } catch {
    return undefined;
  }
}

export type Session = ReturnType<typeof createSession>;

/** One person's way through a flow, with no React in it. */
export function createSession(options: { current: SessionOptions }) {
  const {
    handler,
    entryId,
    flowId: givenId,
    client: { name },
  } = options.current;
  const client = () => options.current.client;
  const storageKey = JSON.stringify(['fieldwright', name, handler, entryId]);
  let isStarted = false;
  let isMounted = false;
  let watching: AbortController | undefined;

  function update(changes: {
    result?: FlowResult | undefined;
    failure?: string | undefined;
    isBusy?: boolean;
    retry?: (() => void) | undefined;
    moves?: number;
  }) {
    Object.assign(session, changes);
    notify(session);
  }

  function show(result: FlowResult) {
    const before = session.result;
    const isOver = result.type === 'create_entry' || result.type === 'abort';
    // An answer that was on its way must not undo a later one.
    if (
      before?.flow_id === result.flow_id &&
      (/^(create_entry|abort)$/.test(before.type) || Number(result.revision) < Number(before.revision))
    )
      return;
    const place = (each: FlowResult | undefined) =>
      each && JSON.stringify([each.flow_id, each.type, 'step_id' in each && each.step_id, each.revision]);
    // With no revision, a step that follows itself is told from a refusal only by having no errors.
    const isRepeat = result.type === 'form' && result.revision === undefined && !errorsOf(result);
    remembered(storageKey, isOver ? null : result.flow_id);
    update({
      result,
      failure: undefined,
      retry: undefined,
      moves: session.moves + Number(isRepeat || place(before) !== place(result)),
    });
    if (isOver) options.current.onEnd?.(result);
    watch();
  }

  const end = (reason: string) => show({ type: 'abort', flow_id: session.result?.flow_id ?? '', handler, reason });

  /** Follows a waiting step by events where the backend has them, and by polling where not or while it is away. */
  async function follow(id: string, hasEvents: boolean, signal: AbortSignal) {
    while (!signal.aborted) {
      try {
        if (hasEvents) for await (const result of client().watch?.(id, signal) ?? []) if (!signal.aborted) show(result);
      } catch {
        // The request below finds out why.
      }
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      if (signal.aborted) return;
      try {
        const result = await client().get(id);
        if (!signal.aborted) show(result);
      } catch (error) {
        if (signal.aborted) return;
        if ((error as Refusal).status === 404) end('expired');
        else update({ failure: failureOf(error as Refusal) });
      }
    }
  }

  function watch() {
    const { result } = session;
    if (isMounted && result && isWaiting(result)) {
      if (watching) return;
      watching = new AbortController();
      follow(result.flow_id, result.revision !== undefined, watching.signal);
    } else {
      watching?.abort();
      watching = undefined;
    }
  }

  /** Sends one request at a time. Gives the errors that belong in the form, which stays as it is. */
  async function act(
    request: () => Promise<FlowResult>,
    canRetry = true,
  ): Promise<{ errors: FormErrors | undefined } | undefined> {
    if (session.isBusy) return undefined;
    const { result: before, moves } = session;
    update({ isBusy: true, failure: undefined });
    try {
      const result = await request().catch(async (error: Refusal) => {
        // The first try may have gone through with its answer lost, or another tab may have moved on.
        const current = before && error.status === 409 ? await client().get(before.flow_id) : undefined;
        if (!current || current.revision === before?.revision) throw error;
        return current;
      });
      show(result);
      return result.type === 'form' && session.moves === moves ? { errors: errorsOf(result) } : undefined;
    } catch (error) {
      const errors = errorsOf(error as Refusal);
      if (errors && before?.type === 'form') return { errors };
      if (before && (error as Refusal).status === 404) end('expired');
      else update({ failure: failureOf(error as Refusal), retry: canRetry ? () => act(request) : undefined });
      return undefined;
    } finally {
      update({ isBusy: false });
    }
  }

  async function open(flowId: string | undefined): Promise<FlowResult> {
    try {
      if (flowId) return await client().get(flowId);
    } catch (error) {
      if ((error as Refusal).status !== 404) throw error;
      if (flowId === givenId) return { type: 'abort', flow_id: flowId as string, handler, reason: 'expired' };
    }
    return client().start(handler, { entryId });
  }

  const current = () => session.result as FlowResult;

  const session = {
    version: 0,
    listener: undefined as (() => void) | undefined,
    result: undefined as FlowResult | undefined,
    /** Counts the moves to another step. */
    moves: 0,
    isBusy: false,
    /** The catalog's key for why the last request failed. */
    failure: undefined as string | undefined,
    retry: undefined as (() => void) | undefined,

    /** Starts or resumes the flow, once however often React mounts it. Gives the function that pauses it. */
    mount(): () => void {
      isMounted = true;
      if (!isStarted) act(() => open(givenId ?? remembered(storageKey)));
      isStarted = true;
      watch();
      return () => {
        isMounted = false;
        watch();
      };
    },
    submit(input: unknown) {
      const { flow_id, revision, type } = current();
      // A form is retried by its own button, so that edits made meanwhile go along.
      return act(() => client().submit(flow_id, input, { revision }), type !== 'form');
    },
    back(draft?: unknown) {
      const { flow_id, revision } = current();
      return act(() => client().back(flow_id, { revision, draft }));
    },
    /** Works while a submit is running too, which is when it is wanted most. */
    async cancel(): Promise<void> {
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
      act(() => open(undefined));
    },
  };
  return session;
}
