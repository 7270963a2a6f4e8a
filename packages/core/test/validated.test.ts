import * as v from 'fieldwright';
import { expect, test } from 'vitest';

const repeat = v.validated(
  { args: [String, v.optional(v.coerce(v.int()), { default: 2 })], returns: v.all(v.length({ max: 6 }), v.upper()) },
  (text, times) => text.repeat(times),
);

test('converts arguments and result, and fills in defaults', () => {
  expect([repeat('ab', '3'), repeat('ab')]).toEqual(['ABABAB', 'ABAB']);
});

test.each([
  [[1, 'x'], 'args[0]: must be a string\nargs[1]: cannot be read as an integer'],
  [[], 'args[0]: is required'],
  [['a', 1, 1], 'args[2]: is one argument too many'],
  [['ab', 4], 'returns: must have a length of at most 6'],
])('refuses %j', (args, message) => {
  expect(() => repeat(...args)).toThrow(message);
});

test('checks rest arguments and keeps this', () => {
  const counter = {
    start: 10,
    add: v.validated({ args: [Number], rest: v.coerce(Number) }, function (...numbers) {
      return numbers.reduce((sum, number) => sum + number, this.start);
    }),
  };
  expect(counter.add(1, '2', '3')).toBe(16);
  expect(() => counter.add(1, 2, 'x')).toThrow('args[2]: cannot be read as a number');
});

test('an async function rejects, for arguments and result alike', async () => {
  const load = v.validated({ args: [Number], returns: v.coerce(v.int()) }, async (id) => `${id}`);
  await expect(load(4)).resolves.toBe(4);
  await expect(load('4')).rejects.toThrow('args[0]');
  await expect(load(4.5)).rejects.toThrow('returns');
});
