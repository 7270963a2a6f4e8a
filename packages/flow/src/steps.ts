import type { Definition, Input, Output } from '../../core/src/index.js';
import type { SerializeOptions } from '../../serialize/src/index.js';
import type { LiveFunctions } from '../../serialize/src/internal.js';
import { auditDefinition } from './live/definition.js';
import type { FormFunctions } from './live/types.js';
import type { Outcome, reject, StrictReject } from './outcomes.js';
import type { Placeholders } from './wire.js';

/** The state of a flow that declares no type for it, and the data of an entry. */
// biome-ignore lint/suspicious/noExplicitAny: JSON whose shape only its author knows
export type Untyped = Record<string, any>;

type Awaitable<T> = T | Promise<T>;

/** What a flow has saved. */
export interface Entry {
  id: string;
  user: string;
  handler: string;
  version: number;
  title: string;
  data: Untyped;
  uniqueId?: string | undefined;
  createdAt: string;
  modifiedAt: string;
  /** It is not of the flow's version and could not be upgraded, so `data` is as it was stored. */
  migrationFailed?: true;
}

export interface StepContext<State = Untyped> {
  flowId: string;
  user: string;
  /** A copy. Only what `next` is given is kept. */
  state: State;
  /** The entry that is being reconfigured. */
  entry: Entry | undefined;
}

/** What a step's own work gets. The signal fires on a cancel or a time-out, and when another process takes over. */
export interface WorkContext<State = Untyped> extends StepContext<State> {
  signal: AbortSignal;
}

export type Work<Context, Name extends string, State, Fields = unknown> = (
  context: Context,
) => Awaitable<Outcome<Name, State, Fields>>;

interface CommonOptions<State, Stage> {
  /** One of the flow's `stages`. Without it, the step is still in the stage of the one before. */
  stage?: Stage;
  /** `false` forbids going back past this step. */
  back?: boolean;
  /** How long each of the step's functions may take. Work that takes longer ends the flow with `timed_out`. */
  timeoutMs?: number | undefined;
  /** Values for the `{placeholders}` in the step's texts. They go to the browser. */
  placeholders?: (context: StepContext<State>) => Awaitable<Placeholders>;
}

interface FormOptions<State, Name extends string, D, Given, Fields, Stage>
  extends CommonOptions<State, Stage>,
    Pick<SerializeOptions, 'customSerializer'> {
  /** Left out, the step only asks for a confirmation. A function here makes the schema, on every request. */
  schema?: D | ((context: StepContext<State>) => Awaitable<D>);
  /** Prefills the form. The default is the data of the entry that is being reconfigured. */
  suggested?: (context: StepContext<State>) => Awaitable<unknown>;
  /** Lets the button say "Finish". */
  lastStep?: boolean;
  submit: Work<WorkContext<State> & Given, Name, State, Fields>;
}

type MenuChoices<Name extends string> = readonly Name[] | { readonly [Key in Name]?: string };

interface ReviewOptions<State, Name extends string, Stage> extends CommonOptions<State, Stage> {
  /** Lets the button say "Finish". */
  lastStep?: boolean;
  submit: Work<WorkContext<State>, Name, State>;
}

interface MenuOptions<State, Name extends string, Stage> extends CommonOptions<State, Stage> {
  /** The steps to choose from: their names, or `{ name: label }`. */
  options: MenuChoices<Name> | ((context: StepContext<State>) => Awaitable<MenuChoices<Name>>);
}

interface ProgressOptions<State, Name extends string, Stage> extends CommonOptions<State, Stage> {
  /** The key of its text under `progress` in strings.json. The default is the step's name. */
  action?: string;
  /** Runs in the background, and again if its process dies. `report` takes a fraction from 0 to 1. */
  run: Work<WorkContext<State> & { report(fraction: number): void }, Name, State>;
  /** Undoes whatever part of the work was done, once `run` has thrown, rejected or been cancelled. */
  revert?: (context: StepContext<State>) => unknown;
}

interface ExternalOptions<State, Name extends string, Stage> extends CommonOptions<State, Stage> {
  /**
   * The http(s) address to open. That site must send the browser to `callbackUrl` with `token` as `state`.
   * `codeChallenge` is for PKCE, with the method S256.
   */
  url: (
    context: StepContext<State> & { token: string; callbackUrl: string; codeChallenge: string },
  ) => Awaitable<string | URL>;
  /** Gets the callback's query or posted form, and the verifier of the challenge that `url` was given. */
  callback: Work<
    WorkContext<State> & { params: Record<string, string>; callbackUrl: string; codeVerifier: string },
    Name,
    State
  >;
}

export type FormStep<State = Untyped, Name extends string = string, Stage extends string = string> = {
  kind: 'form';
  isReview?: true;
} & FormOptions<State, Name, Definition, { input: never; reject: typeof reject }, unknown, Stage> &
  LiveFunctions<WorkContext<State>>;

/** The stage of a step whose type names none. It fits any flow, and `defineFlow` checks it when it runs. */
// biome-ignore lint/suspicious/noExplicitAny: `string` would fit no flow that has stages, and `never` no step that has one
type AnyStage = any;

/** One step, which reads a `State`, may lead to the steps in `Name`, and belongs to a `Stage`. */
export type Step<State = Untyped, Name extends string = string, Stage extends string = AnyStage> =
  | FormStep<State, Name, Stage>
  | ({ kind: 'menu' } & MenuOptions<State, Name, Stage>)
  | ({ kind: 'progress' } & ProgressOptions<State, Name, Stage>)
  | ({ kind: 'external' } & ExternalOptions<State, Name, Stage>);

/** Any definition but a function, which `schema` takes for a maker of schemas. */
type FormDefinition = Exclude<Definition, (value: never) => unknown>;

/** Asks for input. `submit` runs only on input that the schema accepts, and gets its output. */
export const form = <
  State = Untyped,
  const Name extends string = never,
  const D extends FormDefinition = Record<never, never>,
  const Stage extends string = never,
  const Needs = Record<string, unknown>,
>(
  options: FormOptions<State, Name, D, { input: Output<D>; reject: StrictReject<Input<D>> }, Input<D>, Stage> &
    FormFunctions<WorkContext<State>, NoInfer<Input<D>>, NoInfer<Output<D>>, Needs>,
): Step<State, NoInfer<Name>, NoInfer<Stage>> => {
  // Once it is made, a step no longer knows the types of its own input.
  const step = { ...options, kind: 'form' } as FormStep<State, Name, Stage>;
  auditDefinition(step);
  return step;
};

/** Shows what was answered on the way here, each step with an Edit button, and asks for a confirmation. */
export const review = <State = Untyped, const Name extends string = never, const Stage extends string = never>(
  options: ReviewOptions<State, Name, Stage>,
): Step<State, NoInfer<Name>, NoInfer<Stage>> => ({ ...options, kind: 'form', isReview: true });

/** Offers a choice of steps. */
export const menu = <State = Untyped, const Name extends string = never, const Stage extends string = never>(
  options: MenuOptions<State, Name, Stage>,
): Step<State, NoInfer<Name>, NoInfer<Stage>> => ({
  ...options,
  kind: 'menu',
});

/** Runs a long task and shows how far it is. */
export const progress = <State = Untyped, const Name extends string = never, const Stage extends string = never>(
  options: ProgressOptions<State, Name, Stage>,
): Step<State, NoInfer<Name>, NoInfer<Stage>> => ({ ...options, kind: 'progress' });

/** Sends the person to another site, as OAuth does, and goes on when that site calls back. */
export const external = <State = Untyped, const Name extends string = never, const Stage extends string = never>(
  options: ExternalOptions<State, Name, Stage>,
): Step<State, NoInfer<Name>, NoInfer<Stage>> => ({ ...options, kind: 'external' });
