import fc from 'fast-check';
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
