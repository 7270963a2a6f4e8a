import * as v from 'fieldwright';
import { exact, partial } from 'fieldwright/vitest';
import { expect, test } from 'vitest';

const data = { id: 1, owner: { name: 'a', age: 2 } };

test('keys are required and extra keys fail, unless partial', () => {
  expect(data).toMatchSchema({ id: v.int(), owner: { name: String, age: 2 }, note: v.optional(String) });
  expect(data).not.toMatchSchema({ id: v.int(), owner: { name: String } });
  expect(data).toMatchSchema({ owner: { name: String } }, { partial: true });
  expect(data).not.toMatchSchema({ missing: String }, { partial: true });
});

test('partial and exact switch the mode of a subtree', () => {
  expect(data).toMatchSchema({ id: 1, owner: partial({ name: String }) });
  expect(data).not.toMatchSchema({ owner: exact({ name: String }) }, { partial: true });
});

test('works as an asymmetric matcher', () => {
  expect([data]).toEqual([{ id: expect.toMatchSchema(Number), owner: expect.not.toMatchSchema({ name: String }) }]);
  expect([data]).not.toEqual([expect.toMatchSchema(String)]);
});

test('a failure lists each path, reason and shortened value', () => {
  expect(() => expect({ rows: ['x'.repeat(99)] }).toMatchSchema({ id: Number, rows: [Number] })).toThrow(
    `expected the value to match the schema:\n  id: is required\n  rows[0]: must be a number (got "${'x'.repeat(40)}…")`,
  );
  expect(() => expect(1).not.toMatchSchema(Number)).toThrow('not to match');
});
