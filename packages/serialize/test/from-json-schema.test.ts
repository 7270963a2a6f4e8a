import { SchemaError } from 'fieldwright';
import { fromJsonSchema } from 'fieldwright/json-schema';
import { deserialize, serialize } from 'fieldwright/serialize';
import { expect, test } from 'vitest';

const DRAFT_7 = 'http://json-schema.org/draft-07/schema#';
const DRAFT_2020 = 'https://json-schema.org/draft/2020-12/schema';
const text = { type: 'string' };
const object = (properties, more) => ({ type: 'object', properties, ...more });
const found = ({ errors = [] }) => errors.map(({ code, path }) => `${code} ${path.join('/')}`.trim());
const tree = {
  $defs: { node: object({ kids: { type: 'array', items: { $ref: '#/$defs/node' } } }) },
  $ref: '#/$defs/node',
};

test.each([
  [
    { type: 'integer', exclusiveMinimum: 0, maximum: 9, default: 1, title: 'T', description: 'D' },
    { type: 'integer', valueMin: 0, valueMinExcluded: true, valueMax: 9, default: 1, label: 'T', help: 'D' },
  ],
  [
    { type: ['string', 'null'], format: 'email', maxLength: 9 },
    { type: 'string', format: 'email', lengthMax: 9, allow_none: true },
  ],
  [
    { ...text, format: 'date-time' },
    { type: 'datetime', unchecked: true },
  ],
  [
    {
      oneOf: [
        { const: 1, title: 'One' },
        { const: 2, title: 'Two' },
      ],
    },
    {
      type: 'select',
      options: [
        [1, 'One'],
        [2, 'Two'],
      ],
    },
  ],
  [{ type: 'array', uniqueItems: true, items: { enum: ['a', 'b'] } }, { type: 'multi_select' }],
  [
    { type: 'array', prefixItems: [text], items: false, minItems: 1 },
    { type: 'tuple', items: [text] },
  ],
  [
    { type: 'object', additionalProperties: text },
    { type: 'record', item: text },
  ],
  [
    { allOf: [object({ a: text }), object({ b: text }, { required: ['a'] })] },
    { schema: [{ name: 'a', required: true }, { name: 'b' }] },
  ],
  [
    { oneOf: ['a', 'b'].map((kind) => object({ kind: { const: kind } }, { required: ['kind'] })) },
    { type: 'union', discriminator: 'kind' },
  ],
  [
    { ...text, writeOnly: true, default: 'x' },
    { secret: true, secretSet: true },
  ],
])('describes %j', (property, descriptor) => {
  expect(serialize(fromJsonSchema(object({ x: property })))).toMatchObject([descriptor]);
});

test.each([
  ['a pattern anywhere', object({ a: { ...text, pattern: 'b' } }), { a: 'abc' }, { a: 'c' }, ['match a']],
  [
    'recursion',
    tree,
    { kids: [{ kids: [] }] },
    { kids: [{ kids: [1, 2] }] },
    ['type kids/0/kids/0', 'type kids/0/kids/1'],
  ],
  ['keys of Object.prototype', { required: ['constructor'] }, { constructor: 1 }, {}, ['required constructor']],
  [
    'unknown keys beside bad ones',
    object({ 'a/b': text }, { additionalProperties: false }),
    {},
    { 'a/b': 1, 'c~': 1 },
    ['type a/b', 'extra_key c~'],
  ],
  ['dependentRequired', { dependentRequired: { a: ['b'] } }, { b: 1 }, { a: 1 }, ['required b']],
  ['multipleOf', { multipleOf: 0.1 }, 0.3, 0.35, ['invalid']],
  ['oneOf with two matches', { oneOf: [{ minimum: 1 }, { maximum: 5 }] }, 9, 3, ['invalid']],
  [
    "draft 7's references, which hide their siblings",
    {
      $schema: DRAFT_7,
      definitions: { text },
      items: { $ref: '#/definitions/text', maxLength: 1 },
      prefixItems: [false],
    },
    ['long'],
    [1],
    ['type 0'],
  ],
])('judges %s', (_, document, valid, invalid, errors) => {
  const schema = fromJsonSchema(document);
  expect([found(schema.safeParse(valid)), found(schema.safeParse(invalid))]).toEqual([[], errors]);
  expect(deserialize(serialize(schema)).safeParse(valid).success).toBe(true);
});

test.each([
  [
    'if and then',
    {
      if: { properties: { pet: { const: 'dog' } }, required: ['pet'] },
      // biome-ignore lint/suspicious/noThenProperty: it is a keyword of JSON Schema
      then: { properties: { breed: text }, required: ['breed'] },
    },
  ],
  [
    'dependencies',
    {
      dependencies: {
        pet: {
          oneOf: [
            { properties: { pet: { enum: ['cat'] } } },
            { properties: { pet: { enum: ['dog'] }, breed: text }, required: ['breed'] },
          ],
        },
      },
    },
  ],
])('%s make a conditional field', (_, conditional) => {
  const schema = fromJsonSchema(object({ pet: { enum: ['cat', 'dog'] } }, conditional));
  for (const each of [schema, deserialize(serialize(schema))]) {
    expect([{}, { pet: 'cat' }, { pet: 'dog' }].map((input) => found(each.safeParse(input)))).toEqual([
      [],
      [],
      ['required breed'],
    ]);
  }
});

test('fills in valid defaults, changes no input, and leaves the document alone', () => {
  const document = object({
    a: { default: [] },
    b: { ...text, default: 1 },
    rows: { items: object({ c: { default: 2 } }) },
  });
  const [input, before] = [{ rows: [{}] }, structuredClone(document)];
  expect(fromJsonSchema(document).parse(input)).toEqual({ a: [], rows: [{ c: 2 }] });
  expect([input, Reflect.ownKeys(document)]).toEqual([{ rows: [{}] }, Reflect.ownKeys(before)]);
});

test('formats refuse, unless the document is of 2020-12 and no one asks', () => {
  const accepts = (more, options) =>
    fromJsonSchema({ ...text, format: 'email', ...more }, options).safeParse('x').success;
  expect([
    accepts(),
    accepts({ $schema: DRAFT_7 }),
    accepts({ $schema: DRAFT_2020 }),
    accepts({ $schema: DRAFT_2020 }, { assertFormats: true }),
  ]).toEqual([false, false, true, false]);
});

test.each([
  [
    object({ a: { $ref: 'https://example.invalid/a.json' } }),
    'properties.a.$ref: JSON Schema: $ref "https://example.invalid/a.json" is not in this document',
  ],
  [{ allOf: [{ $dynamicRef: '#a' }] }, 'allOf[0].$dynamicRef: JSON Schema: $dynamicRef cannot be enforced'],
  [{ $schema: 'http://json-schema.org/draft-03/schema#' }, '$schema must name draft 4, 6, 7, 2019-09 or 2020-12'],
  [{ items: { exclusiveMinimum: true } }, 'items.exclusiveMinimum: JSON Schema: exclusiveMinimum must be a number'],
  [{ pattern: '(' }, 'pattern must be a regular expression'],
  [{ anyOf: [{ $ref: '#' }] }, '$ref loops'],
  [object({ a: 'string' }), 'properties.a: JSON Schema: must be an object or a boolean'],
  ['{}', 'must be an object or a boolean'],
])('refuses %j by keyword and path', (document, message) => {
  expect(() => fromJsonSchema(document)).toThrow(SchemaError);
  expect(() => fromJsonSchema(document)).toThrow(message);
});

test('hostile input gives errors', () => {
  expect(fromJsonSchema({ format: 'url' }).safeParse(`http://${'a'.repeat(99)}!`).success).toBe(true);
  const cycle = { kids: [] };
  cycle.kids.push(cycle);
  expect(found(fromJsonSchema(tree).safeParse(cycle))).toEqual(['depth']);
  expect(found(fromJsonSchema(tree).safeParse({ kids: [new Date()] }))).toEqual(['type kids/0']);
  expect(fromJsonSchema(tree).safeParse({ kids: Array(1e6).fill(1) }).errors).toHaveLength(1000);
  expect(found(fromJsonSchema({ uniqueItems: true }).safeParse([...Array(1e5).keys()]))).toEqual(['too_large']);
  expect(found(fromJsonSchema({ additionalProperties: true }).safeParse({ '\ud800': 1 }))).toEqual(['key']);
});
