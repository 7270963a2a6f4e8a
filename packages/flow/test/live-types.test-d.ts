import * as v from 'fieldwright';
import { defineFlow, form, next } from 'fieldwright/flow';
import { expectTypeOf, test } from 'vitest';

const schema = v.schema({
  host: v.required(String, { check: 'known' }),
  port: v.optional(v.coerce(v.int()), { default: 25 }),
  folder: v.optional(String, { source: 'folders', dependsOn: ['host'] }),
});

test("a step's functions get its state, and an action the keys that it needs", () => {
  defineFlow<{ region: string }>()({
    handler: 'mail',
    start: 'account',
    steps: {
      account: form({
        schema,
        checks: {
          known: async ({ state, value, signal }) => {
            expectTypeOf(state).toEqualTypeOf<{ region: string }>();
            expectTypeOf(signal).toEqualTypeOf<AbortSignal>();
            return value === 'a' ? 'unknown_host' : undefined;
          },
        },
        sources: {
          folders: ({ state }) => new Map([[1, state.region]]),
          paged: {
            search: ({ query, cursor, state }) => ({ options: [[query, state.region]], cursor }),
            find: ({ values }) => values,
          },
        },
        actions: {
          some: {
            needs: ['host', 'port'],
            run: async ({ input, state, reject }) => {
              expectTypeOf(input).toEqualTypeOf<{ host: string; port: number }>();
              return input.port ? { message: state.region, values: { port: 1 } } : reject({ port: 'closed' });
            },
          },
          whole: {
            run({ input, reject }) {
              expectTypeOf(input).toEqualTypeOf<v.Output<typeof schema>>();
              // @ts-expect-error no such field
              return reject({ hots: 'unknown' });
            },
          },
          silent: { needs: [], run: async () => {} },
        },
        submit: ({ input }) => next('account', { region: input.host }),
      }),
    },
  });
});

test('an action needs only keys of the form', () => {
  form({
    schema,
    // @ts-expect-error no such field
    actions: { test: { needs: ['hots'], run: () => ({}) } },
    submit: () => next('account'),
  });
});

test('a check gives no boolean, which does not say which way it is meant', () => {
  // @ts-expect-error
  form({ schema, checks: { known: () => true }, submit: () => next('account') });
});

test('a searched source needs `find`, and an action fills only fields of the form', () => {
  // @ts-expect-error
  form({ schema, sources: { folders: { search: () => ({ options: [] }) } }, submit: () => next('account') });
  // @ts-expect-error
  form({ schema, actions: { guess: { run: () => ({ values: { host: 1 } }) } }, submit: () => next('account') });
});
