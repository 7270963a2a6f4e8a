// The types that rules return. Properties that start with `~` exist only here: they carry types to `Infer`.
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Rule } from '../engine/rule.js';

/** Returns the value, changed or not, or throws `Invalid`. As a method, it may also name a narrower parameter. */
export type Validator = { validate(value: unknown): unknown }['validate'];

export interface DictDefinition {
  readonly [key: string]: Definition;
}

/** Anything that can stand for a schema. */
export type Definition =
  string | number | boolean | null | Rule | StandardSchemaV1 | Validator | readonly Definition[] | DictDefinition;

/** Accepts some values of `T` and changes none. In a pipeline, it keeps the type that it was given. */
export interface Check<T> extends Rule {
  readonly '~check': T;
}

/** A check by a user's function, which takes its parameter's type from the step before. */
export interface Predicate<T> extends Rule {
  readonly '~predicate': (value: T) => void;
}

/** Turns an `I` into an `O`. */
export interface Convert<I, O> extends Rule {
  readonly '~convert': { input: I; output: O };
}

export interface DefaultTo<T> extends Rule {
  readonly '~default': T;
}

export interface ToSet extends Rule {
  readonly '~set': true;
}

export interface Pipeline<Steps> extends Rule {
  readonly '~steps': Steps;
}

export interface AnyOf<D> extends Rule {
  readonly '~any': D;
}

export interface Union<K, D> extends Rule {
  readonly '~union': [key: K, branches: D];
}

export interface Section<D> extends Rule {
  readonly '~section': D;
}

export interface Entries<E = unknown> extends Rule {
  readonly '~entries': E;
}

export interface RecordOf<K, V> extends Rule {
  readonly '~record': [key: K, value: V];
}

export interface Sequence<D> extends Rule {
  readonly '~sequence': D;
}

export type Unordered<D extends readonly unknown[]> = D extends unknown
  ? Sequence<{ [K in keyof D]: D[number] }>
  : never;

export interface Lazy<D> extends Rule {
  readonly '~lazy': () => D;
}

export interface Marker<Kind = string, D = unknown, HasDefault = boolean, MayHide = boolean> extends Rule {
  readonly '~marker': { kind: Kind; definition: D; hasDefault: HasDefault; mayHide: MayHide };
}

/** What a value or factory gives. */
export type Made<T> = T extends () => infer R ? R : T;
