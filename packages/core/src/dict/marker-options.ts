import type { Condition } from './condition.js';

export interface MarkerOptions<T = unknown> {
  /** Used where the key is absent, and validated like input. */
  default?: T | (() => T);
  /** Replaces the message of an error about the key itself: `required`, `same_as`, `exclusive` or `inclusive`. */
  message?: string;
  /** Passed through to the descriptor. */
  description?: unknown;
  label?: string;
  help?: string;
  placeholder?: string;
  autocomplete?: string;
  /** The control to show, by its key in the widget table: `textarea`, `slider`, `radio` or one of yours. */
  widget?: string;
  /** A text after the control, such as `ms`. */
  unit?: string;
  /** The fraction of a row that the field takes in a form, such as `2 / 3`: above 0 and at most 1. */
  width?: number;
  /** Shown, but not editable. A flow keeps its own value, whatever is sent. */
  readOnly?: boolean;
  /** Has no control, but keeps its value. */
  hidden?: boolean;
  /** The form says that the key should no longer be used. */
  deprecated?: boolean;
  /** The name of the function that gives its options. The step or the form supplies it, in `sources`. */
  source?: string;
  /** The name of the function that checks its value. The step or the form supplies it, in `checks`. */
  check?: string;
  /** The siblings that its `source` or `check` reads. A stored secret must be typed again when one of them changes. */
  dependsOn?: readonly string[];
  /** Keeps the value out of errors, descriptors and responses. */
  secret?: boolean;
  /** A sibling whose value this one must equal. */
  sameAs?: string;
  /** While this does not hold, the key is not required and is dropped. */
  visible?: Condition;
}

/** A marker's options, with the name of its group where it has one. */
export type KeyOptions = MarkerOptions & { group?: string };

export type GroupKind = 'exclusive' | 'inclusive';

/** A bare definition has the kind ''. */
export type MarkerKind = '' | 'required' | 'optional' | 'remove' | GroupKind;
