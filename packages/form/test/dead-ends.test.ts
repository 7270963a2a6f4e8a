// Errors about a key that has no field, or about a section as a whole.
import { fromJsonSchema } from 'fieldwright/json-schema';
import { describe, expect, test } from 'vitest';
import { pickBranch } from '../src/internal.js';
import { needsOmitting, omit } from '../src/store/omit.js';
import { gives, isX, object, text, when } from './documents.js';
import { ways } from './model.js';

/** Opens a form that is refused with one error. */
async function refused(way, document, saved) {
  const form = await ways[way](fromJsonSchema(document), saved);
  const { errors } = await form.submit();
  expect(errors).toHaveLength(1);
  return { form, error: errors[0], field: errors[0].field };
}

describe.each(['schema', 'descriptors'])('as %s', (way) => {
  test.each([
    ['requires', { required: ['n'] }, {}],
    ['depends on', { dependencies: { m: { required: ['n'] } } }, { m: 'x' }],
  ])('a key that a map %s gets a row', async (_, rule, d) => {
    const { form, field } = await refused(way, object({ d: { oneOf: [{ type: 'object', ...rule }] } }), { d });
    expect(field.parent.parent.children[0].value).toBe('n');
    form.store.change(field, { value: 'y' });
    expect(await form.submit()).toEqual({ value: { d: { ...d, n: 'y' } } });
  });

  test('a section where another kind of value is wanted is refused at the picker', async () => {
    const document = object(
      { a: { ...text, writeOnly: true } },
      when(isX, gives(object({ n: text })), gives({ type: 'boolean' })),
    );
    const { form, field } = await refused(way, document, { a: 'y', d: { n: 'x' } });
    expect(field.widget).toBe('union');
    await pickBranch(
      form.store,
      field,
      field.descriptor.branches.findIndex(({ type }) => type === 'boolean'),
    );
    expect(await form.submit()).toEqual({ value: { a: 'y', d: false } });
  });

  describe('a key that is demanded though it is forbidden', () => {
    const needsD = { required: ['d'] };
    const closedWith = (rule) => object({ a: text }, { additionalProperties: false, ...rule });

    test.each([
      ['a dependency', { dependencies: { a: ['d'] } }, 'x', undefined],
      ['a dependency that accepts nothing', { dependencies: { a: false } }, 'x', undefined],
      ['a branch of a dependency', { dependencies: { a: { oneOf: [needsD] } } }, 'x', undefined],
      ['a then', when(isX, needsD), 'x', 'y'],
      ['a condition inside a then', { allOf: [when(isX, when({}, needsD))] }, 'x', 'y'],
      ['an else', when(isX, {}, needsD), 'y', 'x'],
    ])('by %s is refused at the field that has led to it', async (_, rule, a, mended) => {
      const { form, field } = await refused(way, closedWith(rule), { a });
      expect(field.descriptor.name).toBe('a');
      form.store.change(field, { value: mended });
      expect(await form.submit()).toEqual({ value: { a: mended } });
    });

    test('always lets its section be removed', async () => {
      const { form, error, field } = await refused(way, object({ b: closedWith(needsD) }), { b: { a: 'x' } });
      expect(needsOmitting(field, error)).toBe(true);
      omit(form.store, field);
      expect(await form.submit()).toEqual({ value: {} });
    });
  });

  test('a section whose name is forbidden can be removed', async () => {
    const document = object({ long: object({ n: text }) }, { propertyNames: { maxLength: 1 } });
    const { form, error, field } = await refused(way, document, { long: {} });
    expect(needsOmitting(field, error)).toBe(true);
    omit(form.store, field);
    expect(await form.submit()).toEqual({ value: {} });
  });

  describe('a section whose rules contradict each other', () => {
    const document = (required) =>
      object({ a: text, d: object({ n: text }) }, { required, ...when({}, gives({ anyOf: [{ const: 'x' }, text] })) });

    test('can be removed', async () => {
      const { form, error, field } = await refused(way, document([]), { d: { n: 'x' } });
      expect(needsOmitting(field, error)).toBe(true);
      omit(form.store, field);
      expect(await form.submit()).toEqual({ value: {} });
    });

    test('is named by the error where it is required, and nothing is submitted', async () => {
      const { error, field } = await refused(way, document(['d']), { d: { n: 'x' } });
      expect([field.descriptor.name, needsOmitting(field, error)]).toEqual(['d', false]);
    });
  });
});

test('the saved keys that only the server refuses get rows, to be removed', async () => {
  const closed = object({ n: text }, { additionalProperties: false });
  const schema = fromJsonSchema(object({ d: { type: 'array', items: [closed] } }));
  const form = await ways.descriptors(schema, { d: [{ n: 'x', old: 1, older: 2 }] });
  const { errors } = await form.submit();
  expect(errors.map(({ field }) => field.value)).toEqual(['old', 'older']);
  form.store.change(errors[0].field.parent.parent, { children: [] });
  expect(await form.submit()).toEqual({ value: { d: [{ n: 'x' }] } });
});

test.each(['schema', 'descriptors'])('as %s, kept keys get rows where there are too many keys', async (way) => {
  const { form } = await refused(way, object({ a: text }, { maxProperties: 1 }), { old: 1, older: 2 });
  const rows = form.store.root.children.at(-1);
  form.store.change(rows, { children: rows.children.slice(1) });
  expect(await form.submit()).toEqual({ value: { older: 2 } });
});

test('a branch that was saved without its tag is refused for its own fault', async () => {
  const oneOf = [
    object({ kind: { const: 'one' }, d: text }),
    object({ kind: { const: 'two' }, d: object({ n: text }, { minProperties: 1 }) }),
  ];
  const { error } = await refused('schema', object({ b: { oneOf } }), { b: { d: {} } });
  expect(error.code).toBe('length');
});

test.each(['schema', 'descriptors'])(
  'as %s, a constant that a condition asks for replaces a wrong value',
  async (way) => {
    const branch = (kind, more) => object({ kind: { const: kind }, a: text }, { required: ['kind'], ...more });
    const dependencies = { a: { ...gives({ const: 'x', default: 'x' }), required: ['d'] } };
    const schema = fromJsonSchema(object({ b: { oneOf: [branch('one'), branch('two', { dependencies })] } }));
    const form = await ways[way](schema, { b: { kind: 'two', a: 'a', d: 'wrong' } });
    expect(await form.submit()).toEqual({ value: { b: { kind: 'two', a: 'a', d: 'x' } } });
  },
);

test("a server's error about another branch gives way to what is wrong in the one on show", async () => {
  const first = object({ kind: { const: 'one' }, a: text, b: text }, { dependencies: { a: ['b'] } });
  const moment = { properties: { d: { ...text, format: 'date-time' } }, required: ['d'] };
  const second = object({ kind: { const: 'two' }, a: {} }, when(isX, moment));
  const form = ways.descriptors(fromJsonSchema(object({ n: { oneOf: [first, second] } })), { n: { a: 'x', d: [1] } });
  const { errors } = await form.submit();
  expect(errors.map(({ field, path }) => [field.descriptor.name, path])).toEqual([['d', []]]);
});
