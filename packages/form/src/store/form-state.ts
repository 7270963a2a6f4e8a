import type { Schema } from '../../../core/src/index.js';
import type { LiveProps } from '../live/transport.js';
import type { Located } from './errors.js';
import type { FieldState } from './field.js';
import type { Signal } from './signal.js';

/** What may change from one render to the next without the form starting again. */
export interface Handlers extends LiveProps {
  schema?: Schema | undefined;
  onSubmit?: ((value: never) => unknown) | undefined;
  onChange?: ((input: never) => void) | undefined;
}

/** What the form as a whole shows. */
export interface Status extends Signal {
  isBusy: boolean;
  /** The errors that have no field to stand at. */
  errors: readonly Located[];
  /** The errors from outside that were last to be shown. */
  given: readonly Located[];
  /** Each one more moves the focus to the first error. */
  refusals: number;
  /** Lets a filter step aside for the errors. */
  onRefusal?: () => void;
  /** Lets a renderer read its controls once more. */
  beforeSubmit?: (() => void) | undefined;
}

/** Whether the input may go out, and as what. */
export interface Outcome {
  isValid: boolean;
  input: unknown;
  output: unknown;
  /** The errors that are not yet shown. */
  unshown?: readonly Located[];
}

/** The part of a form's store that the modules behind it work on. */
export interface FormState {
  root: FieldState;
  /** What the form opens with. */
  initial: unknown;
  readonly status: Status;
  /** Notified whenever a value may have changed. */
  readonly values: Signal;
  readonly handlers: { current: Handlers };
  /** The schema that descriptors stand for, once that has been fetched. */
  deserialized: Schema | undefined;
  /** A submit waits for this before it validates, and for what this gives before valid input goes out. */
  gate?: (() => Promise<(() => Promise<boolean>) | undefined>) | undefined;
  /** Makes the fields anew, as they are before anyone touches them. */
  open(): FieldState;
  /** Shows errors from outside. */
  show(errors: readonly Located[]): Promise<void>;
  /** Sets what a person, or code in their place, has changed in a field. */
  change(field: FieldState, changes: Partial<FieldState>): void;
}
