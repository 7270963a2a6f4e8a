// voluptuous.jsonl holds generated schemas with what voluptuous 0.16.0 and voluptuous-serialize 2.7 answered.
// `schema` is a tree of calls, `{ $: name, args }`. Each run has an `output`, or `errors`: the exact paths and
// codes, or "some" where only the verdict is the contract. `fields` is there where Python could serialize.
import { readFileSync } from 'node:fs';
import * as v from 'fieldwright';
import { deserialize, serialize } from 'fieldwright/serialize';
import { describe, expect, test } from 'vitest';
import { engines } from '../../../testing/engines.js';

const cases = readFileSync(new URL('voluptuous.jsonl', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

const library = { ...v, RegExp };
const types = { String, Number, Boolean };

function build(node) {
  if (Array.isArray(node)) return node.map(build);
  if (node === null || typeof node !== 'object') return node;
  if ('$' in node) return types[node.$] ?? library[node.$](...build(node.args));
  return Object.fromEntries(Object.entries(node).map(([key, item]) => [key, build(item)]));
}

const json = (value) => JSON.parse(JSON.stringify(value));
const positions = (errors) => errors.map(({ path, code }) => JSON.stringify([path, code])).sort();

describe.each(engines)('%s', (_, engine) => {
  test.each(cases.map((recorded, index) => [index + 1, recorded]))(
    'answers as voluptuous on line %i',
    (_, recorded) => {
      const schema = engine(build(recorded.schema));
      const fields = json(serialize(schema));
      if (recorded.fields) {
        const shared = fields.map((field, at) =>
          Object.fromEntries(Object.entries(field).filter(([key]) => key in (recorded.fields[at] ?? {}))),
        );
        expect(shared).toEqual(recorded.fields);
      }

      const client = engine(deserialize(fields));
      const isComplete = !JSON.stringify(fields).includes('"serverCheck":true');
      // A form sends only its own fields, and none of the looser spellings that coerce() reads.
      const coerces = JSON.stringify(recorded.schema).includes('"$":"coerce"');
      for (const { input, output, errors } of recorded.runs) {
        const given = structuredClone(input);
        const result = schema.safeParse(given);
        expect(given).toEqual(input);
        expect(result.success, JSON.stringify(input)).toBe(!errors);
        if (!errors) expect(json(result.data)).toEqual(output);
        if (Array.isArray(errors)) expect(positions(result.errors)).toEqual(positions(errors));
        if (coerces || JSON.stringify(input).includes('"surplus"')) continue;
        if (!errors || isComplete) expect(client.safeParse(given).success, JSON.stringify(input)).toBe(!errors);
      }
    },
  );
});
