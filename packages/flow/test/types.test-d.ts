import * as v from 'fieldwright';
import { abort, createEntry, defineFlow, external, form, menu, next, progress, reject } from 'fieldwright/flow';
import { expectTypeOf, test } from 'vitest';

const account = v.schema({ host: v.required(String), port: v.optional(v.coerce(v.int()), { default: 25 }) });

test('input and step names are inferred', () => {
  defineFlow({
    handler: 'mail',
    start: 'account',
    steps: {
      account: form({
        schema: account,
        async submit({ input }) {
          expectTypeOf(input).toEqualTypeOf<{ host: string; port: number }>();
          return input.port ? next('folder', { account: input, folders: ['a'] }) : reject({ base: 'invalid_auth' });
        },
      }),
      folder: form({
        schema: ({ state }) => v.schema({ folder: v.required(v.oneOf(state.folders)) }),
        submit: ({ input, state }) => createEntry({ title: input.folder, data: { ...state.account, ...input } }),
      }),
    },
  });
});

test('a misspelt step is an error', () => {
  defineFlow({
    handler: 'mail',
    // @ts-expect-error
    start: 'acount',
    steps: {
      account: form({ submit: () => next('account') }),
      // @ts-expect-error
      a: form({ submit: async () => next('acount') }),
      // @ts-expect-error
      b: menu({ options: ['account', 'acount'] }),
      // @ts-expect-error
      c: progress({ run: () => next('acount') }),
      // @ts-expect-error
      d: external({ url: () => '', callback: () => next('acount') }),
      e: menu({ options: { account: 'Account', a: 'A' } }),
    },
  });
});

test('a declared state types what steps read and write', () => {
  defineFlow<{ folders: string[]; count: number }>()({
    handler: 'mail',
    start: ({ state }) => (state.count ? next('pick') : abort('none')),
    steps: {
      pick: form({
        schema: ({ state }) => ({ folder: v.required(v.oneOf(state.folders)) }),
        submit({ input, state }) {
          expectTypeOf(input).toEqualTypeOf<{ folder: string }>();
          expectTypeOf(state.count).toEqualTypeOf<number>();
          return next('pick', { count: 1 });
        },
      }),
      // @ts-expect-error
      a: form({ submit: () => next('pick', { count: 'one' }) }),
      // @ts-expect-error
      b: progress({ run: async () => next('pick', { count: 1, cuont: 1 }) }),
      // @ts-expect-error
      c: form({ submit: () => next('pcik') }),
    },
  });
});
