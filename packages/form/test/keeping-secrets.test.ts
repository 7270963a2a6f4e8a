// The keeping law where a form does not hold all that was saved.
import * as v from 'fieldwright';
import { serialize } from 'fieldwright/serialize';
import { describe, expect, test } from 'vitest';
import { ways } from './model.js';

const secret = (definition, options) => v.optional(definition, { secret: true, ...options });
const login = { user: v.required(String), password: secret(String, { default: 'changeme' }) };

describe.each(Object.keys(ways))('as %s', (way) => {
  const submitted = async (schema, saved) => (await ways[way](schema, saved)).submit();

  test.each([
    ['a section that holds a secret with a default', { login: v.optional(login), name: String }, { name: 'a' }],
    [
      'a secret section with a default',
      { login: secret({ ...login, realm: v.optional(String, { default: 'a' }) }) },
      {},
    ],
    ['a tuple that holds one', { pair: v.optional(v.exactSequence([{ password: login.password }, String])) }, {}],
    ['an empty secret list that has a default', { keys: secret([String], { default: ['x'] }) }, { keys: [] }],
    [
      'a secret choice of null',
      { pin: v.required(v.oneOf(['1', null]), { secret: true, default: '1' }) },
      { pin: null },
    ],
    [
      'a secret tuple',
      { pair: secret(v.exactSequence([v.exactSequence([String, v.port()]), true])) },
      { pair: [['a', 1], true] },
    ],
    [
      'a secret that may be anything, and is null',
      { key: v.required(v.anything(), { secret: true, default: {} }) },
      { key: null },
    ],
    ['any object, beside a closed section', { a: v.any(Object, { n: String }) }, { a: { k: [] } }],
    ['any object in one of two sections', { a: v.any({ b: { n: String } }, { b: Object }) }, { a: { b: { k: [] } } }],
    [
      'a section whose default is filled with further defaults',
      {
        a: v.optional({
          on: v.required(Boolean),
          rows: v.optional(v.record(String, { n: v.optional(v.int(), { default: 1 }) }), { default: { k: {} } }),
        }),
      },
      {},
    ],
  ])('saved data comes back with %s', async (_, keys, saved) => {
    expect(await submitted(v.schema(keys), saved)).toEqual({ value: saved });
  });

  test('a secret that was saved empty counts in a rule across keys', async () => {
    const schema = v.schema(
      { token: String, password: secret(String) },
      { rules: [v.exactlyOne(['token', 'password'])] },
    );
    expect(await submitted(schema, { password: '' })).toEqual({ value: { password: '' } });
  });

  test('a saved section still gets the default of its secret', async () => {
    expect(await submitted(v.schema({ login }), { login: { user: 'a' } })).toEqual({
      value: { login: { user: 'a', password: 'changeme' } },
    });
  });

  describe("a field that waits for a secret's value", () => {
    const keys = {
      key: secret(String),
      region: v.required(String, { visible: { field: 'key', value: 'x' } }),
      zone: v.required(String, { visible: { field: 'region', operator: 'exists' } }),
    };

    test.each([[{ key: 'x', region: 'a', zone: 'b' }], [{ key: 'y' }]])('keeps %j, in a row too', async (saved) => {
      expect(await submitted(v.schema(keys), saved)).toEqual({ value: saved });
      expect(await submitted(v.schema({ rows: [keys] }), { rows: [saved] })).toEqual({ value: { rows: [saved] } });
    });
  });
});

test('a form from nothing can leave out a section that holds a secret with a default', async () => {
  const form = ways.descriptors(v.schema({ login: v.optional(login) }), undefined);
  expect(await form.submit()).toEqual({ value: {} });
});

test('a condition on a secret is followed while none is stored, or where it asks only whether there is one', () => {
  const compares = { field: 'key', value: 'x' };
  const exists = { field: 'key', operator: 'not_eq', value: '' };
  const schema = v.schema({
    key: secret(String),
    a: v.optional(String, { visible: compares }),
    b: v.optional(String, { visible: exists }),
  });
  const conditions = (suggested) => serialize(schema, { suggested }).map(({ visible }) => visible);
  expect(conditions({})).toEqual([undefined, compares, exists]);
  expect(conditions({ key: 'x' })).toEqual([undefined, undefined, exists]);
});

test('a secret list keeps its read-only values when its row is edited', async () => {
  const keys = secret([{ id: v.optional(String, { readOnly: true }) }]);
  const saved = { rows: [{ name: 'a', keys: [{ id: '1' }] }] };
  const form = await ways.entry(v.schema({ rows: [{ name: String, keys }] }), saved);
  form.store.change(form.store.root.children[0].children[0].children[0], { value: 'b' });
  expect(await form.submit()).toEqual({ value: { rows: [{ name: 'b', keys: [{ id: '1' }] }] } });
});
