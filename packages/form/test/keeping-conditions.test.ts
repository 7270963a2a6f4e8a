// A form must read a condition as the schema does, or leave it to the server.
import { fromJsonSchema } from 'fieldwright/json-schema';
import { describe, expect, test } from 'vitest';
import { anyObject, gives, isX, list, object, secret, text, when } from './documents.js';
import { ways } from './model.js';

const asks = (a) => ({ properties: { a }, required: ['a'] });
/** `d` is a number where `a` passes the test, and else a text. */
const deciding = (a, test) => object({ a, d: {} }, when(asks(test), gives({ type: 'integer' }), gives(text)));
const needsD = { required: ['d'] };

describe.each(Object.keys(ways))('as %s, saved data comes back', (way) => {
  async function expectKept(document, saved) {
    const form = await ways[way](fromJsonSchema(document), saved);
    expect(await form.submit()).toEqual({ value: saved });
  }

  test.each([
    ['a key without a field', object({ n: text }), { required: ['unseen'] }, { n: 'x', unseen: 1 }],
    ['the number of keys', object({ n: text }), { minProperties: 2 }, { n: 'x', unseen: 1 }],
    ['a secret in a section', object({ a: secret }), isX, { a: 'x' }],
    ['whether a section has its secret', object({ n: secret }), { required: ['n'] }, { n: 'x' }],
    ['a key in a secret', { ...anyObject, writeOnly: true }, { required: ['n'] }, { n: 'x' }],
    ['a secret list', list(text, { writeOnly: true }), { contains: { const: 'x' } }, ['x']],
  ])('where a condition reads what the server keeps back: %s', (_, schema, test, a) =>
    expectKept(deciding(schema, test), { a, d: 1 }),
  );

  test('where a condition compares a whole object, of which the server keeps back a key', () =>
    expectKept(object({ a: object({ n: text }) }, when(asks({ const: { n: 'x' } }), needsD)), {
      a: { n: 'x', unseen: 1 },
    }));

  test('where a condition asks for a secret that was saved empty', () =>
    expectKept(object({ a: secret }, when({ not: { required: ['a'] } }, needsD)), { a: '' }));

  test.each([
    [{ contains: { const: 'x' } }, null],
    [{ items: { const: 'x' } }, 2],
    [{ minItems: 2 }, 'x'],
    [{ minLength: 2 }, []],
    [{ required: ['n'] }, false],
  ])('where %j passes %j, which is of another type', (test, a) => expectKept(deciding({}, test), { a, d: 1 }));

  test("where both sides of a condition's oneOf hold", () =>
    expectKept(deciding(text, { oneOf: [{ const: 'x' }, { minLength: 1 }] }), { a: 'x', d: 'y' }));

  test.each([
    ['of another kind', { oneOf: [object({ n: text }, { required: ['n'] })] }, {}],
    ['blank', { type: 'null' }, ''],
  ])('where a key is required with no definition in force, and is %s', (_, schema, d) =>
    expectKept(object({ a: text }, when(isX, gives(schema), needsD)), { a: 'y', d }),
  );

  test('where a closed object admits by a pattern a key that a condition names', () =>
    expectKept(object({}, { patternProperties: { '^d': {} }, additionalProperties: false, ...when(isX, needsD) }), {
      d: false,
    }));

  test('where only an `if` admits a key to a closed object', () =>
    expectKept(object({ n: text }, { unevaluatedProperties: false, if: gives(text) }), { d: 'y' }));

  describe('where a default', () => {
    const offered = { a: { ...text, default: 'x' } };
    const closedOff = { unevaluatedProperties: false };

    test('would hide a key of a closed object', () =>
      expectKept(object(offered, { ...closedOff, ...when({ required: ['a'] }, {}, gives(text)) }), { d: 'y' }));

    test('would bring such an object into force', () => {
      const d = object({ a: text }, { ...closedOff, ...when(isX, gives(text)) });
      return expectKept(object(offered, when(isX, gives(d))), { d: { d: 'y' } });
    });

    test('would forbid a key that has no field', () =>
      expectKept(object(offered, when(isX, gives(false))), { d: 'y' }));

    test('is in a section, and would forbid such a key', () =>
      expectKept(object({ a: object(offered) }, when(asks(isX), gives(false))), { d: 'y' }));

    test('would break a rule of a row', () => {
      const row = object({ long: { default: 1 } }, { propertyNames: { maxLength: 1 } });
      return expectKept(object({ n: text }, { additionalProperties: row }), { k: {} });
    });

    test('would bring a rule to a case that only the server checks', () =>
      expectKept(object({ ...offered, d: {} }, when(isX, gives({ contains: {} }))), { d: [] }));
  });
});
