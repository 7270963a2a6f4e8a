import fc from 'fast-check';
import * as v from 'fieldwright';
import { deserialize, serialize } from 'fieldwright/serialize';
import { describe, expect, test } from 'vitest';
import { schemasWithInputs } from '../../../testing/arbitraries.js';
import { engines } from '../../../testing/engines.js';

describe.each(engines)('%s', (_, engine) => {
  test('descriptors never refuse what the schema accepts, and agree with it where they have no serverCheck', () => {
    const seen = { accepted: 0, refusedByBoth: 0 };
    const law = fc.property(schemasWithInputs, ({ schema, inputs }) => {
      const fields = serialize(schema);
      const text = JSON.stringify(fields);
      expect(JSON.stringify(JSON.parse(text))).toBe(text);
      const [server, client] = [engine(schema), engine(deserialize(JSON.parse(text)))];
      for (const input of inputs) {
        const accepts = server.safeParse(input).success;
        if (!accepts && text.includes('"serverCheck":true')) continue;
        expect(client.safeParse(input).success, `${JSON.stringify(input)} against ${text}`).toBe(accepts);
        seen[accepts ? 'accepted' : 'refusedByBoth']++;
      }
    });
    fc.assert(law, { seed: 1, numRuns: Number(process.env.PROPERTY_RUNS ?? 1000), endOnFailure: true });
    expect(Math.min(seen.accepted, seen.refusedByBoth)).toBeGreaterThan(1000);
  });
});

const [count, letter] = [v.coerce(v.int()), v.all(String, v.length({ max: 1 }))];

test.each([
  ['a narrow string', v.any(count, letter), '123'],
  ['a narrow number', v.any(v.coerce(String), v.range({ max: 5 })), 7],
  ['a list', v.any([count], [letter]), ['123']],
  ["a list's other items", [count, letter], ['123']],
  ['an outer alternative', v.any(v.any(count, 'auto'), letter), '123'],
])('what one branch coerces is not refused for %s', (_, definition, value) => {
  const schema = v.schema({ value: definition });
  const fields = serialize(schema);
  expect([schema, deserialize(fields)].map((each) => each.safeParse({ value }).success)).toEqual([true, true]);
  expect(fields[0].serverCheck).toBe(true);
});

test('a coercion beside a fixed choice is still checked in the browser', () => {
  const fields = serialize({ value: v.any(v.all(count, v.range({ max: 5 })), 'auto') }, { strict: true });
  expect([5, 6, 'auto'].map((value) => deserialize(fields).safeParse({ value }).success)).toEqual([true, false, true]);
});

test.each(engines)('a stored secret that is cleared leaves the output (%s)', (_, engine) => {
  expect(engine(deserialize([{ name: 'key', secret: true, secretSet: true }])).parse({ key: null })).toEqual({});
});
