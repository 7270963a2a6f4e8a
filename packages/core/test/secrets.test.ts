import * as v from 'fieldwright';
import { fromJsonSchema, toJsonSchema } from 'fieldwright/json-schema';
import { serialize } from 'fieldwright/serialize';
import { expect, test } from 'vitest';

const secret = { secret: true };
const long = v.length({ min: 12 });
const quote = (value) => {
  throw new v.Invalid(`bad ${JSON.stringify(value)}`);
};

test.each([
  [
    'a group',
    { a: v.exclusive('g', String, secret), b: v.exclusive('g', String, secret) },
    { a: 'hunter1', b: 'hunter2' },
  ],
  [
    'a confirmation',
    { again: v.required(long, { sameAs: 'a' }), a: v.required(long, secret) },
    { a: 'hunter2', again: 'hunter2' },
  ],
  ['an escaped quotation', { a: v.required(quote, secret) }, { a: 'hunter"2' }],
  ['a row of a secret list', { a: v.required([{ key: quote }], secret) }, { a: [{ key: 'hunter2' }] }],
])('no error shows a secret through %s', (_, definition, input) => {
  const { errors } = v.schema(definition).safeParse(input);
  expect(JSON.stringify(errors) + v.formatErrors(errors, input)).not.toContain('hunter');
});

test("the author's fixed message stays, even where the secret is a word of it", () => {
  const schema = v.schema({ a: v.required(v.length({ min: 12, message: 'Use a longer password' }), secret) });
  expect(schema.safeParse({ a: 'password' }).errors).toMatchObject([
    { message: 'Use a longer password', params: { min: 12 } },
  ]);
});

const text = { type: 'string', writeOnly: true };
test.each([
  ['a replaced key', v.schema({ a: v.required(String, secret) }).extend({ a: long }), 'hunter2'],
  [
    'an extended section',
    v.schema({ a: v.required({ b: String }, secret) }).extend({ a: v.required({ c: String }) }),
    { b: 'hunter2' },
  ],
  [
    'a pattern key',
    v.schema({
      a: v.optional(
        v.maybe(
          v.dict([
            ['b', String],
            [String, String],
          ]),
        ),
        secret,
      ),
    }),
    { b: '', c: 'hunter2' },
  ],
  ['a nullable writeOnly', fromJsonSchema({ properties: { a: { anyOf: [text, { type: 'null' }] } } }), 'hunter2'],
  ['a list of writeOnly', fromJsonSchema({ properties: { a: { items: text } } }), ['hunter2']],
])('no descriptor shows a secret through %s', (_, schema, a) => {
  expect(JSON.stringify(serialize(schema, { suggested: { a } }))).not.toContain('hunter');
});

test('no JSON Schema shows a default inside a secret section', () => {
  expect(
    JSON.stringify(toJsonSchema({ a: v.optional({ b: v.optional(String, { default: 'hunter2' }) }, secret) })),
  ).not.toContain('hunter');
});
