import * as v from 'fieldwright';
import { validateRequest } from 'fieldwright/request';
import 'fieldwright/vitest';
import { fromZod } from 'fieldwright/zod';
import { expect, expectTypeOf, test } from 'vitest';
import { z } from 'zod';

test('a request gives the parts that it was asked for', async () => {
  const result = await validateRequest(new Request(''), {
    query: { page: v.required(v.int()) },
    json: v.schema({ a: v.required(String) }).partial(),
  });
  if (result.success) expectTypeOf(result.data).toEqualTypeOf<{ query: { page: number }; json: { a?: string } }>();
  else expectTypeOf(result.response).toEqualTypeOf<Response>();
});

test('the matcher takes a definition', () => {
  expect(1).not.toMatchSchema({ a: String }, { partial: true });
  expect([1]).toEqual([expect.toMatchSchema(Number)]);
  // @ts-expect-error
  expect(1).toMatchSchema(undefined);
});

test('a converted schema keeps its types', () => {
  const schema = fromZod(z.object({ a: z.string().transform(Number) }));
  expectTypeOf<[v.Input<typeof schema>, v.Output<typeof schema>]>().toEqualTypeOf<[{ a: string }, { a: number }]>();
});
