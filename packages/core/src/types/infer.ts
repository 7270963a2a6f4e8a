import type { Extra } from '../engine/node.js';
import type { Rule } from '../engine/rule.js';
import type { Check, DefaultTo, Marker, Predicate, ToSet } from './rules.js';

export type Side = 'input' | 'output';

/** The schema options that reach nested dicts. */
export interface Mode {
  required: boolean;
  extra: Extra;
}

export interface DefaultMode {
  required: false;
  extra: 'prevent';
}

export type Simplify<T> = { [K in keyof T]: T[K] } & {};

/** What a schema or definition accepts. */
export type Input<D> = Infer<D, 'input', DefaultMode>;

/** What a schema or definition gives. */
export type Output<D> = Infer<D, 'output', DefaultMode>;

export type Infer<D, S extends Side, M extends Mode> = D extends StringConstructor
  ? string
  : D extends Rule
    ? InferRule<D, S, M>
    : D extends string | number | boolean | null
      ? D
      : D extends { '~standard': { types?: infer Types } }
        ? NonNullable<Types>[S & keyof NonNullable<Types>]
        : D extends (value: never) => unknown
          ? InferFunction<D, S>
          : D extends readonly (infer Item)[]
            ? Infer<S extends 'output' ? Exclude<Item, Marker<'remove'>> : Item, S, M>[]
            : D extends object
              ? InferDict<D, S, M>
              : unknown;

type InferFunction<D, S extends Side> = D extends NumberConstructor
  ? number
  : D extends BooleanConstructor
    ? boolean
    : D extends ArrayConstructor
      ? unknown[]
      : D extends ObjectConstructor
        ? Record<string, unknown>
        : D extends (value: infer I) => infer O
          ? { input: I; output: O }[S]
          : never;

// The most common rules come first, since each line is tried in turn.
type InferRule<D, S extends Side, M extends Mode> = D extends { '~marker': { definition: infer Inner } }
  ? Infer<Inner, S, M>
  : D extends { '~check': infer T }
    ? T
    : D extends { '~steps': infer Steps }
      ? S extends 'input'
        ? PipelineInput<Steps, M>
        : PipelineOutput<Steps, M>
      : D extends { '~convert': infer Types }
        ? Types[S & keyof Types]
        : D extends { '~standard': { types?: infer Types } }
          ? NonNullable<Types>[S & keyof NonNullable<Types>]
          : D extends { '~any': infer Inner } | { '~section': infer Inner }
            ? Infer<Inner, S, M>
            : InferRare<D, S, M>;

type InferRare<D, S extends Side, M extends Mode> = D extends { '~lazy': () => infer Inner }
  ? Infer<Inner, S, M>
  : D extends { '~union': [infer Key, infer Branches] }
    ? InferBranch<Branches, Key, S, M>
    : D extends { '~record': [infer Key, infer Value] }
      ? InferRecord<Infer<Key, S, M>, Infer<Value, S, M>>
      : D extends { '~entries': infer E extends readonly (readonly [unknown, unknown])[] }
        ? InferEntries<E[number], S, M>
        : D extends { '~sequence': infer Items }
          ? { -readonly [K in keyof Items]: Infer<Items[K], S, M> }
          : D extends { '~predicate': (value: infer T) => void }
            ? T
            : D extends { '~set': true }
              ? { input: unknown[]; output: Set<unknown> }[S]
              : unknown;

/** A branch is picked by its key, so the key is there, unless a default stands in for it. */
type InferBranch<D, Key, S extends Side, M extends Mode> = D extends unknown
  ? Infer<D, S, M> extends infer T
    ? [S, D[Key & keyof D]] extends ['input', Marker<string, unknown, true>]
      ? [Key & keyof D] extends [never]
        ? RequireKey<T, Key>
        : T
      : RequireKey<T, Key>
    : never
  : never;

type RequireKey<T, Key> = Simplify<T & Required<Pick<T, Key & keyof T>>>;

type InferRecord<Key, Value> = string extends Key
  ? Record<string, Value>
  : Partial<Record<Key & (string | number), Value>>;

export type FixedEntries<E> = {
  [P in E as P extends readonly [infer K extends string, unknown] ? K : never]: ValueOf<P>;
};
type ValueOf<P> = P extends readonly [unknown, infer Value] ? Value : never;

type InferEntries<E, S extends Side, M extends Mode> = [E] extends [readonly [string, unknown]]
  ? InferDict<FixedEntries<E>, S, M>
  : InferDict<FixedEntries<E>, S, M> & Record<string, Infer<ValueOf<E>, S, M> | undefined>;

type Presence<D, S extends Side, M extends Mode> = D extends { '~marker': infer Flags }
  ? S extends 'input'
    ? Flags extends { kind: 'required'; hasDefault: false; mayHide: false }
      ? 'always'
      : 'maybe'
    : Flags extends { kind: 'remove' }
      ? 'never'
      : Flags extends { mayHide: false } & ({ kind: 'required' } | { hasDefault: true })
        ? 'always'
        : 'maybe'
  : [M['required'], true] extends [true, M['required']]
    ? 'always'
    : 'maybe';

type ExtraKeys<S extends Side, M extends Mode> = 'allow' extends M['extra']
  ? { [key: string]: unknown }
  : [S, 'remove'] extends ['input', M['extra']]
    ? { [key: string]: unknown }
    : unknown;

type InferDict<D, S extends Side, M extends Mode> = Simplify<
  { -readonly [K in keyof D as Presence<D[K], S, M> extends 'always' ? K : never]: Infer<D[K], S, M> } & {
    -readonly [K in keyof D as 'maybe' extends Presence<D[K], S, M> ? K : never]?: Infer<D[K], S, M>;
  } & ExtraKeys<S, M>
>;

/** The narrower of two types. */
type Narrow<Before, T> = [Before] extends [T] ? Before : [T] extends [Before] ? T : Before & T;

/** The type after one more step. */
type After<Before, Step, M extends Mode> = [Step] extends [Check<infer T>]
  ? Narrow<Before, T>
  : [Step] extends [Predicate<infer T>]
    ? Narrow<Before, T>
    : [Step] extends [DefaultTo<infer T>]
      ? NonNullable<Before> | T
      : [Step] extends [ToSet]
        ? Set<Before extends Iterable<infer Item> ? Item : unknown>
        : [Step] extends [{ '~steps': infer Steps }]
          ? PipelineOutput<Steps, M, Before>
          : [Step] extends [{ '~any': infer Inner }]
            ? EachAfter<Before, Inner, M>
            : Infer<Step, 'output', M>;

type EachAfter<Before, Step, M extends Mode> = Step extends unknown ? After<Before, Step, M> : never;

export type PipelineOutput<Steps, M extends Mode, Before = unknown> = Steps extends readonly [infer Step, ...infer Rest]
  ? PipelineOutput<Rest, M, After<Before, Step, M>>
  : Before;

/** The input of the first step that says something about it. */
export type PipelineInput<Steps, M extends Mode> = Steps extends readonly [infer Step, ...infer Rest]
  ? Step extends DefaultTo<unknown>
    ? PipelineInput<Rest, M> | null
    : Step extends Check<infer T>
      ? Narrow<T, PipelineInput<Rest, M>> extends infer Both
        ? [Both] extends [never]
          ? T
          : unknown extends T
            ? Both
            : T
        : never
      : Infer<Step, 'input', M>
  : unknown;
