import * as v from 'fieldwright';
import {
  abort,
  createEntry,
  defineFlow,
  external,
  form,
  menu,
  next,
  type Outcome,
  progress,
  reject,
} from 'fieldwright/flow';
import { fromZod } from 'fieldwright/zod';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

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

const server = v.schema({
  host: v.required(String),
  tls: { certificate: String },
  users: [{ name: String }],
  link: v.union('type', [{ type: 'usb' }, { type: 'tcp', port: Number }]),
  labels: v.record(String, String),
  anything: v.anything(),
});

test("a form's own reject takes the keys of its fields, and no others", () => {
  form({
    schema: server,
    submit({ reject }) {
      reject({ base: 'a', host: 'a', tls: 'a', users: 'a' }, { name: 'value' });
      reject({ tls: { base: 'a', certificate: 'a' }, users: { base: 'a', 1: { name: 'a' } }, link: { port: 'a' } });
      reject({ labels: { any: 'a' }, anything: { at: { all: 'a' } } });
      reject([{ code: 'invalid', path: ['host'], params: {}, message: 'a' }]);
      // @ts-expect-error
      reject({ hots: 'a' });
      // @ts-expect-error
      reject({ host: 'a', tls: { certifcate: 'a' } });
      // @ts-expect-error
      reject({ users: { 0: { nmae: 'a' } } });
      // @ts-expect-error
      reject({ host: { inner: 'a' } });
      return reject({ host: 'a' });
    },
  });
  form({
    // @ts-expect-error
    submit: ({ reject }) => reject({ base: 'a', host: 'a' }),
  });
});

test('those keys are the ones that the form has, before any transform', () => {
  const event = fromZod(z.object({ when: z.date() }).transform(({ when }) => ({ time: when.getTime() })));
  form({
    schema: async () => event,
    async submit({ reject }) {
      // @ts-expect-error
      reject({ time: 'a' });
      // @ts-expect-error
      reject({ when: { getTime: 'a' } });
      return reject({ when: 'a' });
    },
  });
});

test('a recursive schema has keys at any depth', () => {
  type Tree = { name: string; kids: Tree[] };
  const tree: v.Schema<Tree, Tree> = v.schema({ name: v.required(String), kids: v.required([v.lazy(() => tree)]) });
  form({ schema: tree, submit: ({ reject }) => reject({ kids: { 0: { kids: { 1: { name: 'a' } } } } }) });
  // @ts-expect-error
  form({ schema: tree, submit: ({ reject }) => reject({ kids: { 0: { kids: { 1: { nmae: 'a' } } } } }) });
});

test("the imported reject takes any key, and offers the schema's", () => {
  /** Stands where an argument is wanted, and shows the type that an editor completes from. */
  const wanted = <T>(_look: (keys: T extends readonly unknown[] ? never : T) => void) => ({}) as T;
  type Named<T> = T extends unknown ? (string extends keyof T ? never : keyof T) : never;
  const errors: Record<string, string> = {};
  const shared = (): Outcome<never, unknown> => reject({ elsewhere: 'a' });
  form({ schema: account, submit: () => reject({ other: { key: 'a' } }) });
  form({ schema: account, submit: async ({ input }) => (input.port ? reject(errors) : shared()) });
  form({
    schema: account,
    submit: (_context) =>
      reject(wanted((keys) => expectTypeOf<Named<typeof keys>>().toEqualTypeOf<'host' | 'port' | 'base'>())),
  });
});
