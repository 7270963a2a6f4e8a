import * as v from 'fieldwright';
import { createEntry, defineFlow, external, form, menu, next, progress, reject } from 'fieldwright/flow';

export const account = { host: 'mail.example', password: 'hunter2' };

/** A flow with each kind of step. A test hears of its work, and steers it, through the hooks. */
export const mailFlow = ({ submit, run, revert, ...definition } = {}) =>
  defineFlow({
    handler: 'mail',
    start: 'account',
    steps: {
      account: form({
        schema: v.schema({
          host: v.required(v.all(String, v.lower())),
          password: v.required(String, { secret: true }),
          token: v.optional(String, { secret: true }),
          tls: v.section({ port: v.port() }),
        }),
        async submit(context) {
          const outcome = await submit?.(context);
          if (outcome) return outcome;
          const { input } = context;
          if (input.password === 'hunter-wrong') return reject({ password: 'invalid_auth', tls: { port: 'closed' } });
          return next('folder', { account: input, folders: ['Inbox', 'Sent'] });
        },
      }),
      folder: form({
        schema: ({ state }) => v.schema({ folder: v.required(v.oneOf(state.folders)), note: String }),
        placeholders: ({ state }) => ({ host: state.account.host }),
        submit: ({ input }) => next('choose', input),
      }),
      choose: menu({ options: ['save', 'send', 'login'] }),
      send: progress({ run: async (context) => (await run?.(context)) ?? next('save'), revert }),
      login: external({
        url: ({ token, callbackUrl }) =>
          `https://idp.example/authorize?${new URLSearchParams({ state: token, redirect_uri: callbackUrl })}`,
        callback: ({ params }) => (params.code ? next('save', { code: params.code }) : reject({ base: 'denied' })),
      }),
      save: form({
        back: false,
        lastStep: true,
        submit: ({ state }) =>
          createEntry({
            title: state.account.host,
            uniqueId: state.account.host,
            data: { ...state.account, folder: state.folder },
          }),
      }),
    },
    ...definition,
  });

/** Starts the flow and answers as many steps as there are answers. */
export async function walk(flows, answers, options) {
  let result = await flows.start('mail', options);
  for (const answer of answers) result = await flows.submit(result.flow_id, answer, { revision: result.revision });
  return result;
}

export const toMenu = [account, { folder: 'Sent' }];
export const toTask = [...toMenu, { next_step_id: 'send' }];
export const toSave = [...toMenu, { next_step_id: 'save' }];
export const toEnd = [...toSave, {}];
