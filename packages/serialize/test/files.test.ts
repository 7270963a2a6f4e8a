import * as v from 'fieldwright';
import { fromJsonSchema, fromStandard, toJsonSchema } from 'fieldwright/json-schema';
import { deserialize, restoreSecrets, serialize } from 'fieldwright/serialize';
import { fromZod } from 'fieldwright/zod';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';

const png = { name: 'a.png', type: 'image/png', data: 'AP8Q' };

test('a file keeps its limits and its message through descriptors, and its limits through JSON Schema', () => {
  const schema = v.schema({ logo: v.file({ accept: '.svg,image/png', maxSize: 2, message: 'Too much' }) });
  const described = { name: 'logo', type: 'file', accept: ['.svg', 'image/png'], maxSize: 2 };
  expect(serialize(schema, { strict: true })).toMatchObject([described]);
  expect(deserialize(serialize(schema)).safeParse({ logo: png }).errors).toMatchObject([{ message: 'Too much' }]);
  const json = toJsonSchema(schema);
  expect(json.properties.logo.properties.data).toEqual({ type: 'string', contentEncoding: 'base64', maxLength: 4 });
  expect(serialize(fromJsonSchema(json))).toMatchObject([described]);
});

test.each([
  ['v.file', v.schema({ key: v.required(v.file(), { secret: true }) }), png],
  ['z.file', fromZod(z.object({ key: z.file().meta({ secret: true }) })), png],
  [
    'data-url',
    fromJsonSchema({ properties: { key: { type: 'string', format: 'data-url', writeOnly: true } } }),
    'data:;name=a.png;base64,AP8Q',
  ],
])('nothing of a stored secret %s goes out, and it is put back', (_, schema, key) => {
  const fields = serialize(schema, { suggested: { key } });
  expect(fields).toMatchObject([{ secretSet: true }]);
  expect(JSON.stringify(fields)).not.toMatch(/a\.png|AP8Q/);
  expect(restoreSecrets(schema, {}, { key })).toEqual({ key });
});

test.each([
  [{ contentMediaType: 'image/png' }, { accept: ['image/png'] }],
  [{ 'ui:options': { accept: '.pdf, .txt' } }, { accept: ['.pdf', '.txt'] }],
  [{ 'x-fieldwright-file': { maxSize: 9 } }, { maxSize: 9 }],
  [{ type: ['string', 'null'], title: 'A' }, { allow_none: true }],
])('a data URL with %j tells its control so', (keywords, keys) => {
  const schema = fromJsonSchema({ properties: { a: { type: 'string', format: 'data-url', ...keywords } } });
  expect(serialize(schema)).toMatchObject([{ type: 'string', format: 'data-url', widget: 'file', ...keys }]);
});

describe('a JSON Schema holds a file to the limits in our keyword', () => {
  const url = { type: 'string', format: 'data-url', 'x-fieldwright-file': { accept: '.pem,image/*', maxSize: 3 } };
  const document = { properties: { rows: { items: { $ref: '#/$defs/url' } } }, $defs: { url } };
  const faultsOf = (schema, input) =>
    schema.safeParse(input).errors?.map(({ code, path, params }) => [code, path.join('.'), params.fault]);

  test.each([
    ['data:image/png;name=a.png;base64,YWJj', undefined],
    ['data:application/octet-stream;name=%C3%A4.PEM;base64,YWJj', undefined],
    ['data:application/x-pem-file;base64,YWJj', undefined],
    ['data:image/svg+xml,%3Ca%3E', undefined],
    ['https://example.com/a.exe', undefined],
    ['data:text/html;name=a.html;base64,YWJj', 'type'],
    ['data:image/png;name=a.png;base64,YWJjZA==', 'large'],
    ['data:image/svg+xml,%3Cab%3E', 'large'],
  ])('%s: %s', (row, fault) => {
    expect(faultsOf(fromJsonSchema(document), { rows: [row] })).toEqual(fault && [['file', 'rows.0', fault]]);
    expect(fromJsonSchema(document, { assertFormats: false }).safeParse({ rows: [row] }).success).toBe(true);
  });

  test.each([{ contentMediaType: 'image/png' }, { 'ui:options': { accept: '.png' } }])('%j is no limit', (note) => {
    const html = 'data:text/html;name=a.html;base64,YWJj';
    const noted = { format: 'data-url', ...note };
    expect(fromJsonSchema(noted).parse(html)).toBe(html);
    expect(fromJsonSchema({ ...noted, 'x-fieldwright-file': { maxSize: 3 } }).parse(html)).toBe(html);
    expect(faultsOf(fromJsonSchema({ ...noted, 'x-fieldwright-file': { maxSize: 2 } }), html)).toEqual([
      ['file', '', 'large'],
    ]);
  });

  test('a file may fit any of several branches', () => {
    const anyOf = ['image/png', 'text/plain'].map((accept) => ({
      format: 'data-url',
      'x-fieldwright-file': { accept },
    }));
    const faults = ['image/png', 'text/plain', 'text/html'].map((type) =>
      faultsOf(fromJsonSchema({ anyOf }), `data:${type};base64,`),
    );
    expect(faults).toEqual([undefined, undefined, [['file', '', 'type']]]);
  });

  test.each([
    [{}, undefined],
    [{ type: 'text/html' }, 'type'],
    [{ data: 'AAAAAA==' }, 'large'],
    [{ data: '!!!!' }, 'malformed'],
  ])('a file of ours with %j: %s', (changes, fault) => {
    const schema = fromJsonSchema(toJsonSchema(v.schema({ a: v.file({ accept: 'image/png', maxSize: 3 }) })));
    expect(faultsOf(schema, { a: { ...png, ...changes } })).toEqual(fault && [['file', 'a', fault]]);
  });
});

describe.each([fromZod, fromStandard])('%o', (convert) => {
  const limited = z.file().min(2).max(9).max(3).mime(['image/png', 'image/gif']);

  test('each file is described with its own limits, however it is wrapped', () => {
    const schema = z.object({
      a: limited.meta({ title: 'Logo' }).optional(),
      b: z.file().nullable(),
      c: z.array(z.file().max(5)),
      d: z.instanceof(File),
      e: z
        .file()
        .max(7)
        .transform(({ name }) => name),
    });
    const fields = serialize(convert(schema));
    expect(fields).toMatchObject([
      { type: 'file', label: 'Logo', accept: ['image/png', 'image/gif'], minSize: 2, maxSize: 3 },
      { type: 'file', allow_none: true },
      { item: { type: 'file', maxSize: 5 } },
      { type: 'file' },
      { type: 'file', maxSize: 7 },
    ]);
    expect([fields[0].lengthMax, fields[1].maxSize]).toEqual([undefined, undefined]);
  });

  test('the output is a File with the same bytes, and a File is taken as it is', async () => {
    const schema = convert(z.object({ a: limited }));
    const { a } = schema.parse({ a: png });
    expect([a instanceof File, a.name, [...new Uint8Array(await a.arrayBuffer())]]).toEqual([
      true,
      'a.png',
      [0, 255, 16],
    ]);
    expect(schema.parse({ a }).a).toBe(a);
  });

  test.each([
    [{ data: 'AAAAAA==' }, { fault: 'large', maxSize: 3 }],
    [{ data: 'AA==' }, { fault: 'small', minSize: 2 }],
    [{ type: 'text/html' }, { fault: 'type' }],
    [{ data: '!!!!' }, { fault: 'malformed' }],
  ])('a file with %j has the error of our own rule', (changes, params) => {
    const { errors } = convert(z.object({ a: limited })).safeParse({ a: { ...png, ...changes } });
    expect(errors[0]).toMatchObject({ code: 'file', path: ['a'], params });
  });
});

test("Zod Mini's file is read too, and an author's message stays", () => {
  const schema = fromZod(mini.object({ a: mini.file().check(mini.maxSize(2, 'Smaller, please')) }));
  expect(serialize(schema)).toMatchObject([{ type: 'file', maxSize: 2 }]);
  expect(schema.safeParse({ a: png }).errors).toMatchObject([{ message: 'Smaller, please' }]);
});
