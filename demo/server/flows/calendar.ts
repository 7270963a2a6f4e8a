import * as v from 'fieldwright';
import { createEntry, defineFlow, external, form, next, reject } from 'fieldwright/flow';

/** `tokenUrl` is this server's own address for the token endpoint, and never one that a request has named. */
export const calendarFlow = (tokenUrl: () => string) =>
  defineFlow<{ token: string }>()({
    handler: 'calendar',
    start: 'authorize',
    steps: {
      authorize: external({
        url({ token, callbackUrl }) {
          const query = new URLSearchParams({
            response_type: 'code',
            client_id: 'demo',
            redirect_uri: callbackUrl,
            state: token,
          });
          return new URL(`/oauth/authorize?${query}`, callbackUrl);
        },
        async callback({ params, callbackUrl, signal }) {
          const body = new URLSearchParams({
            grant_type: 'authorization_code',
            code: params.code ?? '',
            redirect_uri: callbackUrl,
          });
          const response = await fetch(tokenUrl(), { method: 'POST', body, signal });
          return response.ok
            ? next('calendars', { token: (await response.json()).access_token })
            : reject({ base: 'access_denied' });
        },
      }),
      calendars: form({
        schema: v.schema({
          calendars: v.required(v.all(v.multiSelect(['Home', 'Work', 'Holidays']), v.length({ min: 1 }))),
        }),
        lastStep: true,
        submit: ({ input, state }) => createEntry({ title: input.calendars.join(', '), data: { ...state, ...input } }),
      }),
    },
  });
