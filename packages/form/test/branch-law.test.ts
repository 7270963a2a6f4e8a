// From descriptors alone, a value opens a branch that it satisfies, whatever keywords tell the branches apart.
import fc from 'fast-check';
import { fromJsonSchema } from 'fieldwright/json-schema';
import { expect, test } from 'vitest';
import { shownIndex } from '../src/store/find.js';
import { ways } from './model.js';

const runs = { seed: Number(process.env.PROPERTY_SEED ?? 7), numRuns: Number(process.env.PROPERTY_RUNS ?? 250) };

const name = fc.constantFrom('a', 'b', 'cc');
const count = fc.nat(2);
const scalar = fc.constantFrom(0, 1, 2, 3, 1.5, 'a', 'ab', 'b', true, null);
const objectOf = (values) => fc.dictionary(name, values, { noNullPrototype: true });
const json = fc.oneof(scalar, fc.array(scalar, { maxLength: 3 }), objectOf(scalar));
const saying = (keyword, value) => value.map((each) => ({ [keyword]: each }));

const { rule } = fc.letrec((tie) => {
  const inner = tie('rule');
  const several = fc.array(inner, { minLength: 1, maxLength: 3 });
  const plain = fc.oneof(
    saying('type', fc.constantFrom('string', 'integer', 'number', 'array', 'object', 'null', 'boolean')),
    saying('const', json),
    saying('enum', fc.uniqueArray(scalar, { minLength: 1, maxLength: 3 })),
    saying('multipleOf', fc.constantFrom(0.5, 2, 3)),
    saying('pattern', fc.constantFrom('^a', 'b')),
    saying('uniqueItems', fc.boolean()),
    saying('required', fc.uniqueArray(name, { maxLength: 2 })),
    saying('dependentRequired', objectOf(fc.uniqueArray(name, { maxLength: 2 }))),
    ...['minimum', 'exclusiveMaximum', 'minLength', 'maxItems', 'minProperties'].map((each) => saying(each, count)),
  );
  const nested = fc.oneof(
    ...['not', 'items', 'contains', 'propertyNames', 'additionalProperties'].map((each) => saying(each, inner)),
    ...['anyOf', 'oneOf', 'allOf'].map((each) => saying(each, several)),
    ...['properties', 'patternProperties', 'dependentSchemas'].map((each) => saying(each, objectOf(inner))),
    fc.record(Object.fromEntries(['if', 'then', 'else'].map((each) => [each, inner])), { noNullPrototype: true }),
  );
  return { rule: fc.oneof({ maxDepth: 2 }, plain, nested, nested) };
});

const kinds = fc.constantFrom(
  [{ type: 'object', properties: { a: {}, b: {}, cc: {} } }, objectOf(json)],
  [{ type: 'array' }, fc.array(json, { maxLength: 3 })],
  [{ type: 'number' }, fc.constantFrom(0, 1, 2, 3, 1.5)],
  [{ type: 'string' }, fc.constantFrom('a', 'ab', 'b')],
);

const samples = kinds.chain(([base, value]) =>
  fc.record({
    branches: rule.map((each) => [
      { title: 'With', ...base, not: { not: each } },
      { title: 'Without', ...base, not: each },
    ]),
    values: fc.array(value, { minLength: 6, maxLength: 6 }),
  }),
);

test('a value opens the one of two opposite branches that it satisfies', async () => {
  const opened = [0, 0];
  const law = fc.asyncProperty(samples, async ({ branches, values }) => {
    const schema = fromJsonSchema({ type: 'object', properties: { x: { oneOf: branches } } });
    const verdicts = branches.map((branch) => fromJsonSchema(branch));
    for (const x of values) {
      const right = verdicts.findIndex((branch) => branch.safeParse(x).success);
      const { store } = await ways.descriptors(schema, { x });
      expect(shownIndex(store.root.children[0]), JSON.stringify(x)).toBe(right);
      opened[right]++;
    }
  });
  await fc.assert(law, runs);
  expect(Math.min(...opened)).toBeGreaterThan(runs.numRuns / 2);
});
