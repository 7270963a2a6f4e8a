import { setTimeout as pause } from 'node:timers/promises';
import * as v from 'fieldwright';
import { fromStandard } from 'fieldwright/json-schema';
import { fromZod } from 'fieldwright/zod';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { z as zod4 } from 'zod';
import * as mini from 'zod/mini';
import { z as zod3 } from 'zod3';

const validate = (schema, input) => schema['~standard'].validate(input);
const bug = new Error('a bug');
const failing = (ms) => () => pause(ms).then(() => Promise.reject(bug));
const passing = (ms) => () => pause(ms, true);
const throwing = () => {
  throw bug;
};

const unhandled = vi.fn();
beforeEach(() => void process.on('unhandledRejection', unhandled));
afterEach(async () => {
  await pause(25);
  process.off('unhandledRejection', unhandled);
  expect(unhandled.mock.calls.splice(0)).toEqual([]);
});

describe.each([
  ['Zod 3', zod3, fromZod],
  ['Zod 4', zod4, fromZod],
  ['Zod 4 as a Standard Schema', zod4, fromStandard],
])('%s', (_, z, convert) => {
  test('each refinement and transform is awaited, and runs once', async () => {
    const [trim, isFree, lookUp, across] = [
      vi.fn((text) => text.trim()),
      vi.fn(async (name) => name !== 'root'),
      vi.fn(async (id) => ({ id })),
      vi.fn(async () => true),
    ];
    const schema = convert(
      z
        .object({ name: z.string().transform(trim).refine(isFree, 'Taken'), team: z.number().transform(lookUp) })
        .refine(across),
    );
    expect(await validate(schema, { name: ' a ', team: 1 })).toEqual({ value: { name: 'a', team: { id: 1 } } });
    expect([trim, isFree, lookUp, across].map(({ mock }) => mock.calls.length)).toEqual([1, 1, 1, 1]);
    expect(
      (await validate(schema, { name: 'root' })).issues.toSorted((a, b) => a.path[0].localeCompare(b.path[0])),
    ).toMatchObject([
      { path: ['name'], message: 'Taken' },
      { path: ['team'], code: 'required' },
    ]);
  });

  test('issues that are added before and after a wait are each given once', async () => {
    const complain = async (text, context) => {
      context.addIssue({ code: 'custom', message: `${text} before` });
      await pause(1);
      context.addIssue({ code: 'custom', message: `${text} after` });
    };
    const { issues } = await validate(convert(z.array(z.string().superRefine(complain))), ['a', 'b']);
    expect(issues.map(({ path, message }) => `${path} ${message}`).sort()).toEqual([
      '0 a after',
      '0 a before',
      '1 b after',
      '1 b before',
    ]);
  });

  test('a function that gives a promise need not be declared async', async () => {
    const schema = convert(z.preprocess((text) => Promise.resolve(`${text}!`), z.string()));
    expect(await validate(schema, 'a')).toEqual({ value: 'a!' });
  });

  test('validations at the same time do not mix', async () => {
    const schema = convert(z.number().refine((ms) => (ms === 2 ? failing(ms)() : pause(ms, ms > 2))));
    expect(await Promise.allSettled([5, 2, 1].map((ms) => validate(schema, ms)))).toMatchObject([
      { value: { value: 5 } },
      { reason: bug },
      { value: { issues: [{ path: [] }] } },
    ]);
  });

  test('a validation that meets no promise gives none', () => {
    const schema = convert(
      z.object({ a: z.string().refine(Boolean).transform(Number), b: z.string().refine(passing(1)).optional() }),
    );
    expect(validate(schema, { a: '1' })).toEqual({ value: { a: 1 } });
    expect(() => validate(convert(z.string().refine(throwing)), 'a')).toThrow(bug);
  });

  test('parse and safeParse say what to use', () => {
    const schema = convert(z.string().refine(failing(1)));
    expect(() => schema.parse('a')).toThrow(v.SchemaError);
    expect(() => v.schema({ a: schema }).safeParse({ a: 'a' })).toThrow("await schema['~standard'].validate(input)");
  });

  test('it is awaited inside one of our schemas', async () => {
    const isFree = vi.fn(async (name) => name !== 'root');
    const schema = v.schema({ names: [convert(z.string().refine(isFree, 'Taken'))] });
    expect((await validate(schema, { names: ['a', 'root'] })).issues).toMatchObject([
      { path: ['names', 1], message: 'Taken' },
    ]);
    expect(isFree).toHaveBeenCalledTimes(2);
  });

  const text = (...checks) => checks.reduce((schema, check) => schema.refine(check), z.string());
  test.each([
    ['a later key that rejects first', z.object({ a: text(passing(10)), b: text(failing(1)) })],
    ['two keys that reject', z.object({ a: text(failing(10)), b: text(failing(1)) })],
    ['a key that throws while another is pending', z.object({ a: text(failing(5)), b: text(throwing) })],
    ['a later check that rejects first', z.object({ a: text(passing(10), failing(1)) })],
    ['a check that throws while another is pending', z.object({ a: text(failing(5), throwing) })],
    ['a transform that rejects', z.object({ a: z.string().transform(failing(1)) })],
    ['an option that rejects where the next one passes', z.object({ a: z.union([text(failing(5)), z.string()]) })],
    ['a rejection under catch', z.object({ a: text(failing(1)).catch('') })],
    ['a custom type that rejects', z.object({ a: z.custom(failing(5)).refine(failing(1)) })],
  ])('%s is the exception of the validation', async (_, schema) => {
    await expect(validate(convert(schema), { a: 'a', b: 'b' })).rejects.toBe(bug);
  });

  test("the author's schema is as it was", async () => {
    const original = z.object({ at: z.date().refine(passing(1)) });
    const input = Object.freeze({ at: '2026-03-01T08:30:00Z' });
    expect((await validate(convert(original), input)).value.at).toBeInstanceOf(Date);
    expect((await original.safeParseAsync(input)).success).toBe(false);
  });
});

test('Zod Mini gives a promise only for a transform that gives one', async () => {
  const through = (change) => fromZod(mini.pipe(mini.string(), mini.transform(change)));
  expect(validate(through(Number), '1')).toEqual({ value: 1 });
  expect(
    await validate(
      through(async (text) => [text]),
      '1',
    ),
  ).toEqual({ value: ['1'] });
  const checked = fromZod(mini.string().check(mini.refine(async () => false, 'No')));
  expect((await validate(checked, 'a')).issues).toMatchObject([{ message: 'No' }]);
});

test('a codec is awaited', async () => {
  const codec = zod4.codec(zod4.string(), zod4.number(), { decode: async (text) => text.length, encode: String });
  expect(await validate(fromZod(codec), 'abc')).toEqual({ value: 3 });
});

test("any library's promise is awaited", async () => {
  const schema = fromStandard({
    '~standard': {
      version: 1,
      vendor: 'other',
      validate: async (value) => (value ? { value } : { issues: [{ message: 'Empty' }] }),
      jsonSchema: { input: () => ({ type: 'string' }) },
    },
  });
  expect([await validate(schema, 'a'), await validate(schema, '')]).toMatchObject([
    { value: 'a' },
    { issues: [{ message: 'Empty' }] },
  ]);
  expect(() => schema.parse('a')).toThrow('is asynchronous');
});
