import fc from 'fast-check';

type Json = Record<string, unknown>;

/** A JSON Schema, and values that it is likely to accept. */
interface Sample {
  schema: Json;
  values: fc.Arbitrary<unknown>;
}

const NAMES = ['a', 'b', 'c', 'password'];
const texts = fc.constantFrom('', ' ', 'x', 'y', ' x ', '80', 'a\r\nb', 'a@localhost');
const anyJson = fc.constantFrom(null, '', 'x', 0, 1.5, false, [], {}, [1, 'x', null], { k: { deep: [] } });
const sample = (schema: Json, values: fc.Arbitrary<unknown>): Sample => ({ schema, values });

const scalar = fc.constantFrom(
  sample({ type: 'string' }, texts),
  sample({ type: 'string', minLength: 1 }, texts),
  sample({ type: 'string', writeOnly: true }, texts),
  sample({ type: 'string', format: 'email' }, fc.constantFrom('a@b.co', 'a@localhost')),
  sample(
    { type: 'string', format: 'date-time' },
    fc.constantFrom('2026-03-01T08:30:00.5+01:00', '2026-03-01t08:30:00z'),
  ),
  sample({ type: 'integer', minimum: 0 }, fc.integer({ min: 0, max: 2 })),
  sample({ type: 'boolean' }, fc.boolean()),
  sample({ type: ['string', 'integer'] }, fc.constantFrom('', '80', 80, 'x')),
  sample({ enum: ['x', 'y', '', null] }, fc.constantFrom('x', 'y', '', null)),
  sample({ enum: ['x', 'y'] }, fc.constantFrom('x', 'y')),
  sample({ const: 'x' }, fc.constant('x')),
  sample({ type: 'array', items: { enum: ['x', 'y'] } }, fc.array(fc.constantFrom('y', 'x'), { maxLength: 3 })),
  sample({ type: 'object' }, fc.dictionary(fc.constantFrom('k', ''), anyJson, { noNullPrototype: true })),
  sample({}, anyJson),
);

const pick = (values: fc.Arbitrary<unknown>, seed: number) => fc.sample(values, { seed, numRuns: 1 })[0];

const annotated = (inner: fc.Arbitrary<Sample>) =>
  fc.tuple(inner, fc.nat(9), fc.nat()).map(([{ schema, values }, kind, seed]) => {
    const fallback = { default: pick(values, seed) };
    const notes = [fallback, fallback, fallback, { hidden: true }, { readOnly: true }][kind];
    return sample({ ...schema, ...notes }, values);
  });

/** Rules across the keys `a`, `b` and `c`. The sample is what a rule gives to the key `d`. */
function rulesOf(first: Sample, [one, other]: [Sample, Sample], seed: number): Json[] {
  const is = (value: unknown) => ({ properties: { a: { const: value } }, required: ['a'] });
  const [value, another] = [pick(first.values, seed), pick(first.values, seed + 1)];
  const when = (test: Json, outcome: Json, otherwise?: Json) =>
    Object.fromEntries([['if', test], ['then', outcome], ...(otherwise ? [['else', otherwise]] : [])]);
  const gives = ({ schema }: Sample) => ({ properties: { d: schema } });
  return [
    {},
    {},
    { additionalProperties: false },
    { additionalProperties: one.schema },
    { patternProperties: { '^d': one.schema } },
    { minProperties: 1 },
    { maxProperties: 2 },
    { not: { required: ['a', 'b'] } },
    { oneOf: [{ required: ['a'] }, { required: ['b'] }] },
    { anyOf: [{ required: ['a'] }, { required: ['d'] }] },
    { dependencies: { a: ['b'] } },
    { dependencies: { a: { ...gives(one), required: ['d'] } } },
    when(is(value), { ...gives(one), required: ['d'] }),
    when(is(value), gives(one), gives(other)),
    when(is(value), { required: ['b'] }, { properties: { c: false } }),
    when({ properties: { a: { const: value } } }, { properties: { b: one.schema } }),
    { allOf: [when(is(value), gives(one)), when(is(another), { ...gives(other), required: ['d'] })] },
  ];
}

const objectOf = (inner: fc.Arbitrary<Sample>) =>
  fc
    .tuple(
      fc.array(annotated(inner), { minLength: 1, maxLength: NAMES.length }),
      annotated(inner),
      annotated(inner),
      fc.nat(),
      fc.nat(),
    )
    .map(([fields, one, other, seed, choice]) => {
      const names = NAMES.slice(0, fields.length);
      const rules = rulesOf(fields[0] as Sample, [one, other], seed);
      const schema = {
        type: 'object',
        properties: Object.fromEntries(names.map((name, index) => [name, fields[index]?.schema])),
        required: names.filter((_, index) => (seed >> (2 * index)) % 4 === 0),
        ...rules[choice % rules.length],
      };
      const given = {
        ...Object.fromEntries(names.map((name, index) => [name, fields[index]?.values])),
        d: fc.oneof(one.values, other.values),
        note: anyJson,
      };
      return sample(schema, fc.record(given, { requiredKeys: schema.required as never[], noNullPrototype: true }));
    });

const tagged = ({ schema, values }: Sample, kind: string, isRequired: boolean) =>
  sample(
    {
      ...schema,
      properties: { kind: { const: kind }, ...(schema.properties as Json) },
      required: [...(schema.required as string[]), ...(isRequired ? ['kind'] : [])],
    },
    fc
      .tuple(values, fc.boolean())
      .map(([value, hasTag]) => ({ ...(value as Json), ...((hasTag || isRequired) && { kind }) })),
  );

const either = (name: string, a: Sample, b: Sample) =>
  sample({ [name]: [a.schema, b.schema] }, fc.oneof(a.values, b.values));

const { value } = fc.letrec<{ value: Sample; container: Sample }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 2, depthIdentifier: 'json' },
    { arbitrary: scalar, weight: 3 },
    { arbitrary: tie('container'), weight: 1 },
  ),
  container: fc.oneof(
    objectOf(tie('value')),
    objectOf(tie('value')),
    tie('value').map((inner) => either('anyOf', inner, sample({ type: 'null' }, fc.constant(null)))),
    fc
      .tuple(annotated(tie('value')), fc.nat(1))
      .map(([{ schema, values }, minItems]) =>
        sample({ type: 'array', items: schema, minItems }, fc.array(values, { maxLength: 2 })),
      ),
    objectOf(tie('value')).map(({ schema, values }) =>
      sample({ type: 'array', items: schema }, fc.array(values, { maxLength: 2 })),
    ),
    fc.tuple(tie('value'), tie('value')).map(([a, b]) =>
      sample(
        { type: 'array', items: [a.schema, b.schema] },
        fc.tuple(a.values, b.values, fc.nat(2)).map(([x, y, size]) => [x, y].slice(0, size)),
      ),
    ),
    fc.tuple(tie('value'), tie('value'), fc.constantFrom('anyOf', 'oneOf')).map(([a, b, name]) => either(name, a, b)),
    fc
      .tuple(objectOf(tie('value')), objectOf(tie('value')), fc.boolean())
      .map(([a, b, isRequired]) => either('oneOf', tagged(a, 'one', isRequired), tagged(b, 'two', isRequired))),
  ),
}));

/** A generated JSON Schema of an object, with values for it, valid and not. */
export const documentsWithValues = objectOf(value).chain(({ schema, values }) =>
  fc.array(values, { minLength: 8, maxLength: 8 }).map((inputs) => ({
    document: schema,
    inputs: JSON.parse(JSON.stringify(inputs)) as unknown[],
    toString: () => JSON.stringify(schema),
  })),
);
