// What was sent to each flow and what it answered. All of it must fit one line of revisions.
import { short } from './database.js';
import { IDLE_MS, type World } from './world.js';

export const logOf = (result): string[] => result.description_placeholders?.log?.split(' ').filter(Boolean) ?? [];

const placeOf = (result) => `${result.step_id ?? result.reason ?? result.type} [${logOf(result).join(' ')}]`;

const blankFlow = (id: string) => ({
  id,
  /** A result for each revision that has been seen. */
  results: new Map(),
  revision: 0,
  /** By token, the revision that it was sent to and its input. */
  submits: new Map(),
  /** Every value that was typed into it. */
  typed: new Set(),
  /** The revisions that a Back was sent to. */
  backs: new Set(),
  /** By revision, the sequence of the latest draft that was acknowledged. */
  drafts: new Map(),
  /** It cannot expire before this. */
  livesUntil: 0,
  /** In the order of `world.next`: when it was opened, and when its person last saw a warning for each key. */
  openedAt: 0,
  warnedAt: {},
  mayTimeOut: false,
  mayLoseEntry: () => false,
  isCancelSent: false,
  isCancelled: false,
  isSaved: false,
  isCleanedUp: false,
});

export function createFlowLedger(world: World) {
  const flows = new Map();
  const flow = (id: string) => flows.get(id) ?? flows.set(id, blankFlow(id)).get(id);
  const demand = ({ id }, holds: unknown, text: string) => world.demand(holds, 'steps', `flow ${short(id)} ${text}`);

  /** The move from one revision to the next is one submit or task, or a Back. */
  function checkMove(known, from, to): void {
    if (!from || !to || to.type === 'abort') return;
    const [before, after] = [logOf(from), logOf(to)];
    const added = after.at(-1);
    const isAsked = added === from.step_id || known.submits.get(added)?.revision === from.revision;
    const isForward = isAsked && `${after.slice(0, -1)}` === `${before}`;
    const isBack =
      known.backs.has(from.revision) && after.length < before.length && after.every((each, at) => each === before[at]);
    demand(known, isForward || isBack, `went from ${placeOf(from)} to ${placeOf(to)}, which no one asked for`);
  }

  function record(result): void {
    const known = flow(result.flow_id);
    const { revision } = result;
    const earlier = known.results.get(revision) ?? result;
    demand(known, placeOf(earlier) === placeOf(result), `r${revision} is ${placeOf(earlier)} and ${placeOf(result)}`);
    known.results.set(revision, result);
    known.revision = Math.max(known.revision, revision);
    checkMove(known, known.results.get(revision - 1), result);
    checkMove(known, result, known.results.get(revision + 1));
    world.reached.add(result.reason ?? result.errors?.base ?? result.type);
    const hasCause = { timed_out: known.mayTimeOut, entry_removed: known.mayLoseEntry(), already_configured: true };
    if (result.type === 'abort') demand(known, hasCause[result.reason], `ended with ${result.reason} for no cause`);
  }

  /** Called as a request for a step is sent. Gives the check of its answer, which must not be behind any before it. */
  function expectStep(id: string, { token = undefined, isMove = false } = {}) {
    const known = flow(id);
    const { revision, isCancelled, livesUntil } = known;
    const draft = known.drafts.get(revision) ?? 0;
    const sentAt = Date.now();
    return ({ value: result, status }) => {
      if (status === 404) {
        demand(known, known.isCancelSent || Date.now() >= livesUntil, 'is gone, though not cancelled or idle');
        if (!known.isCancelSent) world.reached.add('expiry');
      }
      if (!result) return;
      record(result);
      demand(known, !isCancelled, 'goes on after its cancel was acknowledged');
      demand(known, result.revision >= revision, `is at r${result.revision} after r${revision} was acknowledged`);
      if (!result.step_id) return;
      if (isMove) known.livesUntil = Math.max(known.livesUntil, sentAt + IDLE_MS);
      if (token && !result.errors) demand(known, logOf(result).at(-1) === token, `took ${token} and does not have it`);
      // A submit takes the place of the drafts before it.
      const isSubmitted = [...known.submits.values()].some((submit) => submit.revision === revision);
      if (result.revision === revision && !isSubmitted)
        demand(known, (result.draft?.sequence ?? 0) >= draft, `has lost the draft ${draft}`);
    };
  }

  /** Once every flow is gone from the store. */
  function checkEnds(): void {
    for (const known of flows.values()) {
      demand(known, !(known.isCancelled && known.isSaved), 'saved its entry, though its cancel was acknowledged');
      const isTidy = known.isSaved || known.isCleanedUp || !known.openedAt;
      world.demand(isTidy, 'liveness', `flow ${short(known.id)} ended with no entry and no cleanup`);
    }
  }

  return { flow, record, expectStep, checkEnds };
}
