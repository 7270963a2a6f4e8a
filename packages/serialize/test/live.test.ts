import * as v from 'fieldwright';
import { fromJsonSchema } from 'fieldwright/json-schema';
import { deserialize, serialize } from 'fieldwright/serialize';
import { fromZod } from 'fieldwright/zod';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { type Action, answerer, type Check, type Choices, type Source } from '../src/internal.js';

/** Offers one option, which says what the source was given. */
const echo: Source<object> = ({ input }) => [JSON.stringify(input)];

async function inputAt(schema: v.Definition, path: v.Path, input: unknown): Promise<unknown> {
  const { options } = await answerer(schema, { functions: { sources: { echo } }, context: {} }).options({
    path,
    input,
  });
  return JSON.parse(`${options[0]?.[0]}`);
}

const marks = { source: 'echo', dependsOn: ['host', 'port'] };
const row = { host: v.required(String), port: v.optional(v.int(), { default: 5432 }), db: v.required(String, marks) };
const own = v.schema({
  ...row,
  section: v.optional(v.section(row)),
  rows: v.optional([row]),
  named: v.optional(v.record(String, row)),
  via: v.optional(
    v.union('kind', [
      { kind: v.required('file'), db: v.required(String) },
      { kind: v.required('net'), ...row },
    ]),
  ),
});
const zodRow = { host: z.string(), port: z.int().default(5432), db: z.string().meta(marks) };
const zod = z.object({
  ...zodRow,
  section: z.object(zodRow).optional(),
  rows: z.array(z.object(zodRow)).optional(),
  named: z.record(z.string(), z.object(zodRow)).optional(),
  via: z
    .discriminatedUnion('kind', [
      z.object({ kind: z.literal('file'), db: z.string() }),
      z.object({ kind: z.literal('net'), ...zodRow }),
    ])
    .optional(),
});
const properties = {
  host: { type: 'string' },
  port: { type: 'integer', default: 5432 },
  db: { type: 'string', 'x-fieldwright': marks },
};
const jsonRow = { type: 'object', properties, required: ['host', 'db'] };
const json = {
  ...jsonRow,
  properties: {
    ...properties,
    section: jsonRow,
    rows: { type: 'array', items: jsonRow },
    named: { type: 'object', additionalProperties: jsonRow },
    via: {
      oneOf: [
        { type: 'object', properties: { kind: { const: 'file' }, db: { type: 'string' } }, required: ['kind'] },
        { ...jsonRow, properties: { kind: { const: 'net' }, ...properties }, required: ['kind', 'host'] },
      ],
    },
  },
};

describe.each<[string, v.Definition]>([
  ['our schema', own],
  ['its descriptors', deserialize(serialize(own))],
  ['Zod', fromZod(zod)],
  ['JSON Schema', fromJsonSchema(json)],
])('the field at a path, in %s', (_, schema) => {
  const input = {
    host: 'top',
    section: { host: 'inner', port: 1 },
    rows: [{ host: 7 }, { host: 'second' }],
    named: { 'a.b': { host: 'named' } },
    via: { kind: 'net', host: 'branch' },
  };

  test.each<[v.Path, string, number]>([
    [['db'], 'top', 5432],
    [['section', 'db'], 'inner', 1],
    [['rows', 1, 'db'], 'second', 5432],
    [['named', 'a.b', 'db'], 'named', 5432],
    [['via', 'db'], 'branch', 5432],
  ])('%j gets its own siblings with their defaults, while the rest is invalid', async (path, host, port) => {
    expect(await inputAt(schema, path, input)).toEqual({ host, port });
  });

  test('a sibling that is not valid is named, and the source does not run', async () => {
    await expect(inputAt(schema, ['rows', 0, 'db'], input)).rejects.toMatchObject({
      status: 400,
      details: { error_details: [{ path: ['rows', 0, 'host'] }] },
    });
  });

  test.each([[['host']], [['via', 'db']], [['__proto__', 'db']], [['rows', 'length', 'db']], [[]]])(
    '%j has no source',
    async (path) => {
      await expect(inputAt(schema, path, { ...input, via: { kind: 'file' } })).rejects.toMatchObject({ status: 404 });
    },
  );
});

describe('conditions', () => {
  const conditional = fromJsonSchema({
    type: 'object',
    properties: { mode: { enum: ['a', 'b', 'c'] }, x: { type: 'string' }, y: { type: 'string' } },
    allOf: [
      ['a', 'x'],
      ['b', 'y'],
    ].map(([mode, sibling]) => ({
      if: { properties: { mode: { const: mode } }, required: ['mode'] },
      // biome-ignore lint/suspicious/noThenProperty: a keyword of JSON Schema
      then: {
        properties: {
          db: {
            type: 'string',
            minLength: mode === 'a' ? 1 : 2,
            'x-fieldwright': { source: 'echo', dependsOn: [sibling] },
          },
        },
      },
    })),
  });

  test.each([conditional, deserialize(serialize(conditional))])(
    'the case that holds names the siblings',
    async (schema) => {
      expect(await inputAt(schema, ['db'], { mode: 'a', x: '1', y: '2' })).toEqual({ x: '1' });
      expect(await inputAt(schema, ['db'], { mode: 'b', x: '1', y: '2' })).toEqual({ y: '2' });
      await expect(inputAt(schema, ['db'], { mode: 'c' })).rejects.toMatchObject({ status: 404 });
    },
  );

  test('a hidden sibling is left out, and a hidden field has no options', async () => {
    const schema = v.schema({
      mode: v.optional(v.all(String, v.lower()), { default: 'net' }),
      host: v.required(String, { visible: { field: 'mode', value: 'net' } }),
      db: v.optional(String, {
        source: 'echo',
        dependsOn: ['host'],
        visible: { field: 'mode', operator: 'not_eq', value: 'off' },
      }),
    });
    expect(await inputAt(schema, ['db'], { host: 'a' })).toEqual({ host: 'a' });
    expect(await inputAt(schema, ['db'], { mode: 'file', host: 'a' })).toEqual({});
    await expect(inputAt(schema, ['db'], { mode: 'OFF' })).rejects.toMatchObject({ status: 404 });
  });

  test('a recursion, and branches with no tag', async () => {
    const tree: v.Definition = v.lazy(() =>
      v.any({ leaf: v.required(String) }, { ...row, children: v.optional([tree]) }),
    );
    const input = { children: [{ leaf: 'x' }, { children: [{ host: 'deep' }] }] };
    expect(await inputAt(tree, ['children', 1, 'children', 0, 'db'], input)).toEqual({ host: 'deep', port: 5432 });
  });

  test('an item with a source of its own reads the siblings of its list', async () => {
    const schema = fromZod(z.object({ host: z.string(), port: z.int(), dbs: z.array(z.string().meta(marks)) }));
    expect(await inputAt(schema, ['dbs', 3], { host: 'a', port: 1 })).toEqual({ host: 'a', port: 1 });
  });
});

describe('options', () => {
  const ask = (source: Source<object>, request: object = {}, type: v.Definition = v.anything()) =>
    answerer(
      { pick: v.required(type, { source: 'it' }) },
      { functions: { sources: { it: source } }, context: {} },
    ).options({
      path: ['pick'],
      input: {},
      ...request,
    });

  async function allPages(source: Source<object>, request: object = {}): Promise<unknown[]> {
    const values: unknown[] = [];
    let cursor: string | undefined;
    do {
      const page = await ask(source, { ...request, cursor });
      expect(page.options.length).toBeLessThanOrEqual(100);
      values.push(...page.options.map(([value]) => value));
      cursor = page.cursor;
    } while (cursor);
    return values;
  }

  const numbers = (length: number, from = 0) => Array.from({ length }, (_, index) => from + index);

  test.each<[Choices, unknown]>([
    [
      [1, 1],
      [1, '1'],
    ],
    [[[1, 'One']], [1, 'One']],
    [new Map([[1, 'One']]), [1, 'One']],
    [{ 1: 'One' }, ['1', 'One']],
    [[{ value: true, label: 'Yes' }], [true, 'Yes']],
  ])('reads %j', async (choices, option) => {
    expect(await ask(() => choices)).toEqual({ options: [option] });
  });

  test('values take the type of their field', async () => {
    expect((await ask(() => ({ 1: 'One' }), {}, [v.int()])).options).toEqual([[1, 'One']]);
    expect((await ask(() => [1], {}, String)).options).toEqual([['1', '1']]);
  });

  test.each([undefined, 'text', [{ id: 1 }], [[new Date(0), 'a']], { options: ['a'] }])(
    '%j is a mistake that names the source',
    async (choices) => {
      await expect(ask(() => choices as never)).rejects.toThrow(/The source "it"/);
    },
  );

  test.each([
    ['zur', ['zh']],
    ['  SAO  pau', ['sp']],
    ['paulo são', ['sp']],
    ['lodz', ['lo']],
    ['\u200bzü\u00adrich', ['zh']],
    ['GIESSEN', ['gi']],
    ['istanbul', ['is']],
    ['ulm', ['ul', 'nu']],
    ['.*', []],
  ])('a search for %j ignores case and accents', async (query, values) => {
    const cities = {
      zh: 'Zürich',
      sp: 'São Paulo',
      lo: 'Łódź',
      gi: 'Gießen',
      is: 'İstanbul',
      nu: 'Neu-Ulm',
      ul: 'Ulm',
    };
    expect(await allPages(() => cities, { query })).toEqual(values);
  });

  test('a whole list is paged', async () => {
    expect(await allPages(() => numbers(250))).toEqual(numbers(250));
    expect((await ask(() => numbers(100_000))).options).toHaveLength(100);
    expect(await ask(() => numbers(100))).not.toHaveProperty('cursor');
  });

  test('a search that gives more than a page loses none, whatever its cursors look like', async () => {
    const pages: Record<string, { options: number[]; cursor?: string }> = {
      first: { options: numbers(230), cursor: '~100' },
      '~100': { options: numbers(101, 230), cursor: 'last' },
      last: { options: numbers(3, 331) },
    };
    const source: Source<object> = {
      search: ({ cursor = 'first' }) => pages[cursor] ?? { options: [] },
      find: () => [],
    };
    expect(await allPages(source)).toEqual(numbers(334));
  });

  test('given values, it answers those that are offered and no others', async () => {
    const source: Source<object> = { search: () => ({ options: [] }), find: () => numbers(240) };
    expect(await ask(source, { values: [7, 999, 7] })).toEqual({ options: [[7, '7']] });
    expect(await allPages(source, { values: numbers(250) })).toEqual(numbers(240));
  });

  test.each([
    { path: 'pick' },
    { path: [{}] },
    { query: 1 },
    { query: 'a'.repeat(1001) },
    { cursor: '~x' },
    { cursor: 'x' },
    { values: [{}] },
  ])('a malformed request is refused (%#)', async (request) => {
    await expect(ask(() => [], request)).rejects.toMatchObject({ status: 400 });
  });
});

describe('checks', () => {
  const schema = v.schema({
    team: v.required(String),
    other: v.optional(String),
    name: v.optional(v.all(String, v.strip(), v.length({ min: 2 })), { check: 'free', dependsOn: ['team'] }),
  });
  const ask = (free: Check<{ user: string }>, input: unknown) =>
    answerer(schema, { functions: { checks: { free } }, context: { user: 'ann' } }).check({ path: ['name'], input });

  test('gets the context, the output and the declared siblings, and its text is an error at the field', async () => {
    const free = vi.fn(() => 'taken');
    expect(await ask(free, { team: 'a', other: 'x', name: ' bo ' })).toMatchObject({
      errors: { name: 'taken' },
      error_details: [{ path: ['name'], message: 'taken' }],
    });
    expect(free.mock.calls).toEqual([[{ user: 'ann', value: 'bo', input: { team: 'a' } }]]);
    expect(await ask(() => undefined, { team: 'a', name: 'bo' })).toEqual({});
  });

  test('does not run on an empty or invalid field, or with an invalid sibling', async () => {
    const free = vi.fn();
    expect(await ask(free, { team: 'a' })).toEqual({});
    expect((await ask(free, { team: 'a', name: 'b' })).error_details).toMatchObject([{ code: 'length' }]);
    expect((await ask(free, { name: 'bo' })).error_details).toMatchObject([{ code: 'required', path: ['team'] }]);
    expect(free).not.toHaveBeenCalled();
  });

  test('a boolean is a mistake, and never a pass', async () => {
    await expect(ask(() => false as never, { team: 'a', name: 'bo' })).rejects.toThrow('The check "free" must give');
  });
});

describe('actions', () => {
  const ask = (test: Action<object>, input: unknown, name = 'test') =>
    answerer(row, { functions: { actions: { test } }, context: {} }).action({ name, input });
  const run: Action<object>['run'] = ({ input }) => ({ message: 'ok', values: input });

  test('gets what it needs, or the whole form', async () => {
    expect(await ask({ needs: ['port'], run }, { host: 1 })).toEqual({ message: 'ok', values: { port: 5432 } });
    expect((await ask({ run }, { host: 'a' })).errors).toEqual({ db: 'is required' });
    expect((await ask({ run }, { host: 'a', db: 'b' })).values).toEqual({ host: 'a', port: 5432, db: 'b' });
  });

  test('may reject, with placeholders', async () => {
    expect(await ask({ needs: [], run: ({ reject }) => reject({ base: 'down' }, { host: 'a' }) }, {})).toEqual({
      errors: { base: 'down' },
      description_placeholders: { host: 'a' },
    });
  });

  test.each(['other', 'constructor'])('%s is not found', async (name) => {
    await expect(ask({ run }, {}, name)).rejects.toMatchObject({ status: 404 });
  });
});
