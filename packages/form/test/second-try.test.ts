// A default that the form adds to saved data may break a rule that only the server has.
import * as v from 'fieldwright';
import { fromJsonSchema } from 'fieldwright/json-schema';
import { serialize } from 'fieldwright/serialize';
import { describe, expect, test, vi } from 'vitest';
import { createFormStore } from '../src/store/form-store.js';
import { createInUse } from '../src/store/in-use.js';
import { ways } from './model.js';

const login = v.optional({ user: v.optional(String, { default: 'admin' }) });
const keys = {
  login,
  token: v.optional(String),
  name: v.optional(
    v.all(
      String,
      v.check((text) => text !== 'bad'),
    ),
  ),
};
const withRule = (test, options) => v.schema(keys, { rules: [v.rule(['login', 'token'], test, options)] });
const notBoth = ({ login, token }) => !(login && token);

function throwIfBoth(values) {
  if (!notBoth(values)) throw new v.Invalid('Choose one way to sign in');
}

const schema = withRule(notBoth);
const saved = { token: 't' };

describe.each(Object.keys(ways))('as %s, saved data comes back', (way) => {
  const dependent = { type: 'object', properties: { a: {}, b: {} }, required: ['a'], not: { required: ['a', 'b'] } };

  test.each([
    ['where a section of defaults breaks a rule across keys', schema, saved],
    ['where that rule has a message and a key', withRule(notBoth, { at: 'token', message: 'Not both' }), saved],
    ['where that rule throws', withRule(throwIfBoth), saved],
    [
      'where a function around the section refuses it',
      v.schema({ auth: v.all(keys, v.check(notBoth)) }),
      { auth: saved },
    ],
    [
      'where a default would have to be repeated',
      v.schema({
        pair: v.optional({
          first: v.optional(
            v.all(String, (text) => text),
            { default: 'x' },
          ),
          second: v.optional(String, { sameAs: 'first' }),
        }),
        name: v.optional(String),
      }),
      { name: 'a' },
    ],
    [
      'where a default brings a dependency into force',
      fromJsonSchema({
        type: 'object',
        properties: { a: { type: 'integer', default: 80 } },
        dependencies: { a: { properties: { d: dependent }, required: ['d'] } },
      }),
      { d: { a: 1, b: 2 } },
    ],
  ])('%s', async (_, schema, saved) => {
    expect(await (await ways[way](schema, saved)).submit()).toEqual({ value: saved });
  });

  test('with an edit elsewhere', async () => {
    const { store, submit } = await ways[way](schema, saved);
    store.change(store.root.children[2], { value: 'mine' });
    expect(await submit()).toEqual({ value: { token: 't', name: 'mine' } });
  });
});

describe('a form from descriptors', () => {
  function open(answer, initial = saved) {
    const onSubmit = vi.fn(answer);
    const store = createFormStore({
      fields: serialize(schema),
      initial,
      idPrefix: 'form',
      handlers: { current: { onSubmit } },
      load: async () => ({ default: createInUse }),
    });
    return { store, sent: () => onSubmit.mock.calls.map(([input]) => input) };
  }

  const withDefaults = { login: { user: 'admin' }, token: 't' };
  const refusal = () => ({ errors: schema.safeParse(withDefaults).errors });

  test.each([
    ['returned', (input) => schema.safeParse(input)],
    ['thrown', (input) => schema.parse(input)],
    ['in a response', (input) => (input.login ? Response.json(refusal(), { status: 422 }) : new Response())],
  ])('sends again without its defaults when the errors are %s', async (_, answer) => {
    const { store, sent } = open(answer);
    expect(await store.submit()).toBe(true);
    expect(sent()).toEqual([withDefaults, saved]);
    expect(store.status.errors).toEqual([]);
  });

  test.each([
    ['a text', { errors: { token: 'Wrong token' } }],
    ['a code of its own', [{ path: ['token'], code: 'invalid_auth', message: 'Wrong token' }]],
    ["a step's own refusal", { ...refusal(), isFromStep: true }],
  ])('sends once where the answer is %s, since something may have acted on the input', async (_, answer) => {
    const { store, sent } = open(() => answer);
    expect(await store.submit()).toBe(false);
    expect(sent()).toEqual([withDefaults]);
  });

  test('sends once where what was typed is refused', async () => {
    const { store, sent } = open((input) => schema.safeParse(input));
    const name = store.root.children[2];
    store.change(name, { value: 'bad' });
    expect(await store.submit()).toBe(false);
    expect([name.serverError.code, sent().length]).toEqual(['check', 1]);
  });

  test('sends once where nothing was saved', async () => {
    const { store, sent } = open((input) => schema.safeParse(input), null);
    store.change(store.root.children[1], { value: 't' });
    expect(await store.submit()).toBe(false);
    expect(sent()).toEqual([withDefaults]);
  });

  test('sends nothing that was typed while it waited', async () => {
    const { store, sent } = open(() => {
      store.change(store.root.children[2], { value: 'half a na' });
      return refusal();
    });
    expect(await store.submit()).toBe(false);
    expect(sent()).toEqual([withDefaults]);
  });

  test('tries twice at most, and then shows the errors of what is on show', async () => {
    const other = [{ code: 'required', path: ['login'], params: {}, message: 'is required' }];
    const { store, sent } = open((input) => (input.login ? refusal() : other));
    expect(await store.submit()).toBe(false);
    expect(sent()).toHaveLength(2);
    expect(store.status.errors.map(({ code }) => code)).toEqual(['rule']);
  });

  test('shows what the server says once the schema is content', async () => {
    const { store } = open((input) => (input.login ? refusal() : { errors: { base: 'No connection' } }));
    expect(await store.submit()).toBe(false);
    expect(store.status.errors.map(({ message }) => message)).toEqual(['No connection']);
  });

  test('logs a failure of the second try, and can be submitted again', async () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    const failure = new TypeError('Failed to fetch');
    const { store } = open((input) => (input.login ? refusal() : Promise.reject(failure)));
    expect(await store.submit()).toBe(false);
    expect([store.status.errors[0].code, store.status.isBusy]).toEqual(['submit_failed', false]);
    expect(log).toHaveBeenCalledExactlyOnceWith(failure);
    log.mockRestore();
  });
});
