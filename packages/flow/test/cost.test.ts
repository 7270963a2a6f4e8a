// What a request costs is in proportion to its size. These tests count bytes and look-ups; times are in bench/.
import * as v from 'fieldwright';
import { compile } from 'fieldwright/compile';
import { createFlowManager, defineFlow, form, memoryStore, next, review } from 'fieldwright/flow';
import { flowApi } from 'fieldwright/flow/http';
import { fromJsonSchema } from 'fieldwright/json-schema';
import { validateRequest } from 'fieldwright/request';
import { fromZod } from 'fieldwright/zod';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { containersOf } from '../../core/src/engine/containers.js';

vi.mock('../../core/src/engine/containers.js', { spy: true });

const MIB = 1024 * 1024;
const many = (count, item) => Array.from({ length: count }, () => structuredClone(item));
const nested = (levels, wrap, inner) => many(levels).reduce(wrap, inner);

const post = (path, body) =>
  new Request(`http://localhost${path}`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  });

async function read(response) {
  const text = await response.text();
  return { status: response.status, bytes: Buffer.byteLength(text), ...JSON.parse(text || '{}') };
}

async function open(schema, functions = {}) {
  const actions = { test: { run: () => ({}) } };
  const steps = {
    ask: form({ schema, actions, ...functions, submit: () => next('check') }),
    check: review({ submit: () => next('ask') }),
  };
  const store = memoryStore();
  const manager = createFlowManager({ flows: [defineFlow({ handler: 'a', start: 'ask', steps })], store });
  onTestFinished(() => manager.close());
  const api = flowApi(manager, { authenticate: () => 'user' });
  const { flow_id } = await manager.forUser('user').start('a');
  const send = async (route, body) => read(await api.fetch(post(`/flow/${flow_id}${route}`, body)));
  return {
    send,
    submit: (input) => send('', input),
    action: (input) => send('/action', { name: 'test', input }),
    draft: (draft) => send('/draft', { draft }),
    request: async (input) => read((await validateRequest(post('/', input), { json: schema })).response),
    recordLength: async () => (await store.get(flow_id)).body.length,
  };
}

/** The characters that `JSON.stringify` gives while some work runs. */
async function writtenBy(work) {
  const { stringify } = JSON;
  let length = 0;
  JSON.stringify = (...args) => {
    const text = stringify(...args);
    length += text?.length ?? 0;
    return text;
  };
  await work().finally(() => Object.assign(JSON, { stringify }));
  return length;
}

/** `{ lists: { [any key]: [item] } }` in each kind of schema. */
const listsOf = (native, json, zod) => [
  ['native', v.schema({ lists: v.record(String, [native]) })],
  ['compiled', compile(v.schema({ lists: v.record(String, [native]) }))],
  ['JSON Schema', fromJsonSchema({ properties: { lists: { additionalProperties: { type: 'array', items: json } } } })],
  ['Zod', fromZod(z.object({ lists: z.record(z.string(), z.array(zod)) }))],
];

describe.each(listsOf(Number, { type: 'number' }, z.number()))('wrong items under one key, %s', (_, schema) => {
  test.each([
    ['k', 10_000],
    ['k', 100_000],
    ['k', 1_000_000],
    ['ü', 400_000],
    ['\u0001', 170_000],
  ])('of %j times %i, get an answer within 1 MiB', async (character, length) => {
    const flow = await open(schema);
    const input = { lists: { [character.repeat(length)]: many(1000, 'x') } };
    for (const [door, status] of Object.entries({ request: 422, submit: 400, action: 200 })) {
      const written = await writtenBy(async () => {
        const answer = await flow[door](input);
        expect(answer.status).toBe(status);
        expect(answer.bytes).toBeLessThanOrEqual(MIB);
        expect((answer.error_details ?? answer.errors)[0].path).toMatchObject(['lists', expect.any(String), 0]);
      });
      expect(written).toBeLessThan(20 * MIB);
    }
  });

  test('of usual length, are all listed', async () => {
    const flow = await open(schema);
    const input = { lists: { 'a key of usual length': many(1000, 'x') } };
    expect((await flow.request(input)).errors).toHaveLength(1000);
    expect((await flow.submit(input)).error_details).toHaveLength(1000);
  });

  test('by the hundred thousand, are refused', async () => {
    const flow = await open(schema);
    expect(await flow.request({ lists: { a: many(250_000, 'x') } })).toMatchObject({ status: 422 });
  });
});

test('a problem document says that it has left errors out', async () => {
  const flow = await open(v.record(String, [Number]));
  const { detail, errors } = await flow.request({ ['k'.repeat(10_000)]: many(1000, 'x') });
  expect(detail).toBe(`The request has 1000 errors. This answer has room for ${errors.length}.`);
  expect(errors[0].path[0]).toHaveLength(10_000);
});

test('the errors of a check, and of what options depend on, are held to 1 MiB too', async () => {
  const lists = v.record(String, [Number]);
  const schema = { lists, a: v.optional(String, { source: 'a', check: 'a', dependsOn: ['lists'] }) };
  const flow = await open(schema, { sources: { a: () => ['a'] }, checks: { a: () => undefined } });
  const input = { a: 'a', lists: { ['k'.repeat(100_000)]: many(1000, 'x') } };
  for (const route of ['/options', '/check']) {
    const { bytes, error_details } = await flow.send(route, { path: ['a'], input });
    expect(error_details[0].code).toBe('type');
    expect(bytes).toBeLessThanOrEqual(MIB);
  }
});

const rowsMarked = (options) =>
  listsOf(
    { a: v.optional(String, options) },
    { properties: { a: { type: 'string', 'x-fieldwright': options } } },
    z.object({ a: z.string().optional().meta(options) }),
  );

const underLongKey = (row) => ({ lists: { ['k'.repeat(100_000)]: many(4000, row) } });

describe.each([{ secret: true }, { readOnly: true }])('rows with a key marked %j', (options) => {
  test.each(rowsMarked(options))('are refused under a long key, and nothing is kept: %s', async (_, schema) => {
    const flow = await open(schema);
    for (const door of ['submit', 'action', 'draft']) {
      const refusal = { status: 400, message: expect.stringContaining('more than 10000000 characters') };
      const written = await writtenBy(async () =>
        expect(await flow[door](underLongKey({ a: 'x' }))).toMatchObject(refusal),
      );
      expect(written).toBeLessThan(20 * MIB);
    }
    expect(await flow.recordLength()).toBeLessThan(1000);
  });

  test('may fill a request', async () => {
    const flow = await open(rowsMarked(options)[0][1]);
    expect(await flow.submit({ lists: { 'a key of usual length': many(100_000, { a: 'x' }) } })).toMatchObject({
      step_id: 'check',
    });
  });
});

test.each(rowsMarked({ secret: true }))('wrong secrets under a long key stay concealed: %s', async (_, schema) => {
  const flow = await open(schema);
  const written = await writtenBy(async () => {
    expect((await flow.request(underLongKey({ a: 1 }))).errors[0].params.secret).toBe(true);
  });
  expect(written).toBeLessThan(20 * MIB);
});

test('references cannot multiply a stored secret', async () => {
  const suggested = () => ({ rows: [{ key: 'x'.repeat(100_000) }] });
  const flow = await open({ rows: [{ key: v.optional(String, { secret: true }) }] }, { suggested });
  const rowsOf = (count) => ({ rows: many(count, { key: { $secret: '["rows",0,"key"]' } }) });
  expect(await flow.submit(rowsOf(10_000))).toMatchObject({ status: 400, message: expect.stringContaining('secrets') });
  expect(await flow.submit(rowsOf(2))).toMatchObject({ step_id: 'check' });
});

test('labels under a long key do not swell the record', async () => {
  const flow = await open(rowsMarked({ source: 'a' })[0][1], { sources: { a: () => ['x'] } });
  expect(await flow.submit(underLongKey({ a: 'x' }))).toMatchObject({ step_id: 'check' });
  expect(await flow.recordLength()).toBeLessThan(12 * MIB);
});

test('a large sibling is read once for all the items that depend on it', async () => {
  const items = { type: 'string', 'x-fieldwright': { source: 'a', dependsOn: ['query'] } };
  const schema = fromJsonSchema({ properties: { query: { type: 'string' }, tables: { type: 'array', items } } });
  const flow = await open(schema, { sources: { a: () => ['x'] } });
  const input = { query: 'q'.repeat(100_000), tables: many(1000, 'x') };
  expect(
    await writtenBy(async () => expect(await flow.submit(input)).toMatchObject({ step_id: 'check' })),
  ).toBeLessThan(2 * MIB);
});

test('a long secret is read once for all its errors', () => {
  let reads = 0;
  const keys = new Proxy(many(500, 'x'), { ownKeys: (list) => Reflect.ownKeys(++reads && list) });
  const refuse = () => {
    throw new v.Invalid('is revoked');
  };
  expect(v.schema({ keys: v.optional([refuse], { secret: true }) }).safeParse({ keys }).errors).toHaveLength(500);
  expect(reads).toBe(1);
});

describe('deep input', () => {
  const stepsIn = (errors) => errors.reduce((sum, { path }) => sum + path.length, 0);

  test('does not have each level of a recursion keep every error', () => {
    const tree = v.lazy(() => v.any({ parts: [tree], a: v.required(String) }, { parts: [tree] }));
    const input = nested(100, (inner) => ({ parts: [inner] }), { parts: many(1000, 'x') });
    const { errors } = v.schema(tree).safeParse(input);
    expect(errors[0].path).toHaveLength(202);
    expect(stepsIn(errors)).toBeLessThan(20_000);
  });

  test('has fewer errors in a JSON Schema', () => {
    const input = nested(200, (inner) => [inner], many(1000, 'x'));
    const { errors } = fromJsonSchema({ type: 'array', items: { $ref: '#' } }).safeParse(input);
    expect(errors[0].path).toHaveLength(201);
    expect(stepsIn(errors)).toBeLessThan(40_000);
  });

  test('is not given to Zod where there is very much of it', () => {
    const tree = z.lazy(() => z.array(tree));
    const deep = (count) => fromZod(tree).safeParse(nested(200, (inner) => [inner], many(count, [])));
    expect(deep(1000).success).toBe(true);
    expect(deep(100_000).errors).toMatchObject([{ code: 'too_large' }]);
  });
});

describe('a step looks its schema up as often for many empty rows as for few', () => {
  const password = v.optional(String, { secret: true, dependsOn: ['host'] });
  const live = { table: v.optional(String, { source: 'a' }), name: v.optional(String, { check: 'a' }) };
  const functions = { sources: { a: () => ['x'] }, checks: { a: () => undefined } };
  const jsonRow = { properties: { password: { type: 'string', writeOnly: true } } };

  test.each([
    ['no secret', { rows: [{ host: String }] }, {}],
    ['secrets', { rows: [{ host: String, password }], host: String, password }, { host: 'a', password: 'b' }],
    ['sources and checks', { rows: [live], ...live }, { table: 'x', name: 'x' }, functions],
    ['files', { rows: [{ logo: v.file() }] }, {}],
    ['JSON Schema', fromJsonSchema({ properties: { rows: { items: jsonRow } } }), {}],
    ['Zod', fromZod(z.object({ rows: z.array(z.object({ a: z.string().optional().meta({ secret: true }) })) })), {}],
  ])('with %s', async (_, schema, beside, functions) => {
    async function lookUps(count) {
      const flow = await open(schema, functions);
      const input = { ...beside, rows: many(count, {}) };
      containersOf.mockClear();
      expect(await flow.draft(input)).toMatchObject({ status: 204 });
      expect(await flow.action(input)).toMatchObject({ status: 200 });
      expect(await flow.submit(input)).toMatchObject({ step_id: 'check' });
      expect(await flow.send('/back', {})).toMatchObject({ step_id: 'ask' });
      return containersOf.mock.calls.length;
    }
    const few = await lookUps(20);
    expect(few).toBeGreaterThan(0);
    expect(await lookUps(2000)).toBeLessThanOrEqual(few);
  });
});
