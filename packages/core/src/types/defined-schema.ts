// A schema that knows its definition, and what `extend` makes of one. Each of the two is written in terms of the other.
import type { DictRule } from '../dict/relation.js';
import type { Rule } from '../engine/rule.js';
import type { FixedEntries, Infer, Mode } from './infer.js';
import type { DictDefinition, Marker, Pipeline, Section } from './rules.js';
import type { Schema } from './schema.js';

export interface DefinedSchema<D, M extends Mode> extends Schema<Infer<D, 'output', M>, Infer<D, 'input', M>> {
  readonly definition: D;
  /** Carries the type only. */
  readonly '~mode': M;
  /** A new schema with these keys added or replaced. Nested dicts are merged, and `rules` are added. */
  extend<const E extends DictDefinition>(
    more: E,
    options?: { rules?: readonly DictRule<NoInfer<Infer<Extended<D, E>, 'output', M>>>[] },
  ): DefinedSchema<Extended<D, E>, M>;
}

type NotPlainDict =
  string | number | boolean | null | Rule | readonly unknown[] | { '~standard': unknown } | ((value: never) => unknown);

type MergeKeys<Base, More> = {
  [K in keyof Base | keyof More]: K extends keyof More
    ? K extends keyof Base
      ? Extended<Base[K], More[K]>
      : More[K]
    : Base[K & keyof Base];
} & {};

type Unmarked<D> = D extends Marker<string, infer Inner> ? Inner : D;

/** `More` merged into a base that holds a dict, or never. */
type MergeInto<Base, More> =
  Base extends Marker<infer Kind, infer Inner, infer HasDefault, infer MayHide>
    ? [MergeInto<Inner, More>] extends [never]
      ? never
      : Marker<Kind, MergeInto<Inner, More>, HasDefault, MayHide>
    : Base extends Section<infer Inner>
      ? Section<MergeInto<Inner, More>>
      : Base extends Pipeline<[infer First, ...infer Rest]>
        ? [MergeInto<First, More>] extends [never]
          ? never
          : Pipeline<[MergeInto<First, More>, ...Rest]>
        : Base extends { definition: infer Inner; '~mode': infer M extends Mode }
          ? DefinedSchema<Extended<Inner, More>, M>
          : Base extends { '~entries': readonly (infer Entry)[] }
            ? MergeKeys<FixedEntries<Entry>, More>
            : Base extends NotPlainDict
              ? never
              : MergeKeys<Base, More>;

/** The definition that `extend` makes; it mirrors `merge` in dict/extend.ts. */
export type Extended<Base, More> =
  More extends Marker<infer Kind, infer Inner, infer HasDefault, infer MayHide>
    ? Marker<Kind, Extended<Unmarked<Base>, Inner>, HasDefault, MayHide>
    : More extends Section<infer Inner>
      ? [MergeInto<Base, Inner>] extends [never]
        ? More
        : MergeInto<Base, Inner>
      : More extends NotPlainDict
        ? More
        : [MergeInto<Base, More>] extends [never]
          ? More
          : MergeInto<Base, More>;
