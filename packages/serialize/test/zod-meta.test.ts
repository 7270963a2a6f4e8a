import * as v from 'fieldwright';
import { fromStandard } from 'fieldwright/json-schema';
import { serialize } from 'fieldwright/serialize';
import { fromZod } from 'fieldwright/zod';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import * as mini from 'zod/mini';

const SHOWN = {
  label: 'Label',
  help: 'Help',
  placeholder: 'Placeholder',
  autocomplete: 'off',
  widget: 'textarea',
  unit: 'ms',
  width: 1 / 2,
  readOnly: true,
  hidden: true,
  deprecated: true,
  sameAs: 'other',
  visible: { field: 'other', operator: 'exists' },
  description: { suggested_value: 'a' },
};

describe.each([fromZod, fromStandard])('%o', (convert) => {
  const fieldOf = (value) => serialize(convert(z.object({ other: z.string(), a: value })))[1];

  test.each([
    ['last', (meta) => z.string().optional().meta(meta)],
    ['before a check', (meta) => z.string().meta(meta).min(1).refine(Boolean)],
    ['before wrappers', (meta) => z.string().meta(meta).nullable().optional().readonly()],
    ['between wrappers', (meta) => z.string().nullable().meta(meta).optional().describe('Other')],
    ['before a transform', (meta) => z.string().meta(meta).transform(Number)],
    ['after a transform', (meta) => z.string().transform(Number).meta(meta)],
    ['at the end of a pipe', (meta) => z.string().pipe(z.string().meta(meta))],
    ['inside a preprocess', (meta) => z.preprocess(String, z.string().meta(meta))],
    ['inside a lazy', (meta) => z.lazy(() => z.string().meta(meta))],
    ['before an or with a blank', (meta) => z.string().meta(meta).or(z.null())],
    [
      'beside an id',
      (meta) =>
        z
          .string()
          .meta({ ...meta, id: `id${Math.random()}` })
          .optional(),
    ],
  ])('options are read %s', (_, make) => {
    expect(fieldOf(make({ ...SHOWN, message: 'Message' }))).toMatchObject({
      ...SHOWN,
      messages: { same_as: 'Message' },
    });
    expect(fieldOf(make({ secret: true })).secret).toBe(true);
  });

  test('a later option wins, and the others stay', () => {
    const field = fieldOf(
      z.string().meta({ label: 'Old', unit: 's', default: 'old' }).default('new').meta({ label: 'New' }),
    );
    expect(field).toMatchObject({ label: 'New', unit: 's', default: 'new' });
  });

  test('a key that another tool uses for something else is no option', () => {
    const { label, width, visible, help } = fieldOf(
      z.string().meta({ label: { en: 'A' }, width: 200, visible: 'admin', description: 'Help' }),
    );
    expect({ label, width, visible, help }).toEqual({ help: 'Help' });
  });

  test('items, branches and choices take their own', () => {
    expect(fieldOf(z.array(z.string().meta({ label: 'Key', secret: true }))).item).toMatchObject({
      label: 'Key',
      secret: true,
    });
    const union = fieldOf(
      z.union([z.string().meta({ label: 'Token', secret: true }), z.number().meta({ label: 'Id' })]),
    );
    expect(union).toMatchObject({ secret: true, branches: [{ label: 'Token' }, { label: 'Id' }] });
    const choice = z.union([z.literal('a').meta({ label: 'Apple' }), z.literal('b')]);
    expect(fieldOf(choice).options[0]).toEqual(['a', 'Apple']);
  });

  test('a secret stays out of prefills and errors', () => {
    const key = z
      .string()
      .meta({ secret: true })
      .refine(() => false, { error: ({ input }) => `${input} is weak` });
    const schema = convert(z.object({ key: key.optional() }));
    const stored = { key: 'hunter2' };
    expect(JSON.stringify([serialize(schema, { suggested: stored }), schema.safeParse(stored)])).not.toContain(
      'hunter2',
    );
  });

  test('a key that is not visible is not required, and is dropped before a refinement sees it', () => {
    const schema = convert(
      z
        .object({
          proxy: z.boolean().default(true),
          host: z
            .string()
            .min(3)
            .meta({ visible: { field: 'proxy', value: true } }),
          port: z
            .number()
            .default(80)
            .meta({ visible: { field: 'host', operator: 'exists' } }),
        })
        .refine((output) => output.proxy || Object.keys(output).length === 1),
    );
    expect(schema.parse({ proxy: false })).toStrictEqual({ proxy: false });
    expect(schema.parse({ proxy: false, host: 'x', port: 'y' })).toStrictEqual({ proxy: false });
    expect(schema.parse({ host: 'abc' })).toEqual({ proxy: true, host: 'abc', port: 80 });
    expect(schema.safeParse({}).errors).toMatchObject([{ code: 'required', path: ['host'] }]);
  });

  test('sameAs is held as in our own schemas, also while another key fails', () => {
    const converted = convert(z.object({ name: z.string(), a: z.string(), b: z.string().meta({ sameAs: 'a' }) }));
    const own = v.schema({ name: v.required(String), a: String, b: v.required(String, { sameAs: 'a' }) });
    const input = { a: 'x', b: 'y' };
    expect(converted.safeParse(input).errors).toEqual(own.safeParse(input).errors);
    expect(converted.safeParse({ name: '', a: 'x', b: 'x' }).success).toBe(true);
  });

  test('a default fills a required key, and only prefills an optional one', () => {
    const original = z.object({ a: z.bigint().meta({ default: 5n }), b: z.number().meta({ default: () => 6 }) });
    expect(serialize(convert(original.partial())).map((field) => field.default)).toEqual(['5', 6]);
    expect([convert(original).parse({}), convert(original.partial()).parse({})]).toEqual([{ a: 5n, b: 6 }, {}]);
  });

  test('message words a missing key', () => {
    const schema = convert(z.object({ rows: z.array(z.object({ a: z.string().meta({ message: 'Name it' }) })) }));
    expect(schema.safeParse({ rows: [{}] }).errors).toEqual([
      { code: 'required', path: ['rows', 0, 'a'], params: { custom: true }, message: 'Name it' },
    ]);
  });

  test('an option that names no sibling is refused by its path', () => {
    expect(() => convert(z.object({ a: z.object({ b: z.string().meta({ sameAs: 'c' }) }) }))).toThrow(
      'a.b: no key is named "c"',
    );
  });
});

test('Zod Mini', () => {
  const name = mini.optional(mini.string().check(mini.meta({ label: 'Name', width: 1 / 3 })));
  expect(serialize(fromZod(mini.object({ name })))).toMatchObject([{ label: 'Name', width: 1 / 3 }]);
});
