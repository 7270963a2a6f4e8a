// Each visit has the state that it was answered with. This keeps a flow's record in proportion all the same.
import { type Delta, deltaOf, withDelta } from './delta.js';
import { writeBody } from './json.js';

const MAX_VISITS = 50;
/** These are lengths of JSON. Up to the first, a history is stored whole, and any release can go back in it. */
const MAX_WHOLE = 128 * 1024;
const MAX_HISTORY = 8 * 1024 * 1024;
const MAX_STATE = 8 * 1024 * 1024;

interface HasState {
  state: object;
}

interface HasHistory extends HasState {
  revision: number;
  history: HasState[];
}

/** A release that does not know this moves the flow on without it, which `revision` then shows. */
export interface PackedHistory {
  revision: number;
  /** Each state is a delta from that of the next visit, and the last from the flow's own. */
  visits: { state: Delta }[];
}

const lengthOf = (value: unknown) => JSON.stringify(value).length;

const packedVisits = (history: HasState[], state: object) =>
  history.map((visit, at) => ({ ...visit, state: deltaOf(history[at + 1]?.state ?? state, visit.state) }));

function isLong(history: HasState[]): boolean {
  let length = 0;
  return history.some(({ state }) => {
    length += lengthOf(state);
    return length > MAX_WHOLE;
  });
}

/** The document as it is stored. */
export function packed(document: HasHistory): object {
  const { history, state, revision } = document;
  if (!isLong(history)) return document;
  return { ...document, history: [], packedHistory: { revision, visits: packedVisits(history, state) } };
}

export function unpacked<Document extends HasHistory>(stored: Document & { packedHistory?: PackedHistory }): Document {
  const { packedHistory } = stored;
  if (!packedHistory) return stored;
  const document = { ...stored, packedHistory: undefined };
  if (packedHistory.revision !== stored.revision) return document;
  let { state } = stored;
  const latestFirst = packedHistory.visits.toReversed().map((visit) => {
    state = withDelta(state, visit.state) as object;
    return { ...visit, state };
  });
  return { ...document, history: latestFirst.reverse() };
}

/** The oldest visit that there is room for, on the way to a step with this state. The latest always stays. */
export function firstWithRoom(history: HasState[], state: object): number {
  const oldest = Math.max(history.length - MAX_VISITS, 0);
  const visits = packedVisits(history.slice(oldest), state);
  let length = 0;
  const lastTooMany = visits.findLastIndex((visit, at) => {
    length += writeBody(visit).length;
    return length > MAX_HISTORY && at < visits.length - 1;
  });
  return oldest + lastTooMany + 1;
}

/** A state that an earlier release let grow past the limit may go on to its end, with a little more. */
export function demandRoom(state: object, before: object = {}): void {
  const length = lengthOf(state);
  if (length <= MAX_STATE || (lengthOf(before) > MAX_STATE && length <= lengthOf(before) + MAX_WHOLE)) return;
  throw new RangeError(
    `The state cannot be stored: it has ${length} characters as JSON, and the limit is ${MAX_STATE}. Keep large data elsewhere, and its id in the state.`,
  );
}
