// Sends what is typed to the server now and then, so that a reload does not lose it. A failure is never shown.
import type { FlowClient, FlowResult } from '../../../flow/src/index.js';
import type { FormResult } from '../../../flow/src/internal.js';
import { isOurs, type ShownResult } from '../flow/results.js';
import type { Unsent } from './unsent.js';

const PAUSE_MS = 700;
/** How long a page waits, in all, for the draft that the page before it sent as it closed. */
const WAITS_MS = [100, 200, 400];

/** Names a draft that may still be on its way. It holds none of its text. */
export interface DraftMark {
  revision: number | undefined;
  sequence: number;
}

interface Surroundings {
  client(): FlowClient;
  current(): ShownResult | undefined;
  /** A request is running, during which the server would take no draft. */
  isBusy(): boolean;
  /** Notes a draft where the next page can find it, or takes the note back. */
  mark(draft: DraftMark | undefined): void;
}

/** What is typed into one step. */
interface Typing {
  step: FormResult;
  unsent: Unsent;
  /** The draft that the server has, or is being sent, as JSON. */
  sent?: string | undefined;
}

export function createDrafts({ client, current, isBusy, mark }: Surroundings) {
  let typing: Typing | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let sequence = 0;
  let sending: Promise<void> | undefined;
  /** The flow whose server has no route for drafts. */
  let flowWithoutDrafts: string | undefined;

  function typingHere(): Typing | undefined {
    const result = current();
    const isHere =
      result?.type === 'form' &&
      result.flow_id === typing?.step.flow_id &&
      result.step_id === typing.step.step_id &&
      result.revision === typing.step.revision;
    return isHere ? typing : undefined;
  }

  async function send(here: Typing): Promise<void> {
    const { flow_id, revision, draft: saved } = here.step;
    const draft = here.unsent.draft();
    const text = JSON.stringify(draft);
    if (text === here.sent) return;
    here.sent = text;
    // The clock puts the drafts of two tabs in order, and the rest holds where it is wrong.
    sequence = Math.max(Date.now(), sequence + 1, (saved?.sequence ?? 0) + 1);
    const own = { revision, sequence };
    mark(own);
    try {
      await client().draft?.(flow_id, draft.input, { ...own, ...(draft.unread.length && { unread: draft.unread }) });
    } catch (error) {
      const { status } = Object(error);
      if (status === 404 || status === 405) flowWithoutDrafts = flow_id;
      if (own.sequence !== sequence) return;
      here.sent = undefined;
      // A page that closes fails its requests with no status, though they go on.
      if (status) mark(undefined);
    }
  }

  const hold = () => clearTimeout(timer);

  function flush(): void {
    hold();
    const here = typingHere();
    if (!here || isBusy() || here.step.flow_id === flowWithoutDrafts) return;
    if (isOurs(here.step) && client().draft)
      sending = Promise.all([sending, send(here).catch(console.error)]).then(() => {});
  }

  return {
    /** Saves now what has not been saved. */
    flush,
    /** Resolves when no draft is on its way, for a process that is about to end. */
    sent: async (): Promise<void> => sending,
    /** Saves nothing by itself until the next change. */
    hold,
    /** Tells of a change, which is saved after a pause. */
    note(unsent: Unsent): void {
      const step = current();
      if (step?.type !== 'form') return;
      typing = Object.assign(typingHere() ?? {}, { step, unsent });
      hold();
      timer = setTimeout(flush, PAUSE_MS);
    },
    /** After a request that has not moved on. A refusal drops the draft, and an older one may arrive after that. */
    renew(): void {
      if (typing) typing.sent = undefined;
      flush();
    },
    /** What Back takes along. */
    input: (): unknown => typingHere()?.unsent.input(),
  };
}

/** Fetches a step, and again while it lacks a draft that is on its way. */
export async function getWithDraft(get: () => Promise<FlowResult>, mark: DraftMark | undefined): Promise<FlowResult> {
  let result = await get();
  for (const wait of WAITS_MS) {
    const isSameStep = mark && result.revision === mark.revision;
    if (!isSameStep || result.type !== 'form' || (result.draft?.sequence ?? 0) >= mark.sequence) break;
    await new Promise((resolve) => setTimeout(resolve, wait));
    result = await get();
  }
  return result;
}
