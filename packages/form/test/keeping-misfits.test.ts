// A valid value need not fit the control that is drawn for it.
import { fromJsonSchema } from 'fieldwright/json-schema';
import { describe, expect, test } from 'vitest';
import { closed, list, object, secret, text } from './documents.js';
import { ways } from './model.js';

/** With no `type`, a value of any other type is valid too. */
const untyped = { properties: { n: text }, required: ['n'] };
const anyOf = (...branches) => ({ anyOf: branches });
const textMap = { type: 'object', additionalProperties: text };

describe.each(Object.keys(ways))('as %s, saved data comes back', (way) => {
  async function expectKept(document, saved) {
    const form = await ways[way](fromJsonSchema(document), saved);
    expect(await form.submit()).toEqual({ value: saved });
  }

  describe.each([
    ['a section', untyped],
    ['a list', { items: text, minItems: 1 }],
    ['a tuple', { prefixItems: [text], minItems: 2 }],
    ['alternatives', anyOf(untyped, { type: 'integer' })],
  ])('where keywords only imply %s', (_, a) => {
    const others = [null, '', 'x', false, 1.5, a.properties || a.anyOf ? [{ k: 1 }] : { k: [] }];
    test.each(others.map((value) => [value]))('and the value is %j', (value) =>
      expectKept(object({ a }), { a: value }),
    );
  });

  test.each([
    ['a row of an open tuple', { type: 'array', prefixItems: [text, { minLength: 1 }], items: text }, ['x', []]],
    ['a field of one branch, beside any JSON', anyOf({}, closed), { n: [], k: null }],
    ['a stranger deep in one branch, beside any JSON', anyOf({}, object({ b: closed })), { b: { k: false } }],
    [
      'a stranger in one branch, beside an implied text',
      anyOf({ minLength: 1 }, object({ b: closed })),
      { b: { k: 1 } },
    ],
    ['a list in a map of texts, beside an open section', anyOf(textMap, object({ n: text })), { k: [] }],
    [
      'a list deep in one branch, beside an open section',
      anyOf(object({ c: text }), object({ b: textMap })),
      { b: { k: [] } },
    ],
    [
      'a list that is longer than its tuple, beside a list of switches',
      anyOf(list({ type: 'boolean' }), { type: 'array', prefixItems: [{}] }),
      ['y', 1],
    ],
  ])('with %s', (_, a, value) => expectKept(object({ a }), { a: value }));

  test('with null in a section that has a default', () =>
    expectKept(object({ a: object({ c: untyped }, { default: { c: { n: 'x' } } }) }), { a: { c: null } }));

  test('with a branch whose field holds another type', () => {
    const offered = object({ e: { default: 'y' } }, { required: ['e'] });
    return expectKept({ oneOf: [offered, object({ d: { minLength: 1 } })] }, { d: [] });
  });

  test('without a tuple that its defaults do not fill', () =>
    expectKept(object({ a: { type: 'array', prefixItems: [closed, { default: 'x' }], minItems: 2 } }), {}));

  test("without a section that holds only the root's secret default", async () => {
    const document = object({
      b: object({ root: { $ref: '#' }, n: text }, { required: ['n'] }),
      t: { ...secret, default: 'x' },
    });
    const form = await ways[way](fromJsonSchema(document), {});
    expect(await form.submit()).toEqual({ value: { t: 'x' } });
  });
});

test('an entry still sends no list to a form whose field is surely a text', async () => {
  const { step } = await ways.entry(fromJsonSchema(object({ a: text })), { a: [{ token: 'private' }] });
  expect(JSON.stringify(step)).not.toContain('private');
});
