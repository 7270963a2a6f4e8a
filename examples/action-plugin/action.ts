import type * as v from 'fieldwright';
import { createEntry, defineFlow, type Flow, form, next, progress, reject } from 'fieldwright/flow';

/** What a plugin declares. The host turns it into a wizard. */
export interface Action<Parameters> {
  name: string;
  parameters: v.Schema<Parameters>;
  /** Why the action cannot run, by parameter; nothing where it can. */
  precondition(parameters: Parameters): Record<string, string> | undefined;
  run(parameters: Parameters, report: (fraction: number) => void, signal: AbortSignal): Promise<void>;
  revert(parameters: Parameters): Promise<void>;
}

export const flowOf = <Parameters>(action: Action<Parameters>): Flow =>
  defineFlow<{ parameters: Parameters }>()({
    handler: action.name,
    start: 'parameters',
    steps: {
      parameters: form({
        schema: action.parameters as v.Schema,
        submit({ input }) {
          const parameters = input as Parameters;
          const obstacles = action.precondition(parameters);
          return obstacles ? reject(obstacles) : next('work', { parameters });
        },
      }),
      work: progress({
        async run({ state, report, signal }) {
          await action.run(state.parameters, report, signal);
          return createEntry({ title: action.name, data: state });
        },
        revert: ({ state }) => action.revert(state.parameters),
      }),
    },
  });
