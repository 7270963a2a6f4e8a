// Programs for Zod 3 got their forms through zod-to-json-schema, so our own description is held against that one.
import { fromStandard } from 'fieldwright/json-schema';
import { deserialize, serialize } from 'fieldwright/serialize';
import { fromZod } from 'fieldwright/zod';
import { expect, test } from 'vitest';
import { zodToJsonSchema } from 'zod-to-json-schema';
import { z } from 'zod3';

const throughLibrary = (schema) =>
  fromStandard({
    '~standard': {
      ...schema['~standard'],
      jsonSchema: { input: () => zodToJsonSchema(schema, { effectStrategy: 'input', pipeStrategy: 'input' }) },
    },
  });

const tree = z.object({ name: z.string(), kids: z.array(z.lazy(() => tree)) });
const list = z.lazy(() => z.object({ next: list.optional() }));
const address = z.object({ city: z.string() }).describe('Where');
const cases = {
  text: z.string().min(1).max(9).describe('Help'),
  exactText: z.string().length(2),
  email: z.string().email(),
  url: z.string().url(),
  uuid: z.string().uuid(),
  ip: z.string().ip(),
  ipv4: z.string().ip({ version: 'v4' }),
  day: z.string().date(),
  duration: z.string().duration(),
  patterns: z.string().regex(/a/).startsWith('b'),
  number: z.number().gt(0).lte(5),
  integer: z.number().int().min(1).multipleOf(2),
  coerced: z.coerce.number(),
  coercedFlag: z.coerce.boolean(),
  flag: z.boolean().default(true),
  any: z.any(),
  unknown: z.unknown(),
  null: z.null(),
  literal: z.literal('a'),
  consent: z.literal(true),
  enum: z.enum(['a', 'b']).describe('Help').optional(),
  nativeEnum: z.nativeEnum({ A: 0, 0: 'A', B: 'b' }),
  nullable: z.string().nullable(),
  nullish: z.number().min(1).nullish().describe('Help'),
  literals: z.union([z.literal(1), z.literal('a')]),
  enums: z.union([z.enum(['a']), z.enum(['b', 'c'])]),
  scalars: z.union([z.string(), z.number()]),
  orBlank: z.string().email().or(z.literal('')).optional(),
  orUndefined: z.union([z.string(), z.undefined()]),
  tagged: z.discriminatedUnion('is', [
    z.object({ is: z.literal('a'), a: z.string() }),
    z.object({ is: z.literal('b') }),
  ]),
  list: z.array(z.string()).min(1).max(3),
  anyList: z.array(z.any()).length(2),
  choices: z.array(z.enum(['a', 'b'])),
  tuple: z.tuple([z.string(), z.number()]),
  tupleWithRest: z.tuple([z.string()]).rest(z.number()),
  record: z.record(z.number()),
  recordByText: z.record(z.string().min(2), z.any()),
  recordByEnum: z.record(z.enum(['a', 'b']), z.string()),
  empty: z.object({}),
  strict: z.object({ a: z.string() }).strict(),
  open: z.object({ a: z.string() }).passthrough(),
  catchall: z.object({ a: z.string() }).catchall(z.number()),
  both: z.intersection(z.object({ a: z.string() }), z.object({ b: z.number() })),
  sectionDefault: address.default({ city: 'a' }),
  twice: z.object({ home: address, work: address.optional() }),
  branded: z.string().brand().readonly(),
  piped: z.string().pipe(z.coerce.number()),
  filledIn: z.preprocess((value) => value ?? 'a', z.string()),
  demanded: z.string().optional().refine(Boolean),
  caught: z.string().catch('a'),
  set: z.preprocess((items) => items && new Set(items), z.set(z.string())),
  tree,
  lazy: list,
};

test.each(Object.entries(cases))('%s is described as zod-to-json-schema has it', (_, value) => {
  const schema = z.object({ value });
  expect(serialize(fromZod(schema))).toEqual(serialize(throughLibrary(schema)));
});

test('so is a schema that is its own part', () => {
  expect(serialize(fromZod(tree))).toEqual(serialize(throughLibrary(tree)));
});

test.each([
  [z.string().cuid(), 'cjld2cjxh0000qzrmn831i7rn'],
  [z.string().cuid2(), 'tz4a98xxat96iws9zmbrgj3a'],
  [z.string().ulid(), '01arz3ndektsv4rrffq69g5fav'],
  [z.string().nanoid(), 'V1StGXR8_Z5jdHi6B-myT'],
  [z.string().base64url(), 'a-_b'],
  [z.string().jwt(), `${btoa('{"alg":"HS256"}')}.e30.a`],
  [z.string().emoji(), '👩‍👧'],
  [z.string().cidr(), '10.0.0.0/8'],
  [z.string().cidr(), '2001:db8::/32'],
  [z.string().startsWith('a-(b').endsWith('.c'), 'a-(b.c'],
  [z.string().includes('$ '), 'a$ b'],
])('the browser takes what a text check does, and refuses what is plainly none: %#', (value, text) => {
  const schema = fromZod(value);
  const verdicts = [schema, deserialize(serialize(schema))].map((each) =>
    [text, '?'].map((input) => each.safeParse(input).success),
  );
  expect(verdicts).toEqual([
    [true, false],
    [true, false],
  ]);
});
