import * as v from 'fieldwright';
import { fromStandard } from 'fieldwright/json-schema';
import { deserialize, serialize } from 'fieldwright/serialize';
import { fromZod } from 'fieldwright/zod';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { z as zod4 } from 'zod';
import * as mini from 'zod/mini';
import { z as zod3 } from 'zod3';
import { z as earlyZod4 } from 'zod3/v4';

const ISO = '2026-03-01T08:30:00.000Z';
const AT = new Date(ISO);
const DIGITS = '9007199254740993';
const BIG = BigInt(DIGITS);

describe.each([
  ['Zod 3', zod3, fromZod],
  ['Zod 4', zod4, fromZod],
  ['Zod 4 as a Standard Schema', zod4, fromStandard],
])('%s', (_, z, convert) => {
  const keyed = (value) => convert(z.object({ a: value }));
  const errorOf = (value, input) => keyed(value).safeParse({ a: input }).errors?.[0];

  describe.each([
    ['date', () => z.date(), { type: 'datetime' }, ISO, AT],
    ['coerced date', () => z.coerce.date(), { type: 'datetime' }, ISO, AT],
    ['bigint', () => z.bigint(), { type: 'string' }, DIGITS, BIG],
    ['coerced bigint', () => z.coerce.bigint(), { type: 'string' }, DIGITS, BIG],
  ])('a %s', (_, make, control, wire, real) => {
    test.each([
      ['alone', make(), control],
      ['with limits', make().min(real).max(real), control],
      ['optional', make().optional(), { ...control, required: false }],
      ['nullable', make().nullable(), { ...control, allow_none: true }],
      ['with a default', make().default(real), { ...control, default: wire }],
      ['with a catch', make().catch(real), control],
      ['refined', make().refine((value) => typeof value === typeof real), control],
      ['preprocessed', z.preprocess((value) => value, make()), control],
      ['lazy', z.lazy(make), control],
      ['in a union', z.union([z.boolean(), make()]), { branches: [{ type: 'boolean' }, control] }],
    ])('%s has a control, and passes as text and as itself', (_, value, descriptor) => {
      const schema = keyed(value);
      expect(serialize(schema)).toMatchObject([descriptor]);
      expect([schema.parse({ a: wire }), schema.parse({ a: real })]).toEqual([{ a: real }, { a: real }]);
      expect(deserialize(serialize(schema)).parse({ a: wire })).toEqual({ a: wire });
    });

    test('is revived in every container', () => {
      const tree = z.object({ at: make(), kids: z.array(z.lazy(() => tree)) });
      const schema = convert(
        z.object({
          tree,
          tuple: z.tuple([make()]).rest(make()),
          record: z.record(z.string(), make()),
          others: z.object({}).catchall(make()),
          both: z.intersection(z.object({ a: make() }), z.object({ b: make() })),
          tagged: z.discriminatedUnion('is', [
            z.object({ is: z.literal('a'), a: make() }),
            z.object({ is: z.literal('b') }),
          ]),
        }),
      );
      const filled = (a) => ({
        tree: { at: a, kids: [{ at: a, kids: [] }] },
        tuple: [a, a],
        record: { a },
        others: { a },
        both: { a, b: a },
        tagged: { is: 'a', a },
      });
      expect(schema.parse(filled(wire))).toEqual(filled(real));
    });

    test('goes out as text in a prefill and in the default of a list', () => {
      const [suggested] = serialize(keyed(make()), { suggested: { a: real } });
      const [list] = serialize(keyed(z.array(make()).default([real])));
      expect([suggested.description, list.default]).toEqual([{ suggested_value: wire }, [wire]]);
    });

    test('is required when it is left blank', () => {
      expect(errorOf(make(), undefined)).toMatchObject({ code: 'required', path: ['a'] });
    });
  });

  test('a limit is held to the last digit, and reads as a date', () => {
    expect(errorOf(z.bigint().max(BIG - 1n), DIGITS).message).toContain('9007199254740992');
    expect(errorOf(z.date().min(AT), '2026-03-01T08:29:59Z').message).toMatch(/2026-03-01T08:30|Mar 01 2026/);
  });

  test.each(['2026-02-30T08:30:00Z', '2026-03-01T08:30:00', '2026-03-01T25:00:00Z', 'March 1', '1', 1])(
    '%j names no instant',
    (input) => expect(errorOf(z.date(), input).path).toEqual(['a']),
  );

  test('an instant may have any zone', () => {
    expect(keyed(z.date()).parse({ a: '2026-03-01T10:30+02:00' })).toEqual({ a: AT });
  });

  test.each(['1.5', '0x10', '1e3', ''])('%j is no integer', (input) => {
    expect(errorOf(z.bigint(), input)).toMatchObject({ code: 'type', params: { expected: 'integer' } });
  });

  test('text is revived only where a date or a bigint is wanted of the form', () => {
    const schema = convert(z.array(z.union([z.object({ a: z.date(), b: z.number() }), z.object({ a: z.string() })])));
    expect(schema.parse([{ a: ISO, b: 1 }, { a: ISO }])).toEqual([{ a: AT, b: 1 }, { a: ISO }]);
    expect(keyed(z.union([z.bigint(), z.number()])).parse({ a: 5 })).toEqual({ a: 5 });
    expect(errorOf(z.any().pipe(z.bigint()), '5')).toBeDefined();
  });

  test('literal bigints are a choice', () => {
    const schema = keyed(z.union([z.literal(1n), z.literal(BIG)]));
    expect([serialize(schema)[0].options.map(([value]) => value), schema.parse({ a: DIGITS })]).toEqual([
      ['1', DIGITS],
      { a: BIG },
    ]);
  });

  test('a default of now is that of the moment when the form is made', () => {
    const schema = keyed(z.date().default(() => new Date()));
    vi.setSystemTime(AT);
    onTestFinished(() => vi.useRealTimers());
    expect(serialize(schema)[0].default).toBe(ISO);
  });

  describe.each([
    ['z.map()', z.map(z.string(), z.string()), new Map()],
    ['z.set()', z.set(z.string()), new Set()],
    ['z.symbol()', z.symbol(), Symbol()],
    ['z.function()', z.function(), undefined],
    ['z.promise()', z.promise(z.string()), undefined],
    ['z.nan()', z.nan(), Number.NaN],
    ['z.instanceof(URL)', z.instanceof(URL).refine(Boolean), new URL('https://app.example')],
  ])('%s', (name, ungivable, real) => {
    test('is refused by its path', () => {
      const convertIt = () => keyed(z.array(z.object({ b: ungivable })));
      expect(convertIt).toThrow(v.SchemaError);
      expect(convertIt).toThrow(`a[0].b: no form can give ${name}`);
      expect(() => keyed(z.union([ungivable, z.record(z.string(), ungivable)]))).toThrow(`a: no form can give ${name}`);
    });

    test('has no control where the schema can do without it, and still passes from code', async () => {
      const schema = convert(
        z.object({
          a: ungivable.optional(),
          b: z.object({ c: ungivable }).optional(),
          d: z.union([ungivable, z.number()]),
          e: ungivable.nullable(),
        }),
      );
      expect(serialize(schema)).toMatchObject([
        { name: 'd', type: 'float' },
        { name: 'e', type: 'constant', value: null },
      ]);
      expect((await schema['~standard'].validate({ a: real, d: 1, e: null })).value.a).toEqual(real);
    });
  });

  test('what JSON can satisfy is not refused', () => {
    const schema = convert(
      z.object({
        made: z.preprocess((list) => new Set(list), z.set(z.string())),
        after: z
          .array(z.string())
          .transform((list) => new Set(list))
          .pipe(z.set(z.string())),
        custom: z.custom((text) => `${text}`.endsWith('px')),
        list: z.instanceof(Array),
      }),
    );
    expect(serialize(schema).map(({ name }) => name)).toEqual(['made', 'after', 'custom', 'list']);
    expect(schema.parse({ made: ['a'], after: ['a'], custom: '1px', list: [] }).made).toEqual(new Set('a'));
  });

  test('a schema that is not converted is left to the server, unless a custom serializer describes it', () => {
    expect(serialize(z.object({}))).toEqual({ serverCheck: true });
    expect(serialize(z.string(), { customSerializer: () => ({ type: 'string' }) })).toEqual({ type: 'string' });
  });
});

test.each([
  ['Zod 4', zod4],
  ['Zod Mini', mini],
  ['the Zod 4 inside Zod 3.25', earlyZod4],
])('%s: int64, uint64 and instanceof(Date)', (_, z) => {
  const schema = fromZod(z.object({ a: z.int64(), b: z.optional(z.uint64()), c: z.instanceof(Date), d: z.date() }));
  expect(serialize(schema).map(({ type }) => type)).toEqual(['string', 'string', 'datetime', 'datetime']);
  expect(schema.parse({ a: `-${DIGITS}`, c: ISO, d: ISO })).toEqual({ a: -BIG, c: AT, d: AT });
  expect(schema.safeParse({ a: `${2n ** 63n}`, b: '-1', c: 'no', d: ISO }).errors.map(({ path }) => `${path}`)).toEqual(
    ['a', 'b', 'c'],
  );
});

test('a bigint default is shown also by a Zod that cannot write it', () => {
  const schema = fromZod(earlyZod4.object({ a: earlyZod4.bigint().default(BIG) }));
  expect([serialize(schema)[0].default, schema.parse({})]).toEqual([DIGITS, { a: BIG }]);
});

test.each([zod4, earlyZod4])('a partial record stays partial', (z) => {
  expect(fromZod(z.partialRecord(z.enum(['a', 'b']), z.date())).parse({ a: ISO })).toEqual({ a: AT });
});

test('an instance is refused, unless a widget of the author gives it', () => {
  expect(() => fromZod(zod4.object({ a: zod4.instanceof(Blob) }))).toThrow('a: no form can give z.instanceof(Blob)');
  expect(serialize(fromZod(zod4.object({ a: zod4.instanceof(Blob).meta({ widget: 'upload' }) })))).toMatchObject([
    { widget: 'upload' },
  ]);
});

test('an object that holds itself through a getter', () => {
  const task = zod4.object({
    due: zod4.date(),
    get after() {
      return task.optional();
    },
  });
  expect(fromZod(task).parse({ due: ISO, after: { due: ISO } })).toEqual({ due: AT, after: { due: AT } });
});
