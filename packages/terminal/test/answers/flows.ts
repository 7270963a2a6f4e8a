import * as v from 'fieldwright';
import {
  abort,
  createEntry,
  createFlowManager,
  defineFlow,
  external,
  type Flow,
  form,
  memoryStore,
  menu,
  next,
  progress,
  reject,
  review,
  updateEntry,
} from 'fieldwright/flow';

export const PASSWORD = 'correct horse';

export const mail = defineFlow({
  handler: 'mail',
  start: 'account',
  entrySteps: ['timeout'],
  steps: {
    account: form({
      schema: v.schema({
        host: v.required(String),
        port: v.required(v.port(), { default: 25 }),
        password: v.required(String, { secret: true }),
      }),
      submit({ input }) {
        if (input.host === 'taken') return abort('already_configured');
        if (input.host === 'echo') return reject({ base: `The login with ${input.password} failed\x1b[2J` });
        return input.password === PASSWORD ? next('choose', { account: input }) : reject({ password: 'invalid_auth' });
      },
    }),
    choose: menu({ options: ['recipient', 'sign_in', 'name'] }),
    recipient: form({
      schema: v.schema({ address: v.required(v.email()), more: v.required(Boolean, { default: false }) }),
      submit: ({ input, state }) =>
        next(input.more ? 'recipient' : 'send', { recipients: [...(state.recipients ?? []), input.address] }),
    }),
    send: progress({
      async run({ state, signal }) {
        if (state.account.host === 'slow') await new Promise((done) => signal.addEventListener('abort', done));
        return state.account.host === 'full' ? reject({ base: 'cannot_send' }) : next('check');
      },
    }),
    check: review({ submit: () => next('name') }),
    sign_in: external({
      url: ({ token, callbackUrl }) => `https://login.example/?state=${token}&back=${callbackUrl}`,
      callback: ({ params }) => (params.code ? next('name', { code: params.code }) : reject({ base: 'denied' })),
    }),
    name: form({
      schema: v.schema({ title: v.required(String, { default: 'Mail' }) }),
      lastStep: true,
      submit: ({ input, state: { account, ...rest } }) => createEntry({ ...input, data: { ...account, ...rest } }),
    }),
    timeout: form({
      schema: v.schema({ timeout: v.required(v.int()) }),
      submit: ({ input }) => updateEntry({ data: input }),
    }),
  },
});

/** A flow of one form, which saves its input. */
export const single = (schema: v.Schema, more: object = {}) =>
  defineFlow({
    handler: 'single',
    start: 'only',
    steps: {
      only: form({ schema, ...more, submit: ({ input }) => createEntry({ title: 'One', data: input as object }) }),
    },
  });

export const managerOf = (...flows: Flow[]) =>
  createFlowManager({ flows, store: memoryStore(), callbackUrl: 'https://app.example/callback' });
