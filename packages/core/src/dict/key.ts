import type { Context, Extra, Node } from '../engine/node.js';
import type { Dict } from '../values/shape.js';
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
  /** Keeps the value out of errors, descriptors and responses. */
  secret?: boolean;
  /** A sibling whose value this one must equal. */
  sameAs?: string;
  /** While this does not hold, the key is not required and is dropped. */
  visible?: Condition;
}

/** One fixed key of a dict. */
export interface Key {
  readonly name: string;
  readonly node: Node;
  /** The node's test, where a value that passes it can simply be assigned to the output. */
  readonly test: Node['test'];
  readonly required: boolean;
  /** The marker's kind, or '' for a bare definition. */
  readonly marker: string;
  options: MarkerOptions & { group?: string };
  readonly fallback: unknown;
}

/** What one pass over a dict has found, by the index of each key. A hidden key is undefined in both lists. */
export interface Slots {
  readonly given: unknown[];
  /** Converted values, and FAILED for the keys that did not pass. */
  readonly values: unknown[];
  readonly hidden: boolean[];
}

/** A check across keys. It reports through the context. */
export type Relation = (slots: Slots, context: Context) => void;

/** Makes a relation for the keys of a dict. `indexOf` throws for a name that is not among them. */
export type Relate = (keys: readonly Key[], indexOf: (name: string) => number, isPartial?: boolean) => Relation;

/**
 * A cross-field rule for the `rules` option of a schema whose output is `T`. It is a function because TypeScript
 * then works out `required` and `extra` first, and `T` with them.
 */
export interface DictRule<T, K extends string = keyof T & string> extends Relate {
  readonly kind: string;
  readonly keys: readonly K[];
  /** The key that gets the error; without one, the dict does. */
  readonly at?: string | undefined;
  readonly message?: string | undefined;
  /** Carries the type only. */
  readonly '~accepts'?: (data: T) => void;
}

/** Handles a key that is not fixed. Returns false to leave it to the `extra` setting. */
export type MatchPattern = (name: string, value: unknown, output: Dict, context: Context) => boolean;

export interface DictNode extends Node {
  readonly keys: readonly Key[];
  readonly extra: Extra;
  readonly rules: readonly DictRule<never>[];
  /** Validates the values of the fixed keys, and gives their results. Absent where each key can be checked alone. */
  readonly runKeys: ((given: unknown[], context: Context) => unknown[]) | undefined;
  /** Deals with the keys of the input that are not fixed. */
  readonly runRest: (names: string[], input: Dict, output: Dict, context: Context) => void;
  readonly patterns?: readonly (readonly [key: Node, value: Node])[];
}

export const isDictNode = (node: Node): node is DictNode => node.kind === 'dict';

/** A key that can hold one value only, which its schema gives away. It tells branches apart, and is never a secret. */
export const isTag = ({ node }: Key): boolean => node.kind === 'literal';
