import * as v from 'fieldwright';
import { createEntry, defineFlow, external, form, next, updateEntry } from 'fieldwright/flow';

export const login = { host: 'one.example', port: 1, password: 'first-secret' };

/** A wizard of three forms, and steps beside it that each change a part of its entry. */
export const serverFlow = ({ steps, dependsOn, ...definition } = {}) =>
  defineFlow({
    handler: 'server',
    start: 'login',
    entrySteps: ['login', 'timeout', 'password', 'rename', 'reauth'],
    summary: ({ data }) => ({ address: `${data.host}:${data.port}`, timeout: data.timeout }),
    steps: {
      login: form({
        schema: v.schema({
          host: v.required(String),
          port: v.required(v.port()),
          password: v.required(String, { secret: true, dependsOn }),
        }),
        submit: ({ input }) => next('folder', input),
      }),
      folder: form({
        schema: v.schema({
          folder: v.required(String),
          tags: [String],
          retry: v.section({ times: Number, pause: Number }),
        }),
        submit: ({ input }) => next('confirm', input),
      }),
      confirm: form({ submit: ({ state }) => createEntry({ title: state.host, data: state }) }),
      timeout: form({
        schema: v.schema({ timeout: v.required(Number), isVerbose: Boolean }),
        submit: ({ input }) => updateEntry({ data: input }),
      }),
      password: form({
        schema: v.schema({ password: v.required(String, { secret: true }) }),
        submit: ({ input }) => updateEntry({ data: input }),
      }),
      rename: form({
        schema: v.schema({ title: v.required(String) }),
        suggested: ({ entry }) => ({ title: entry.title }),
        submit: ({ input }) => updateEntry(input),
      }),
      reauth: external({
        url: ({ token }) => `https://idp.example/?state=${token}`,
        callback: ({ params }) => updateEntry({ data: { token: params.code } }),
      }),
      ...steps,
    },
    ...definition,
  });
