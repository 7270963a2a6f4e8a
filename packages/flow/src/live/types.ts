import type { Action, KeyOfAny, LiveFunctions } from '../../../serialize/src/internal.js';

/** The keys of an output that an action needs, in whichever branch has them. Where it names none, the whole output. */
type Needed<Output, Keys> = Keys extends readonly (infer Key)[]
  ? Output extends unknown
    ? Pick<Output, Key & keyof Output>
    : never
  : Output;

type FieldName<Output> = unknown extends Output ? string : KeyOfAny<Output>;

/** The functions of a form step. `Needs` is inferred, and has each action's `needs` by its name. */
export interface FormFunctions<Context, Input, Output, Needs> extends Omit<LiveFunctions<Context>, 'actions'> {
  /** A button for each. */
  actions?: {
    [Name in keyof Needs]: Action<
      Context,
      Needed<Output, Needs[Name]>,
      Input,
      Needs[Name] & readonly FieldName<Output>[]
    >;
  };
}
