import * as v from 'fieldwright';
import { createEntry, defineFlow, form, menu, next, progress, reject } from 'fieldwright/flow';
import { SMTP_LOGIN } from '../smtp-server.js';
import { type Account, talkToServer } from './smtp-client.js';

interface State {
  account: Account;
  recipient: string;
}

const isRefusedLogin = (error: unknown) => (error as { code?: string }).code === 'EAUTH';

// The demo has no sign-in, so it must not become a way to reach other machines.
const thisMachine = v.match(/(localhost|127\.0\.0\.1)$/, {
  message: 'The demo reaches only this machine: use 127.0.0.1',
});

export const mailFlow = (smtpPort: number) =>
  defineFlow<State>()({
    handler: 'mail',
    start: 'account',
    steps: {
      account: form({
        schema: v.schema({
          host: v.required(v.all(String, v.strip(), v.lower(), thisMachine), { default: '127.0.0.1' }),
          port: v.required(v.port(), { default: smtpPort }),
          username: v.required(String),
          password: v.required(String, { secret: true }),
        }),
        placeholders: () => ({ demo_user: SMTP_LOGIN.username, demo_word: SMTP_LOGIN.password, port: `${smtpPort}` }),
        async submit({ input, signal }) {
          try {
            await talkToServer(input, signal);
          } catch (error) {
            return reject(isRefusedLogin(error) ? { password: 'invalid_auth' } : { base: 'cannot_connect' });
          }
          return next('choose', { account: input }, { uniqueId: `${input.username}@${input.host}:${input.port}` });
        },
      }),
      choose: menu({
        options: ['recipient', 'name'],
        placeholders: ({ state }) => ({ username: state.account.username }),
      }),
      recipient: form({
        schema: v.schema({ recipient: v.required(v.email(), { autocomplete: 'email' }) }),
        submit: ({ input }) => next('send', input),
      }),
      send: progress({
        placeholders: ({ state }) => ({ recipient: state.recipient }),
        run: ({ state, signal, report }) =>
          talkToServer(state.account, signal, state.recipient, report).then(
            () => next('name'),
            () => reject({ base: 'cannot_send' }),
          ),
      }),
      name: form({
        schema: v.schema({
          name: v.required(v.all(String, v.strip(), v.length({ min: 1, max: 60 })), { default: 'Outgoing mail' }),
        }),
        lastStep: true,
        submit: ({ input, state }) => createEntry({ title: input.name, data: { ...state.account, ...input } }),
      }),
    },
  });
