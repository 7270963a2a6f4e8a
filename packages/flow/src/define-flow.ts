import { SchemaError } from '../../core/src/index.js';
import { isTimeout, TIMEOUT_RULE } from './engine/time-limits.js';
import type { Entry, Step, StepContext, Untyped, Work, WorkContext } from './steps.js';

type SummaryTexts = Record<string, string | number | boolean | null | undefined>;

export interface FlowDefinition<State = Untyped, Name extends string = string, Stage extends string = string> {
  handler: string;
  /** The version of the entries' data. Raising it also ends the flows that are open. The default is 1. */
  version?: number;
  /** The first step, or a function that picks it from the initial data or the entry. */
  start: NoInfer<Name> | Work<WorkContext<State>, NoInfer<Name>, State>;
  /** The parts of the wizard, in order, for its step indicator. Each step names its own as `stage`. */
  stages?: readonly Stage[];
  steps: Record<Name, Step<State, NoInfer<Name>, NoInfer<Stage>>>;
  /** The steps at which an existing entry may be opened, to change a part of it. */
  entrySteps?: readonly NoInfer<Name>[];
  /** The texts that a list of entries may show. They go to the browser. */
  summary?: (entry: Entry) => SummaryTexts | Promise<SummaryTexts>;
  /** Gives the data of an entry of any earlier version in today's form. If it throws, the entry stays as it is. */
  migrate?: (entry: Entry) => object | Promise<object>;
  /** Runs when a flow is `cancelled`, has `expired` or `timed_out`, or is aborted by the manager. After a crash it may run twice. */
  cleanup?: (context: StepContext<Partial<State>> & { reason: string }) => unknown;
}

/** A flow, ready for `createFlowManager`. */
export interface Flow extends FlowDefinition {
  version: number;
}

function checked(definition: FlowDefinition): Flow {
  const { handler, version = 1, start, steps, stages } = definition;
  const demand = (holds: unknown, message: string, ...path: string[]) => {
    if (!holds) throw new SchemaError(message, [handler, ...path]);
  };
  demand(typeof handler === 'string' && handler, 'a flow needs a handler');
  demand(Number.isInteger(version) && version > 0, 'must be a positive integer', 'version');
  demand(typeof start === 'function' || Object.hasOwn(steps, start), `there is no step "${start}"`, 'start');
  const { entrySteps = [], summary } = definition;
  demand(Array.isArray(entrySteps), 'must be a list of step names', 'entrySteps');
  for (const name of entrySteps) demand(Object.hasOwn(steps, name), `there is no step "${name}"`, 'entrySteps');
  demand(summary === undefined || typeof summary === 'function', 'must be a function', 'summary');
  if (stages !== undefined) {
    const areNames =
      Array.isArray(stages) && stages.length && stages.every((stage) => stage && typeof stage === 'string');
    demand(areNames, 'must be a list of one or more names', 'stages');
    for (const [at, stage] of stages.entries())
      demand(stages.indexOf(stage) === at, `"${stage}" stands twice`, 'stages');
  }
  for (const [name, step] of Object.entries(steps)) {
    demand(step?.kind, 'must be made by form(), menu(), progress() or external()', 'steps', name);
    demand(
      step.stage === undefined || stages?.includes(step.stage),
      `there is no stage "${step.stage}" in \`stages\``,
      'steps',
      name,
    );
    demand(isTimeout(step.timeoutMs), TIMEOUT_RULE, 'steps', name, 'timeoutMs');
    if (step.kind !== 'menu' || typeof step.options === 'function') continue;
    for (const option of Array.isArray(step.options) ? step.options : Object.keys(step.options)) {
      demand(Object.hasOwn(steps, option), `there is no step "${option}"`, 'steps', name);
    }
  }
  return { ...definition, version };
}

/**
 * Defines a flow. Step names and each step's `input` are typed by inference. To type `state` too, name its type:
 * `defineFlow<State>()({ ... })`.
 */
export function defineFlow<Name extends string, const Stage extends string = never>(
  definition: FlowDefinition<Untyped, Name, Stage>,
): Flow;
export function defineFlow<State extends object>(): <Name extends string, const Stage extends string = never>(
  definition: FlowDefinition<State, Name, Stage>,
) => Flow;
export function defineFlow(definition?: FlowDefinition): unknown {
  return definition ? checked(definition) : checked;
}
