import * as v from 'fieldwright';
import { createEntry, defineFlow, external, form, next, reject, updateEntry } from 'fieldwright/flow';
import { type Login, oauthClient } from './oauth-client.js';

const denied = reject({ base: 'access_denied' });

/** `tokenUrl` is this server's own address for the token endpoint, and never one that a request has named. */
export function calendarFlow(tokenUrl: () => string) {
  const { authorizationUrl, logIn } = oauthClient(tokenUrl);
  return defineFlow<Login>()({
    handler: 'calendar',
    start: 'authorize',
    entrySteps: ['renew'],
    summary: ({ data }) => ({ signed_in_at: data.signedInAt }),
    steps: {
      authorize: external({
        url: authorizationUrl,
        async callback(context) {
          const login = await logIn(context);
          return login ? next('calendars', login) : denied;
        },
      }),
      calendars: form({
        schema: v.schema({
          calendars: v.required(v.all(v.multiSelect(['Home', 'Work', 'Holidays']), v.length({ min: 1 }))),
        }),
        lastStep: true,
        submit: ({ input, state }) => createEntry({ title: input.calendars.join(', '), data: { ...state, ...input } }),
      }),
      renew: external({
        url: authorizationUrl,
        placeholders: ({ entry }) => ({ name: `${entry?.title}` }),
        async callback(context) {
          const login = await logIn(context);
          return login ? updateEntry({ data: login }) : denied;
        },
      }),
    },
  });
}
