import type { DefaultMode, PipelineOutput } from './infer.js';
import type { Definition, Pipeline, Predicate, Validator } from './rules.js';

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
