import type { DefaultMode, Infer, Mode } from './infer.js';
import type { Check, DefaultTo, Definition, Pipeline, Predicate, ToSet, Validator } from './rules.js';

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

type Present<Steps> = Steps extends [infer Step, ...infer Rest]
  ? undefined extends Step
    ? []
    : [Step, ...Present<Rest>]
  : [];

/** Any definition, where a function's parameter has the type that the steps before it give. */
type Next<Steps> =
  Exclude<Definition, Validator> | { step(value: PipelineOutput<Steps, DefaultMode>): unknown }['step'];

/** Lets `check(..)` infer the type of its predicate's parameter. */
type Given<Steps> = Predicate<PipelineOutput<Steps, DefaultMode>>;

/** The first six steps type the parameter of a function that follows; later ones give it `unknown`. */
export type AllOf = <
  const A extends Definition,
  const B extends Next<[A]> | undefined = Next<[A]> | undefined,
  const C extends Next<[A, B]> | undefined = Next<[A, B]> | undefined,
  const D extends Next<[A, B, C]> | undefined = Next<[A, B, C]> | undefined,
  const E extends Next<[A, B, C, D]> | undefined = Next<[A, B, C, D]> | undefined,
  const F extends Next<[A, B, C, D, E]> | undefined = Next<[A, B, C, D, E]> | undefined,
  const Rest extends readonly Definition[] = [],
>(
  a: A,
  b?: B | Given<[A]>,
  c?: C | Given<[A, B]>,
  d?: D | Given<[A, B, C]>,
  e?: E | Given<[A, B, C, D]>,
  f?: F | Given<[A, B, C, D, E]>,
  ...rest: Rest
) => Pipeline<Present<[A, B, C, D, E, F, ...Rest]>>;
