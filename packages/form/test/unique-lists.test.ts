import { expect, test } from 'vitest';
import { accepts } from '../../serialize/src/internal.js';

test.each([
  ['big integers', [1n, 2n], true],
  ['the same big integer twice', [1n, 1n], false],
  [
    'objects that differ only in the order of their keys',
    [
      { a: 1, b: 2 },
      { b: 2, a: 1 },
    ],
    false,
  ],
])('the judge of branches reads a unique list of %s', (_, list, isAccepted) => {
  expect(accepts({ type: 'list', unique: true }, list, new Map())).toBe(isAccepted);
});
