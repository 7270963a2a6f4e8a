// Documents of a few kilobytes whose work would double with each level. Unbounded, none of these tests would end.
import { SchemaError } from 'fieldwright';
import { fromJsonSchema } from 'fieldwright/json-schema';
import { deserialize, serialize } from 'fieldwright/serialize';
import { expect, test } from 'vitest';

const text = { type: 'string' };
const object = (properties, more) => ({ type: 'object', properties, ...more });
const times = (length, make) => Array.from({ length }, (_, index) => make(index));

/** Each level is made of references to the next. */
function chain(levels, levelOf, last = text) {
  const ref = (index) => ({ $ref: `#/$defs/level${index}` });
  const all = [...times(levels, (index) => levelOf(ref(index + 1), index)), last];
  return object({ x: ref(0) }, { $defs: Object.fromEntries(all.map((level, index) => [`level${index}`, level])) });
}

const choices = (count) => ({
  type: 'object',
  allOf: times(count, (index) => ({
    oneOf: [`a${index}`, `b${index}`].map((name) => ({ properties: { [name]: text }, required: [name] })),
  })),
});

test.each([
  ['properties', (next) => object({ a: next, b: next }), { a: { b: {} } }],
  ['properties with defaults', (next) => object({ a: next, b: next }, { default: {} }), { a: {} }],
  ['items', (next) => ({ type: 'array', items: [next, next] }), [[], []]],
  ['allOf', (next) => ({ allOf: [next, next] }), 'a'],
  ['anyOf', (next) => ({ anyOf: [next, next] }), 'a'],
])('what %s share is converted, described and judged once', (_, levelOf, valid) => {
  const schema = fromJsonSchema(chain(30, levelOf));
  expect([valid, 1].map((x) => schema.safeParse({ x }).success)).toEqual([true, false]);
  const fields = serialize(schema);
  expect(JSON.stringify(fields).length).toBeLessThan(100_000);
  expect(deserialize(fields).safeParse({ x: valid }).success).toBe(true);
});

test('choices beside each other are not multiplied out', () => {
  const schema = fromJsonSchema(choices(24));
  const valid = Object.fromEntries(times(24, (index) => [`a${index}`, 'x']));
  expect([valid, { ...valid, b23: 'x' }].map((value) => schema.safeParse(value).success)).toEqual([true, false]);
});

test.each([
  ['choices beside each other', choices(240)],
  [
    'choices inside each other',
    chain(240, (next, size) => ({
      oneOf: [
        { ...next, minLength: size },
        { ...next, maxLength: size },
      ],
    })),
  ],
])('too many %s are refused', (_, document) => {
  expect(() => fromJsonSchema(document)).toThrow(SchemaError);
  expect(() => fromJsonSchema(document)).toThrow('combine in too many ways');
});

test('a verdict that cannot be shared is refused past its budget', () => {
  const schema = fromJsonSchema(
    chain(30, (next) => ({ allOf: [next, next], unevaluatedProperties: false }), { type: 'object' }),
  );
  expect(schema.safeParse({ x: {} }).errors).toMatchObject([
    { code: 'too_large', message: 'takes too many steps to check' },
  ]);
});
