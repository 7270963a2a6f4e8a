import * as v from 'fieldwright';
import { exact, partial } from 'fieldwright/vitest';
import { expect, test } from 'vitest';

test('the matchers', () => {
  const answer = { id: 1, owner: { name: 'Otter', age: 3 } };
  expect(answer).toMatchSchema({ id: v.int(), owner: partial({ name: String }) });
  expect(answer).not.toMatchSchema({ owner: exact({ name: String }) }, { partial: true });
  expect([answer]).toEqual([expect.toMatchSchema({ id: 1 }, { partial: true })]);
});
