import type { ValidationError } from '../../core/src/index.js';
import type { Placeholders } from './wire.js';

export interface Next<Name extends string = string, State = never> {
  type: 'next';
  step: Name;
  state: object;
  uniqueId?: string | undefined;
  /** Carries the type only. */
  '~state'?: (state: State) => void;
}

/** Errors by field name. `base` is the step as a whole, and a section or list nests. */
export interface Refusals {
  [field: string]: string | Refusals;
}

export interface Reject {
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

export type Outcome<Name extends string = string, State = never> = Next<Name, State> | Reject | Abort | CreateEntry;

/** Moves to a step, with these keys merged into the state. A `uniqueId` that is taken aborts at once. */
export const next = <const Name extends string, State>(
  step: Name,
  state: Partial<NoInfer<State>> & object = {},
  { uniqueId }: { uniqueId?: string } = {},
): Next<Name, State> => ({ type: 'next', step, state, uniqueId });

/** Shows the step again, with its input kept and these errors: texts, or keys of strings.json. */
export const reject = (errors: Reject['errors'], placeholders?: Placeholders): Reject => ({
  type: 'reject',
  errors,
  placeholders,
});

/** Ends the flow with no entry. */
export const abort = (reason: string, placeholders?: Placeholders): Abort => ({ type: 'abort', reason, placeholders });

/** Ends the flow and saves an entry, or updates the one that is being reconfigured. */
export const createEntry = (entry: Omit<CreateEntry, 'type'>): CreateEntry => ({ ...entry, type: 'create_entry' });
