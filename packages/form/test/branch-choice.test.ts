// Branches that differ only in what no descriptor says. A saved value opens the one that it satisfies.
import * as v from 'fieldwright';
import { fromJsonSchema } from 'fieldwright/json-schema';
import { serialize } from 'fieldwright/serialize';
import { fromZod } from 'fieldwright/zod';
import { describe, expect, test, vi } from 'vitest';
import { z as z3 } from 'zod/v3';
import { z } from 'zod/v4';
import { isEqual } from '../../core/src/internal.js';
import { shownIndex } from '../src/store/find.js';
import { descriptorsOf } from '../src/store/source.js';
import { ways } from './model.js';

const object = (properties, more) => ({ type: 'object', properties, ...more });
const text = { type: 'string' };
const whole = { type: 'integer' };
const texts = { type: 'array', items: text };
const pair = object({ a: text, b: text });
const eitherOf = (first, second) => ({
  anyOf: [
    { title: 'First', ...first },
    { title: 'Second', ...second },
  ],
});
const isEven = (number) => number % 2 === 0;

/** Which branch each union shows. What was saved must also come back. */
async function openedAs(way, schema, saved) {
  const form = await ways[way](schema, saved);
  const shown = form.visible().filter((field) => field.branches);
  expect(await form.submit()).toEqual({ value: saved });
  return shown.map(shownIndex);
}

describe.each(Object.keys(ways))('as %s', (way) => {
  const opened = (schema, saved) => openedAs(way, schema, saved);

  test.each([
    ['multipleOf', whole, { multipleOf: 2 }, 4, 3],
    ['not', text, { not: { pattern: '^x' } }, 'y', 'x'],
    ['contains', texts, { contains: { const: 'x' } }, ['x'], ['y']],
    ['uniqueItems', texts, { uniqueItems: true }, ['x', 'y'], ['x', 'x']],
    ['a list in const', texts, { const: ['x'] }, ['x'], ['y']],
    ['an object in const', pair, { const: { a: 'x' } }, { a: 'x' }, { a: 'y' }],
    ['propertyNames', pair, { propertyNames: { const: 'a' } }, { a: 'x' }, { b: 'x' }],
    ['minProperties', pair, { minProperties: 2 }, { a: 'x', b: 'x' }, { a: 'x' }],
    ['dependentRequired', pair, { dependentRequired: { a: ['c'] } }, { b: 'x' }, { a: 'x' }],
    ['a fraction in multipleOf', { type: 'number' }, { multipleOf: 0.1 }, 0.3, 0.35],
    ['a second pattern', text, { allOf: [{ pattern: 'a' }, { pattern: 'b' }] }, 'ab', 'a'],
    ['the kind of address', text, { format: 'ipv4' }, '10.0.0.1', '::1'],
    ['keys that exclude each other', pair, { not: { required: ['a', 'b'] } }, { a: 'x' }, { a: 'x', b: 'x' }],
    ['oneOf of demands', pair, { oneOf: [{ required: ['a'] }, { required: ['b'] }] }, { a: 'x' }, { a: 'x', b: 'x' }],
    ['not in an item', texts, { items: { ...text, not: { enum: ['x', 'z'] } } }, ['y'], ['y', 'z']],
    ['a rule deep inside', object({ n: whole }), object({ n: { ...whole, multipleOf: 2 } }), { n: 4 }, { n: 3 }],
  ])('%s tells the branches apart, in each row', async (_, base, rule, first, second) => {
    const schema = fromJsonSchema(object({ rows: { type: 'array', items: eitherOf({ ...base, ...rule }, base) } }));
    expect(await opened(schema, { rows: [second, first, second] })).toEqual([1, 0, 1]);
  });

  test('a box that several branches share is passed over where none of them holds', async () => {
    const anyOf = [text, { ...whole, multipleOf: 2 }, { ...whole, title: 'Any number' }];
    const schema = fromJsonSchema(object({ n: { anyOf } }));
    expect([await opened(schema, { n: 4 }), await opened(schema, { n: 3 })]).toEqual([[0], [1]]);
  });

  test('a key that has no field counts, though a server does not send it', async () => {
    const schema = fromJsonSchema(object({ x: eitherOf({ ...pair, maxProperties: 1 }, pair) }));
    expect(await opened(schema, { x: { a: 'x', token: 'y' } })).toEqual([1]);
  });

  test('a multiple of Zod tells the branches apart', async () => {
    const schema = fromZod(
      z.object({ x: z.union([z.object({ n: z.number().multipleOf(5) }), z.object({ n: z.number() })]) }),
    );
    expect([await opened(schema, { x: { n: 10 } }), await opened(schema, { x: { n: 3 } })]).toEqual([[0], [1]]);
  });
});

describe.each(['schema', 'entry'])('with a function, as %s', (way) => {
  const opened = (schema, saved) => openedAs(way, schema, saved);

  const ofZod = (zod) =>
    fromZod(
      zod.object({
        x: zod.union([zod.object({ n: zod.number() }).refine(({ n }) => isEven(n)), zod.object({ n: zod.number() })]),
      }),
    );

  test.each([
    ['a check of ours', v.schema({ x: v.any({ n: v.all(Number, v.check(isEven)) }, { n: Number }) })],
    ['a refinement of Zod 4', ofZod(z)],
    ['a refinement of Zod 3', ofZod(z3)],
  ])('%s tells the branches apart', async (_, schema) => {
    expect([await opened(schema, { x: { n: 4 } }), await opened(schema, { x: { n: 3 } })]).toEqual([[0], [1]]);
  });

  test('a function that throws does not keep the form from opening', async () => {
    const broken = () => {
      throw new TypeError('a bug');
    };
    const form = await ways[way](v.schema({ x: v.any({ n: v.all(Number, broken) }, { n: Number }) }), { x: { n: 1 } });
    expect(shownIndex(form.store.root.children[0])).toBe(0);
  });

  test('no function is called where the descriptors leave no choice', async () => {
    const check = vi.fn(() => true);
    await ways[way](v.schema({ x: v.any({ n: v.all(Number, v.check(check)) }, String) }), { x: { n: 1 } });
    expect(check).not.toHaveBeenCalled();
  });
});

describe('with descriptors and initial values', () => {
  test('a branch that is sure to hold opens before one with a rule that only the server knows', async () => {
    const schema = v.schema({ x: v.any({ n: v.all(Number, v.check(isEven)) }, { n: Number }) });
    const form = await ways.descriptors(schema, { x: { n: 3 } });
    expect(shownIndex(form.store.root.children[0])).toBe(1);
  });

  test('a value comes back whole and without the defaults of a branch that it may not be of', async () => {
    const even = { n: v.all(Number, v.check(isEven)), a: v.optional(String, { default: 'x' }) };
    const odd = {
      n: v.all(
        Number,
        v.check((number) => !isEven(number)),
      ),
    };
    const form = await ways.descriptors(v.schema({ x: v.any(even, odd) }), { x: { n: 3 } });
    expect(await form.submit()).toEqual({ value: { x: { n: 3 } } });
  });

  test('a default does not stand in for a key that a branch requires', async () => {
    const first = object({ a: { ...text, default: 'x' }, b: text }, { required: ['a'] });
    const schema = fromJsonSchema(object({ x: eitherOf(first, pair) }));
    expect(await openedAs('descriptors', schema, { x: { b: 'x' } })).toEqual([1]);
  });

  test('branches that their types, tags or own keys tell apart are given nothing more', () => {
    const even = { ...whole, multipleOf: 2 };
    const tagged = (kind) => object({ kind: { const: kind }, n: even }, { required: ['kind'] });
    const unions = {
      a: eitherOf(even, text),
      b: eitherOf(tagged('x'), tagged('y')),
      c: eitherOf(pair, object({ n: whole })),
    };
    expect(JSON.stringify(serialize(fromJsonSchema(object(unions))))).not.toContain('"not"');
  });
});

test('what a server says of a branch holds no secret, and is left out where it is not needed', () => {
  const login = object({ n: whole, key: { ...text, writeOnly: true } });
  const schema = fromJsonSchema(object({ x: eitherOf({ ...login, not: object({ n: { const: 3 } }) }, login) }));
  const sent = (n) => JSON.stringify(serialize(schema, { suggested: { x: { n, key: 'hunter2', token: 'withheld' } } }));
  expect(sent(3)).toContain('"refuses":[{"n":3,');
  expect(sent(3)).not.toMatch(/hunter2|withheld/);
  expect(sent(4)).not.toContain('refuses');
});

test('a schema that is made anew on each render still gives equal descriptors', () => {
  const described = () => descriptorsOf({ schema: v.schema({ x: v.any({ n: Number }, String) }) });
  expect(isEqual(described(), described())).toBe(true);
});
