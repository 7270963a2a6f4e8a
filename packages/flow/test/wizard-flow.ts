import * as v from 'fieldwright';
import { createEntry, createFlowManager, defineFlow, form, memoryStore, menu, next, review } from 'fieldwright/flow';
import { flowApi } from 'fieldwright/flow/http';

export const server = { host: 'db.example', port: 5432, password: 'hunter2' };
export const plan = { every: 'd', folders: ['/etc', '/home'], limits: { size: 1500 } };

/** By way of a tunnel, which is the longest path. */
export const toReview = [server, { next_step_id: 'tunnel' }, { gateway: 'gate.example' }, plan];

export const strings = {
  stage: { connect: 'Connection' },
  step: {
    server: { title: 'Your server', data: { host: 'Address' } },
    route: { menu_options: { tunnel: 'Through a tunnel', plan: 'Directly' } },
  },
};

/** A flow with stages, a branch that skips one, and a review. `changes` adds to the options of its steps. */
export const backupFlow = (changes = {}) =>
  defineFlow({
    handler: 'backup',
    stages: ['connect', 'network', 'plan', 'review'],
    start: 'server',
    steps: {
      server: form({
        stage: 'connect',
        schema: v.schema({
          host: v.required(String),
          port: v.optional(v.port()),
          password: v.required(String, { secret: true }),
        }),
        submit: ({ input, reject }) =>
          input.host === 'down.example' ? reject({ host: 'unreachable' }) : next('route', input),
        ...changes.server,
      }),
      route: menu({ options: ['tunnel', 'plan'] }),
      tunnel: form({
        stage: 'network',
        schema: v.schema({ gateway: v.required(String), key: v.optional(String, { secret: true }) }),
        submit: ({ input }) => next('plan', input),
      }),
      plan: form({
        stage: 'plan',
        schema: v.schema({
          every: v.required(v.oneOf({ d: 'Every day', w: 'Every week' })),
          folders: v.optional([String]),
          compress: v.optional(Boolean),
          limits: v.section({ size: v.optional(Number, { unit: 'MB' }) }),
        }),
        submit: ({ input }) => next('check', input),
        ...changes.plan,
      }),
      check: review({
        stage: 'review',
        lastStep: true,
        submit: ({ state }) => createEntry({ title: state.host, data: state }),
      }),
    },
  });

/** Serves a flow, and starts it with as many steps answered as there are answers. */
export async function serveFlow(flow, answers = []) {
  const store = memoryStore();
  const manager = createFlowManager({ flows: [flow], store });
  await manager.close();
  const flows = manager.forUser('a');
  let result = await flows.start(flow.handler);
  for (const answer of answers) result = await flows.submit(result.flow_id, answer);
  const id = result.flow_id;
  const stored = async () => (await store.get(id)).body;
  return { id, flows, result, stored, backend: flowApi(manager, { authenticate: () => 'a' }).fetch };
}
