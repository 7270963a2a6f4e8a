import { type } from 'arktype';
import { createEntry, createFlowManager, defineFlow, form, memoryStore } from 'fieldwright/flow';
import { fromStandard } from 'fieldwright/json-schema';
import { deserialize, serialize } from 'fieldwright/serialize';
import { fromZod } from 'fieldwright/zod';
import { describe, expect, test } from 'vitest';
import { z as zod4 } from 'zod';
import * as mini from 'zod/mini';
import { z as zod3 } from 'zod3';

describe.each([
  ['Zod 3', zod3],
  ['Zod 4', zod4],
])('%s', (_, z) => {
  const schema = fromZod(
    z
      .object({
        name: z.string().min(2, 'Too short').describe('What to call you'),
        tags: z.string().transform((text) => text.split(',')),
        age: z.number().int().min(18).default(30),
        role: z.enum(['admin', 'guest']).nullable().optional(),
        link: z
          .discriminatedUnion('type', [
            z.object({ type: z.literal('usb') }),
            z.object({ type: z.literal('tcp'), port: z.number() }),
          ])
          .optional(),
      })
      .refine(({ name }) => name !== 'root', { path: ['name'], message: 'Taken' }),
  );

  test('serializes from the input side, with descriptions as help', () => {
    expect(serialize(schema)).toMatchObject([
      { name: 'name', type: 'string', lengthMin: 2, required: true, help: 'What to call you', serverCheck: true },
      { name: 'tags', type: 'string', required: true },
      { name: 'age', type: 'integer', valueMin: 18, default: 30, required: false },
      { name: 'role', type: 'select', required: false },
      { name: 'link', type: 'union', discriminator: 'type' },
    ]);
  });

  test('validates by the original', () => {
    expect(schema.parse({ name: 'ab', tags: 'a,b' })).toEqual({ name: 'ab', tags: ['a', 'b'], age: 30 });
    expect(schema.safeParse({ name: 'root', tags: '' }).errors).toMatchObject([{ path: ['name'], message: 'Taken' }]);
    expect(schema.safeParse({ name: 'a' }).errors).toMatchObject([
      { message: 'Too short' },
      { code: 'required', path: ['tags'] },
    ]);
  });

  test('the browser does not refuse what flags or a trim let through', () => {
    const loose = fromZod(
      z.object({
        a: z.string().regex(/^a$/i),
        b: z.string().trim().max(1),
        c: z.string().regex(/b/),
        d: z.string().url(),
        e: z.preprocess((text) => text.trim(), z.string().max(1)),
        f: z.number().min(5).catch(5),
      }),
    );
    const input = { a: 'A', b: ' b ', c: 'abc', d: 'mailto:a@example.com', e: ' e ', f: 1 };
    expect([loose, deserialize(serialize(loose))].map((each) => each.safeParse(input).success)).toEqual([true, true]);
  });

  test("a refinement's own exception passes through", () => {
    expect(() => fromZod(z.string().refine((text) => text.no.such)).safeParse('a')).toThrow(TypeError);
  });

  test('recursion', () => {
    const tree = z.object({ kids: z.array(z.lazy(() => tree)) });
    expect(deserialize(serialize(fromZod(tree))).safeParse({ kids: [{ kids: [{ kids: [1] }] }] }).errors).toMatchObject(
      [{ path: ['kids', 0, 'kids', 0, 'kids', 0] }],
    );
  });

  test('works as a flow step', async () => {
    const flow = defineFlow({
      handler: 'a',
      start: 'a',
      steps: { a: form({ schema, submit: ({ input }) => createEntry({ title: '', data: input }) }) },
    });
    const flows = createFlowManager({ flows: [flow], store: memoryStore() }).forUser('a');
    const { flow_id } = await flows.start('a');
    await expect(flows.submit(flow_id, { name: 'root', tags: '' })).rejects.toMatchObject({
      errors: { name: 'Taken' },
    });
    await flows.submit(flow_id, { name: 'ab', tags: 'a,b' });
    expect((await flows.entries())[0].data.tags).toEqual(['a', 'b']);
  });
});

test('Zod Mini', () => {
  expect(serialize(fromZod(mini.object({ a: mini.boolean() })))).toMatchObject([{ name: 'a', type: 'boolean' }]);
});

test('a writeOnly field is a secret', () => {
  const secret = zod4
    .string()
    .refine(() => false, { error: ({ input }) => `${input} is weak` })
    .meta({ writeOnly: true });
  const schema = fromZod(zod4.object({ key: secret }));
  expect(
    JSON.stringify([serialize(schema, { suggested: { key: 'hunter2' } }), schema.safeParse({ key: 'hunter2' })]),
  ).not.toContain('hunter2');
});

test('ArkType, with a morph and a narrow', () => {
  const schema = fromStandard(
    type({ port: 'string.integer.parse', 'even?': type('number').narrow((number) => number % 2 === 0) }),
  );
  expect(serialize(schema)).toMatchObject([
    { name: 'port', type: 'string', required: true },
    { name: 'even', type: 'float', required: false },
  ]);
  expect([schema.parse({ port: '80' }), schema.safeParse({ port: '80', even: 1 }).errors[0].path]).toEqual([
    { port: 80 },
    ['even'],
  ]);
});

test('what cannot be done is named', () => {
  expect(() => fromZod({})).toThrow('takes a Zod schema');
  expect(() => fromStandard(zod3.string())).toThrow('takes a schema with Standard JSON Schema');
  expect(() => fromZod(zod4.object({})).partial()).toThrow('make the original partial first');
});

test.each([zod3, zod4])('a frozen output does not lock its field', (z) => {
  const [field] = serialize(fromZod(z.object({ tags: z.array(z.string()).readonly() })));
  expect([field.type, field.readOnly]).toEqual(['list', undefined]);
});
