import type { Context } from '../engine/context.js';
import type { CrossRule, Key } from '../engine/node.js';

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
export interface DictRule<T, K extends string = keyof T & string> extends Relate, CrossRule<K> {
  /** Carries the type only. */
  readonly '~accepts'?: (data: T) => void;
}
