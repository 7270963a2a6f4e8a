import { Ajv } from 'ajv';
import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import fc from 'fast-check';
import * as v from 'fieldwright';
import { fromStandard, toJsonSchema, withJsonSchema } from 'fieldwright/json-schema';
import { serialize } from 'fieldwright/serialize';
import { expect, test } from 'vitest';
import { schemasWithInputs } from '../../../testing/arbitraries.js';

// Ajv skips a property named __proto__, and its comparison trips over one named constructor.
const renamed = (value) => JSON.parse(JSON.stringify(value).replace(/"(__proto__|constructor)"/g, '"$1_"'));

test.each([
  ['draft-07', Ajv],
  ['draft-2020-12', Ajv2020],
])('%s: Ajv accepts what we do, and no more unless a rule is reported', (target, Validator) => {
  const ajv = addFormats(new Validator({ strict: false, code: { optimize: false } }));
  const seen = { accepted: 0, refusedByBoth: 0 };
  const agrees = fc.property(schemasWithInputs, fc.jsonValue({ maxDepth: 1 }), ({ schema, inputs }, noise) => {
    const omissions = [];
    const documents = [
      toJsonSchema(schema, { target, onOmit: (omission) => omissions.push(omission) }),
      toJsonSchema(schema, { target, io: 'output' }),
    ];
    const [takes, gives] = documents.map((document) => ajv.compile(renamed(document)));
    for (const input of [...inputs, { ...inputs[0], a: noise }, { ...inputs[1], surplus: 1 }]) {
      const { success, data } = schema.safeParse(input);
      if (success) expect(gives(renamed(data)), JSON.stringify([data, documents[1]])).toBe(true);
      if (!success && omissions.length) continue;
      expect(takes(renamed(input)), JSON.stringify([input, documents[0]])).toBe(success);
      seen[success ? 'accepted' : 'refusedByBoth']++;
    }
  });
  fc.assert(agrees, { seed: 4, numRuns: Number(process.env.PROPERTY_RUNS ?? 300), endOnFailure: true });
  expect(Math.min(seen.accepted, seen.refusedByBoth)).toBeGreaterThan(300);
});

const user = v.schema({
  name: v.required(v.all(String, v.length({ min: 2 }), v.check(Boolean)), { label: 'Name' }),
  age: v.optional(v.coerce(v.int()), { default: 1 }),
  key: v.optional(String, { secret: true, default: 'hunter2' }),
});

test('the two sides differ, and what is left out is reported with its path', () => {
  const omissions = [];
  expect(toJsonSchema(user, { target: 'openapi-3.1', onOmit: (omission) => omissions.push(omission) })).toEqual({
    type: 'object',
    properties: {
      name: { type: 'string', minLength: 2, title: 'Name', $comment: 'Not enforced here: check' },
      age: { type: ['integer', 'string'], default: 1, $comment: 'Not enforced here: coerce' },
      key: { type: 'string', writeOnly: true },
    },
    required: ['name'],
    additionalProperties: false,
  });
  expect(omissions).toEqual([
    { path: ['name'], rule: 'check' },
    { path: ['age'], rule: 'coerce' },
  ]);
  expect(toJsonSchema(user, { io: 'output' })).toMatchObject({
    properties: { age: { type: 'integer' } },
    required: ['name', 'age', 'key'],
  });
});

test('a recursion refers to where the document will stand', () => {
  const list = v.schema([v.lazy(() => list)]);
  expect(toJsonSchema(list, { target: 'openapi-3.1', at: '#/components/schemas/List' }).items).toEqual({
    $ref: '#/components/schemas/List/$defs/schema1',
  });
});

test('Standard JSON Schema', () => {
  const standard = withJsonSchema(user);
  expect(standard['~standard'].jsonSchema.output({ target: 'draft-07' })).toEqual(
    toJsonSchema(user, { io: 'output', target: 'draft-07' }),
  );
  expect(() => standard['~standard'].jsonSchema.input({ target: 'openapi-3.0' })).toThrow('the target must be one of');
  expect(serialize(fromStandard(standard))[0]).toMatchObject({ name: 'name', lengthMin: 2 });
  expect(standard.parse({ name: 'ab' }).age).toBe(1);
});
