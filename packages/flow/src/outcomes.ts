import type { ValidationError } from '../../core/src/index.js';
import type { GivenRefusals, Refusals, RefusalsOf } from '../../serialize/src/internal.js';
import type { Placeholders } from './wire.js';

export interface Next<Name extends string = string, State = never> {
  type: 'next';
  step: Name;
  state: object;
  uniqueId?: string | undefined;
  /** Carries the type only. */
  '~state'?: (state: State) => void;
}

/** `_Input` holds nothing. It hands the input of the step that returns this to `reject`, which offers its keys. */
export interface Reject<_Input = unknown> {
  type: 'reject';
  errors: Refusals | readonly ValidationError[];
  placeholders?: Placeholders | undefined;
}

export interface Abort {
  type: 'abort';
  reason: string;
  placeholders?: Placeholders | undefined;
}

export interface CreateEntry {
  type: 'create_entry';
  title: string;
  /** JSON. A browser sees only what prefills a form when the entry is reconfigured. */
  data: object;
  /** A user has at most one entry of a handler with this id. A second aborts with `already_configured`. */
  uniqueId?: string | undefined;
  placeholders?: Placeholders | undefined;
}

export interface EntryUpdate {
  /** JSON. Each key replaces the entry's key of that name, and one that is `undefined` removes it. */
  data?: object | undefined;
  title?: string | undefined;
}

export interface UpdateEntry extends EntryUpdate {
  type: 'update_entry';
  placeholders?: Placeholders | undefined;
}

export type Outcome<Name extends string = string, State = never, Input = unknown> =
  Next<Name, State> | Reject<Input> | Abort | CreateEntry | UpdateEntry;

/** Moves to a step, with these keys merged into the state. A `uniqueId` that is taken aborts at once. */
export const next = <const Name extends string, State>(
  step: Name,
  state: Partial<NoInfer<State>> & object = {},
  { uniqueId }: { uniqueId?: string } = {},
): Next<Name, State> => ({ type: 'next', step, state, uniqueId });

/** Shows the step again, with its input kept and these errors: texts, or keys of strings.json. */
export const reject = <Input = unknown>(
  errors: GivenRefusals | readonly ValidationError[] | NoInfer<RefusalsOf<Input>>,
  placeholders?: Placeholders,
): Reject<Input> => ({
  type: 'reject',
  // The keys of any input are among those of `Refusals`, which the compiler cannot see while the input is open.
  errors: errors as Reject['errors'],
  placeholders,
});

/** `reject`, for the keys of one form and no others. */
export type StrictReject<Input> = (
  errors: RefusalsOf<Input> | readonly ValidationError[],
  placeholders?: Placeholders,
) => Reject;

/** Ends the flow with no entry. */
export const abort = (reason: string, placeholders?: Placeholders): Abort => ({ type: 'abort', reason, placeholders });

/** Ends the flow and saves an entry, or updates the one that is being reconfigured. */
export const createEntry = (entry: Omit<CreateEntry, 'type'>): CreateEntry => ({ ...entry, type: 'create_entry' });

/** Ends the flow, and merges these keys into the entry that it was opened on, as that entry is by then. */
export const updateEntry = (update: Omit<UpdateEntry, 'type'> = {}): UpdateEntry => ({
  ...update,
  type: 'update_entry',
});
