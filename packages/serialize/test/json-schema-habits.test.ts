// JSON Schema as people write it: other drafts, other dialects, and the keywords that only a form reads.
import { fromJsonSchema } from 'fieldwright/json-schema';
import { serialize } from 'fieldwright/serialize';
import { describe, expect, test } from 'vitest';

const draft = (name) => ({
  $schema:
    name.length > 2 ? `https://json-schema.org/draft/${name}/schema` : `http://json-schema.org/draft-${name}/schema#`,
});
const text = { type: 'string' };
const object = (properties, more) => ({ type: 'object', properties, ...more });
const fieldOf = (property, options) => serialize(fromJsonSchema(object({ a: property }), options))[0];

describe('verdicts', () => {
  const capped = { definitions: { text }, properties: { a: { $ref: '#/definitions/text', maxLength: 1 } } };

  test.each([
    ['a flag beside a bound', { ...draft('04'), minimum: 1, exclusiveMinimum: true }, [2], [1]],
    ['a bound of its own', { ...draft('06'), exclusiveMaximum: 1 }, [0], [1]],
    ['keywords beside a reference, in draft 6', { ...draft('06'), ...capped }, [{ a: 'xx' }], [{ a: 1 }]],
    ['keywords beside a reference, in 2019-09', { ...draft('2019-09'), ...capped }, [{ a: 'x' }], [{ a: 'xx' }]],
    [
      'a keyword of a later draft',
      { ...draft('07'), maxProperties: 1, dependentRequired: { a: ['b'] } },
      [{ a: 1 }],
      [{ a: 1, b: 1 }],
    ],
    ['a tuple of 2019-09', { ...draft('2019-09'), items: [text], additionalItems: false }, [['a']], [[1], ['a', 'b']]],
    ['a $schema with no version', { $schema: 'http://json-schema.org/schema#', ...text }, ['a'], [1]],
    [
      'required on a property',
      object({ a: { ...text, required: true }, b: { ...text, required: false } }),
      [{ a: '' }],
      [{}],
    ],
    ['a property named required', object({ required: { type: 'boolean' } }), [{}], [{ required: 1 }]],
    ['nullable', { ...text, nullable: true }, [null, 'a'], [1]],
    [
      'nullable beside a reference',
      { $defs: { text }, allOf: [{ $ref: '#/$defs/text' }], nullable: true },
      [null],
      [1],
    ],
    ['a bare map', { host: { ...text, required: true }, type: text }, [{ host: 'a' }], [{}, { host: 'a', type: 1 }]],
    ['a pattern that is no Unicode one', { ...text, pattern: '^[\\w\\_]+\\-\\d{2}$' }, ['a_-12'], ['a-1']],
    [
      'an id in an example or a default',
      { ...draft('04'), ...object({ a: { example: { id: 'x' } }, b: { default: { id: 'x' } }, id: text }) },
      [{ id: 'x' }],
      [{ id: 1 }],
    ],
  ])('%s', (_, document, valid, invalid) => {
    const schema = fromJsonSchema(document);
    expect([...valid, ...invalid].filter((value) => schema.safeParse(value).success)).toEqual(valid);
  });

  test('a reference leads into the documents that were given, and on from there', () => {
    const document = { $id: 'https://a.example/app/main.json', ...object({ port: { $ref: 'net.json#/$defs/port' } }) };
    const documents = {
      'https://a.example/app/net.json': { $defs: { port: { $ref: '../small.json' } } },
      'https://a.example/small.json': { type: 'integer', maximum: 9 },
    };
    const schema = fromJsonSchema(document, { documents });
    expect([9, 10].map((port) => schema.safeParse({ port }).success)).toEqual([true, false]);
    expect(serialize(schema)).toMatchObject([{ name: 'port', type: 'integer', valueMax: 9 }]);
    expect(() => fromJsonSchema(document)).toThrow(/net\.json/);
  });
});

describe('secrets', () => {
  test.each([
    { airbyte_secret: true },
    { airbyte_secret: 'true' },
    { writeOnly: true },
    { format: 'password' },
    { 'x-fieldwright': { secret: true } },
  ])('the stored value of %j does not go out, at any depth', (mark) => {
    const secret = { ...text, ...mark };
    const branches = ['a', 'b'].map((kind) => object({ kind: { const: kind }, [`${kind}_code`]: secret }));
    const schema = fromJsonSchema(
      object({ code: secret, login: { oneOf: branches }, rows: { type: 'array', items: object({ code: secret }) } }),
    );
    const suggested = { code: 'hunter1', login: { kind: 'b', b_code: 'hunter2' }, rows: [{ code: 'hunter3' }] };
    const fields = serialize(schema, { suggested });
    expect(fields[0]).toMatchObject({ secret: true, secretSet: true });
    expect(JSON.stringify(fields)).not.toContain('hunter');
  });
});

describe('annotations', () => {
  test.each([
    [
      { readOnly: true, deprecated: true },
      { readOnly: true, deprecated: true },
    ],
    [{ examples: ['db.example', 'other'] }, { placeholder: 'db.example' }],
    [{ examples: ['db.example'], placeholder: 'Yours' }, { placeholder: 'Yours' }],
    [{ units: 'ms' }, { unit: 'ms' }],
    [{ 'x-fieldwright': { width: 0.5 } }, { width: 0.5 }],
    [{ format: 'uri' }, { format: 'uri' }],
    [{ airbyte_hidden: true }, { hidden: true }],
    [
      { title: 'Theirs', 'x-fieldwright': { label: 'Ours', unit: 's' } },
      { label: 'Ours', unit: 's' },
    ],
  ])('%j', (keywords, expected) => {
    expect(fieldOf({ ...text, ...keywords })).toMatchObject(expected);
  });

  test('a hint gives a width, and one that is no fraction is refused by path', () => {
    expect(fieldOf(text, { hints: () => ({ width: 0.25 }) }).width).toBe(0.25);
    expect(() => fieldOf({ ...text, 'x-fieldwright': { width: 50 } })).toThrow('a: width must be a number above 0');
  });

  test('`order` sorts, and the rest follow as written', () => {
    const schema = fromJsonSchema(object({ d: text, b: { ...text, order: 1 }, c: text, a: { ...text, order: 0 } }));
    expect(serialize(schema).map(({ name }) => name)).toEqual(['a', 'b', 'd', 'c']);
  });

  test('hints get each property with its path, and change no verdict', () => {
    const hints = (node, path) => (node['x-masked'] ? { secret: true, label: path.join('.') } : undefined);
    const schema = fromJsonSchema(object({ db: object({ code: { ...text, 'x-masked': true }, host: text }) }), {
      hints,
    });
    const [code, host] = serialize(schema)[0].schema;
    expect([code.secret, code.label, host.secret]).toEqual([true, 'db.code', undefined]);
    expect(schema.parse({ db: { code: 'a' } })).toEqual({ db: { code: 'a' } });
  });

  test.each([
    [
      'See <a href="https://a.example/x?a=1&amp;b=2" target="_blank">the docs</a>.',
      'See [the docs](<https://a.example/x?a=1&b=2>).',
    ],
    ['<b>Bold</b>, <strong>too</strong> and <code>a_b</code>', '**Bold**, **too** and `a_b`'],
    ['Use <your name> or List<string>', 'Use <your name> or List<string>'],
    ['<a href="javascript:alert(1)">x</a>', '<a href="javascript:alert(1)">x</a>'],
    ['<img src=x onerror=alert(1)>', '<img src=x onerror=alert(1)>'],
  ])('the description %s', (description, help) => {
    expect(fieldOf({ ...text, description }).help).toBe(help);
  });
});
