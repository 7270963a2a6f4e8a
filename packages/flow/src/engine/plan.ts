import type { Next, Outcome, Reject } from '../outcomes.js';
import { recapOf, withPassed } from '../review/recap.js';
import type { Entry, Step } from '../steps.js';
import type { AbortResult, FlowResult, Placeholders } from '../wire.js';
import type { Answer } from './answer.js';
import { withPassedSecrets } from './answered-secrets.js';
import { strandedSecrets } from './carried-secrets.js';
import {
  draftKey,
  ended,
  type FlowDocument,
  outdated,
  type SavedFlow,
  type Stay,
  sourceOf,
  type Visit,
} from './document.js';
import { noteSecrets } from './draft-secrets.js';
import { demandUniqueId, isConfigured } from './entries.js';
import type { Saving } from './entry-save.js';
import { demandUpdate } from './entry-update.js';
import { demandRoom, firstWithRoom } from './history.js';
import { demandJson } from './json.js';
import { withUnasked } from './keeping.js';
import { newVerifier, withChallenge } from './pkce.js';
import { withPrefillInPlace } from './prefills.js';
import { type Runtime, randomId } from './runtime.js';
import { extendedTrail } from './stages.js';
import { inTime } from './time-limits.js';
import { contextOf, type OpenFlow, stepOf, view } from './view.js';
import { withWarning } from './warnings.js';
import { refusalOf } from './wire-errors.js';

/** What an outcome comes to, before any of it is saved. */
export interface Plan {
  document: FlowDocument;
  /** The step that the document is at, where it stays open. */
  shown?: FlowResult;
  entry?: Saving;
  /** Takes the place of `entry` where saving it would undo what others have changed in these keys. */
  onClash?: (keys: string[], stored: Entry) => Promise<Plan>;
}

export const abortResult = (
  { record, document }: SavedFlow,
  reason: string,
  placeholders?: Placeholders,
): AbortResult => ({
  type: 'abort',
  flow_id: record.id,
  handler: document.handler,
  reason,
  description_placeholders: placeholders ?? null,
  revision: document.revision + 1,
});

/** An abort that is the manager's decision, after which the flow's hooks run. */
export const forcedAbort = (saved: SavedFlow, reason: string): Plan => ({
  document: { ...saved.document, ending: reason, result: abortResult(saved, reason) },
});

/** A new token and verifier, and the address that is made from them. */
async function depart(runtime: Runtime, open: OpenFlow, step: Step & { kind: 'external' }): Promise<Stay['external']> {
  const callbackUrl = runtime.callbackUrl ?? open.document.callbackUrl;
  if (!callbackUrl)
    throw new TypeError("An external step in a flow that code has started needs the manager's `callbackUrl`.");
  const token = `${open.record.id}.${randomId()}`;
  const verifier = newVerifier();
  const context = await withChallenge({ ...contextOf(open), token, callbackUrl }, verifier);
  const url = new URL(await inTime('`url`', step.timeoutMs, step.url(context)));
  if (!/^https?:$/.test(url.protocol))
    throw new TypeError(`An external step needs an http(s) URL, not ${url.protocol}`);
  return { token, url: url.href, verifier };
}

/** Shows a step before it is saved, so that a step that cannot be shown is never entered. */
export async function arrive(runtime: Runtime, open: OpenFlow, next: FlowDocument): Promise<Plan> {
  const step = stepOf(open.flow, next.step);
  if (!step) throw new TypeError(`The flow "${open.flow.handler}" has no step "${next.step}".`);
  const document = { ...next, arrivedAt: Date.now(), stay: { ...next.stay } };
  if (step.kind === 'external') document.stay.external = await depart(runtime, { ...open, document }, step);
  const entered = { ...open, document };
  return { document, shown: await view(entered, (error) => runtime.report(error, sourceOf(entered))) };
}

async function visitOf(open: OpenFlow, { input, secretPlaces, question, labels }: Answer): Promise<Visit> {
  const { step, state, uniqueId, trail, arrivedAt } = open.document;
  const visit = { step, arrivedAt, state, uniqueId, input, trail, secrets: secretPlaces, labels };
  return { ...visit, recap: question && (await recapOf(open, visit, question)) };
}

async function planNext(runtime: Runtime, open: OpenFlow, outcome: Next, answer?: Answer): Promise<Plan> {
  const { document, record, flow } = open;
  const { step, state, entryId, uniqueId } = document;
  demandJson(outcome.state, 'The state');
  const merged = { ...state, ...outcome.state };
  demandRoom(merged, state);
  demandUniqueId(outcome.uniqueId);
  const claimed = outcome.uniqueId ?? (step ? undefined : uniqueId);
  if (
    claimed !== undefined &&
    (await isConfigured(runtime, { user: record.owner, handler: flow.handler, uniqueId: claimed }, entryId))
  ) {
    return forcedAbort(open, 'already_configured');
  }
  const { [draftKey(document)]: _, ...drafts } = document.drafts;
  const history = answer ? [...document.history, await visitOf(open, answer)] : document.history;
  const isBarrier = stepOf(flow, outcome.step)?.back === false;
  const firstKept = isBarrier ? history.length : firstWithRoom(history, merged);
  const [passed, kept] = [history.slice(0, firstKept), history.slice(firstKept)];
  const moved = {
    ...document,
    step: outcome.step,
    state: merged,
    revision: document.revision + 1,
    uniqueId: outcome.uniqueId ?? uniqueId,
    history: kept,
    passed: withPassed(open, passed),
    passedSecrets: withPassedSecrets(document, passed, [merged, kept[0]?.state ?? {}]),
    trail: extendedTrail(open),
    drafts,
    secretPlaces: answer?.secretPlaces.length ? noteSecrets(document, answer.secretPlaces) : document.secretPlaces,
    stay: { lastInput: answer?.given },
  };
  return arrive(runtime, open, withPrefillInPlace(moved));
}

export function planReject(
  runtime: Runtime,
  open: OpenFlow,
  { errors, placeholders }: Omit<Reject, 'type'>,
  answer?: Answer,
): Promise<Plan> {
  const { document } = open;
  if (!document.step) throw new TypeError('`start` has no step to show a rejection at. Use abort().');
  return arrive(runtime, open, {
    ...document,
    stay: { refusal: refusalOf(errors), placeholders, rejected: answer?.shown(), draft: outdated(document.stay.draft) },
  });
}

/** Whether there is a clash is known only at the write. The person is told once, and may then save over it. */
function planSave(runtime: Runtime, open: OpenFlow, outcome: Saving['outcome'], answer?: Answer): Plan {
  const { document } = open;
  const onClash = async (keys: string[], stored: Entry): Promise<Plan> => {
    const placeholders = { changed: keys.join(', ') };
    if (!document.step) return { document: ended(document, abortResult(open, 'flow_changed')) };
    return planReject(
      runtime,
      { ...open, document: withWarning(document, keys, stored) },
      { errors: { base: 'entry_changed' }, placeholders },
      answer,
    );
  };
  return { document, entry: { open, outcome }, onClash };
}

/** Works out where an outcome leads. It throws for a mistake in the flow's code. */
export async function planOutcome(runtime: Runtime, open: OpenFlow, outcome: Outcome, answer?: Answer): Promise<Plan> {
  const { document } = open;
  if (outcome?.type !== 'next') demandJson(outcome?.placeholders ?? {}, 'The placeholders');
  switch (outcome?.type) {
    case 'next':
      return planNext(runtime, open, outcome, answer);
    case 'reject':
      return planReject(runtime, open, outcome, answer);
    case 'abort':
      return { document: ended(document, abortResult(open, outcome.reason, outcome.placeholders)) };
    case 'create_entry': {
      demandJson(outcome.data, "The entry's data");
      demandUniqueId(outcome.uniqueId);
      if (typeof outcome.title !== 'string') throw new TypeError("An entry's title must be a string.");
      const data = await withUnasked(open, { ...outcome.data, ...(await strandedSecrets(open, outcome)) });
      return planSave(runtime, open, { ...outcome, data }, answer);
    }
    case 'update_entry': {
      if (!open.entry)
        throw new TypeError('updateEntry() needs a flow that was opened on an entry. Use createEntry().');
      demandUpdate(outcome, open.entry);
      const data = { ...outcome.data, ...(await strandedSecrets(open, outcome)) };
      return planSave(runtime, open, { ...outcome, data }, answer);
    }
    default:
      throw new TypeError(
        `The step "${document.step}" must return next(), reject(), abort(), createEntry() or updateEntry().`,
      );
  }
}
