import * as v from 'fieldwright';
import { deserialize, restoreSecrets, serialize, UNSUPPORTED } from 'fieldwright/serialize';
import { describe, expect, test } from 'vitest';
import { readDescriptors } from '../src/internal.js';

const text = { type: 'string' };
const tree = v.schema({ kids: [v.lazy(() => tree)] });

describe('carried whole', () => {
  test.each([
    [v.range({ min: 0, minIncluded: false }), { type: 'float', valueMin: 0, valueMinExcluded: true }],
    [v.all(v.port(), v.range({ min: 1024 })), { type: 'integer', valueMin: 1024, valueMax: 65535 }],
    [v.all(v.int(), v.clamp({ max: 5 })), { type: 'integer', valueMax: 5, clamp: true }],
    [v.match(/^a$/giu), { ...text, pattern: '^a$', patternFlags: 'iu' }],
    [v.hostname(), { ...text, format: 'hostname' }],
    [v.maybe(v.date()), { type: 'datetime', format: '%Y-%m-%d', allow_none: true }],
    [v.oneOf(new Map([[2, 'Two']])), { type: 'select', options: [[2, 'Two']] }],
    [
      v.any('a', 1, null),
      {
        type: 'select',
        options: [
          ['a', 'a'],
          [1, 1],
        ],
        allow_none: true,
      },
    ],
    [v.enumOf({ A: 'a' }, { by: 'name' }), { type: 'select', options: [['A', 'A']] }],
    [v.multiSelect({ a: 'A' }), { type: 'multi_select', options: { a: 'A' } }],
    [v.all([String], v.length({ max: 2 }), v.unique()), { type: 'list', item: text, lengthMax: 2, unique: true }],
    [v.exactSequence([String, 1]), { type: 'tuple', items: [text, { type: 'constant', value: 1 }] }],
    [v.record(String, String), { type: 'record', key: text, item: text }],
    [
      v.section({ a: String }, { collapsed: true }),
      { type: 'expandable', expanded: false, schema: [{ ...text, name: 'a', required: false }] },
    ],
    [v.length({ min: 1, message: 'Say something' }), { lengthMin: 1, messages: { length: 'Say something' } }],
    [
      v.union('k', [{ k: 'a' }]),
      {
        type: 'union',
        discriminator: 'k',
        branches: [
          { type: 'expandable', expanded: true, schema: [{ type: 'constant', value: 'a', name: 'k', required: true }] },
        ],
      },
    ],
  ])('%#', (definition, descriptor) => {
    expect(serialize({ x: definition }, { strict: true })).toStrictEqual([
      { ...descriptor, name: 'x', required: false },
    ]);
  });

  test('what holds between keys', () => {
    const visible = { field: 'a', operator: 'exists' };
    const schema = v.schema(
      { a: v.exclusive('g', String), b: v.inclusive('h', String), c: v.optional(String, { sameAs: 'a', visible }) },
      { rules: [v.atLeastOne(['a', 'b'])] },
    );
    expect(serialize(schema, { strict: true })).toMatchObject([
      { exclusive: 'g', atLeastOne: [['a', 'b']] },
      { inclusive: 'h' },
      { sameAs: 'a', visible },
    ]);
  });

  test('the order of keys that are numbers', () => {
    expect(
      serialize(
        v.dict([
          ['10', String],
          ['2', String],
        ]),
      ).map((field) => field.name),
    ).toEqual(['10', '2']);
  });

  test('recursion', () => {
    const client = deserialize(JSON.parse(JSON.stringify(serialize(tree, { strict: true }))));
    expect(client.safeParse({ kids: [{ kids: [{ kids: [1] }] }] }).errors).toMatchObject([
      { path: ['kids', 0, 'kids', 0, 'kids', 0] },
    ]);
  });

  test("the author's messages", () => {
    const client = deserialize(
      serialize({ a: v.required(v.port({ message: 'No port' })), b: v.required(String, { message: 'Name it' }) }),
    );
    expect(client.safeParse({ a: 0 }).errors.map((error) => error.message)).toEqual(['No port', 'Name it']);
  });
});

describe('left to the server', () => {
  const endless = () => ({ next: v.lazy(() => endless()) });
  test.each([
    ['a predicate', v.all(String, v.check(Boolean), v.length({ min: 2 })), { ...text, lengthMin: 2 }],
    ['what follows a function', v.all(String, (value) => `${value}!`, v.length({ min: 2 })), text],
    ['a conversion of text', v.all(String, v.coerce(Number), v.range({ min: 1 })), text],
    [
      'a transform after a check',
      v.all(String, v.length({ min: 2 }), v.strip()),
      { ...text, lengthMin: 2, strip: true, afterChecks: ['strip'] },
    ],
    ['a default that is no JSON', v.required(v.anything(), { default: new Date(0) }), {}],
  ])('%s', (_, definition, sure) => {
    const schema = { outer: { x: definition } };
    expect(serialize(schema)[0].schema).toEqual([{ ...sure, name: 'x', required: false, serverCheck: true }]);
    expect(() => serialize(schema, { strict: true })).toThrow(/^outer\.x: a descriptor cannot carry/);
  });

  test('rules across keys mark their fields', () => {
    const marks = (schema) => serialize(schema).map((field) => !!field.serverCheck);
    expect(marks(v.schema({ a: Number, b: Number }, { rules: [v.rule(['a', 'b'], Boolean, { at: 'b' })] }))).toEqual([
      false,
      true,
    ]);
    expect(marks(v.all({ a: Number, b: Number }, (both) => both))).toEqual([true, true]);
  });

  test('a lazy that never repeats', () => {
    expect(JSON.stringify(serialize(endless()))).toContain('"serverCheck":true');
  });
});

test('the custom serializer is asked first about each node, as written, at every depth', () => {
  const color = (value) => value;
  const row = { tint: v.required(v.maybe(color)) };
  const asked = [];
  const customSerializer = (node) => {
    asked.push(node);
    return node === color ? { type: 'color' } : UNSUPPORTED;
  };
  const [rows] = serialize(v.schema({ rows: [row], name: String }), { customSerializer, strict: true });
  expect(rows.item.schema).toEqual([{ type: 'color', allow_none: true, name: 'tint', required: true }]);
  expect([row, String].map((node) => asked.includes(node))).toEqual([true, true]);
});

test('suggested values reach into sections, and keep the description', () => {
  const schema = { a: v.optional(String, { description: { suffix: 's' } }), more: v.section({ b: Number }) };
  const [a, more] = serialize(schema, { suggested: { a: 'x', more: { b: 0 } } });
  expect([a.description, more.description, more.schema[0].description]).toEqual([
    { suffix: 's', suggested_value: 'x' },
    undefined,
    { suggested_value: 0 },
  ]);
});

describe('width', () => {
  test('goes into the descriptor, and changes no verdict', () => {
    const fields = serialize({
      host: v.required(String, { width: 2 / 3 }),
      tls: v.optional({ port: v.optional(Number, { width: 1 }) }, { width: 1 / 3 }),
      note: String,
    });
    expect([...fields, ...fields[1].schema].map(({ width }) => width)).toEqual([2 / 3, 1 / 3, undefined, 1]);
    expect(deserialize(fields).parse({ host: 'a' })).toEqual({ host: 'a' });
  });

  test.each([0, 2, '50%'])('of %j is reported and left out of a form', (width) => {
    const faults = [];
    const { root } = readDescriptors([{ name: 'a', width }], (path) => faults.push(path));
    expect(root.schema).toEqual([{ name: 'a' }]);
    expect(faults).toEqual([[0, 'width']]);
    expect(() => deserialize([{ name: 'a', width }])).toThrow(
      '[0].width: malformed descriptor: must be a number above 0',
    );
  });
});

test('an option that is spelt like a type does not make its branch a dict', () => {
  const definition = { shape: v.any(v.oneOf(['object', 'record']), { sides: Number }) };
  expect(serialize(definition, { strict: true })[0].type).toBe('union');
});

test('autofill hints', () => {
  const secret = v.optional(String, { secret: true });
  const fields = serialize({
    username: String,
    password: secret,
    token: secret,
    code: v.optional(String, { secret: true, autocomplete: 'one-time-code' }),
  });
  expect(fields.map((field) => field.autocomplete)).toEqual([
    'username',
    'current-password',
    'new-password',
    'one-time-code',
  ]);
});

describe('secrets', () => {
  const secret = v.required(String, { secret: true });
  const schema = v.schema({
    password: secret,
    confirm: v.remove(String, { sameAs: 'password' }),
    token: v.optional(String, { secret: true }),
    more: { key: secret },
    vault: v.optional({ pin: String }, { secret: true }),
    rows: [{ host: String, key: secret, other: v.optional(String, { secret: true }) }],
  });
  const stored = {
    password: 'hunter1',
    token: 'hunter2',
    more: { key: 'hunter3' },
    vault: { pin: 'hunter4' },
    rows: [
      { host: 'a', key: 'hunter5' },
      { host: 'b', key: 'hunter6' },
    ],
  };
  const fields = serialize(schema, { suggested: stored });
  const rows = fields.at(-1).description.suggested_value;

  test('only say that they are set', () => {
    expect(JSON.stringify(fields)).not.toContain('hunter');
    expect(fields.slice(0, 3)).toMatchObject(Array(3).fill({ secret: true, secretSet: true }));
  });

  test('stay out of defaults and written suggestions, at any depth', () => {
    const defaults = serialize({
      a: v.required(String, { secret: true, default: 'hunter1' }),
      b: v.optional(String, { secret: true, description: { suggested_value: 'hunter2' } }),
      c: v.optional([{ key: secret }], {
        default: [{ key: 'hunter3' }],
        description: { suggested_value: [{ key: 'hunter4' }] },
      }),
    });
    expect(JSON.stringify(defaults)).not.toContain('hunter');
    expect(deserialize(defaults).safeParse({}).success).toBe(true);
  });

  test('are kept when left out, and follow their row', () => {
    const input = { more: {}, vault: {}, rows: rows.toReversed() };
    expect(deserialize(fields).safeParse(input).success).toBe(true);
    expect(schema.parse(restoreSecrets(schema, input, stored))).toEqual({ ...stored, rows: stored.rows.toReversed() });
  });

  test('can be replaced and cleared', () => {
    expect(schema.parse(restoreSecrets(schema, { password: 'new', confirm: 'new', token: null }, stored))).toEqual({
      password: 'new',
    });
    expect(schema.safeParse(restoreSecrets(schema, { password: 'new' }, stored)).errors).toMatchObject([
      { code: 'same_as' },
    ]);
    expect(deserialize(fields).safeParse({ password: null, confirm: null }).errors).toMatchObject([
      { code: 'required' },
    ]);
  });

  test('cannot be moved to another key by a reference', () => {
    const moved = restoreSecrets(
      schema,
      { rows: [{ host: rows[0].key, key: { $secret: '["password"]' }, other: rows[0].key }] },
      stored,
    );
    expect(JSON.stringify(moved.rows)).not.toContain('hunter');
  });
});

test.each([
  ['nothing', 'malformed descriptor: must be an object'],
  [[{ type: 'string' }], '[0].name: malformed descriptor: must be a string'],
  [[{ name: 'a' }, { name: 'a' }], '[1].name: malformed descriptor: "a" stands twice'],
  [
    [{ name: 'a', type: 'expandable', schema: [{ name: 'b', valueMin: '1' }] }],
    '[0].schema[0].valueMin: malformed descriptor: must be a number',
  ],
  [[{ name: 'a', type: 'select', options: [{ label: 'x' }] }], '[0].options: malformed descriptor'],
  [[{ name: 'a', type: 'select' }], '[0].options: malformed descriptor: a select needs it'],
  [[{ name: 'a', type: 'list', item: { pattern: '(' } }], '[0].item.pattern: malformed descriptor'],
  [[{ name: 'a', type: 'ref', id: '9' }], '[0].id: malformed descriptor'],
  [[{ name: 'a', visible: null, sameAs: 'b' }], 'a: no key is named "b"'],
])('malformed descriptors name their path (%#)', (fields, message) => {
  expect(() => deserialize(fields)).toThrow(v.SchemaError);
  expect(() => deserialize(fields)).toThrow(message);
});
