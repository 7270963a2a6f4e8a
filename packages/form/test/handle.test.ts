import fc from 'fast-check';
import * as v from 'fieldwright';
import { fromJsonSchema } from 'fieldwright/json-schema';
import { fromZod } from 'fieldwright/zod';
import * as valibot from 'valibot';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as z from 'zod';
import * as mini from 'zod/mini';
import * as z3 from 'zod3';
import { eachVisible } from '../src/store/find.js';
import { createFormStore } from '../src/store/form-store.js';
import { createHandle } from '../src/store/handle.js';
import { createInUse } from '../src/store/in-use.js';
import { fieldAt, pathOf, valueAt } from '../src/store/paths.js';
import { descriptorsOf } from '../src/store/source.js';

function open({ initial, ...options }) {
  const load = async () => ({ default: createInUse });
  const fields = descriptorsOf(options);
  const store = createFormStore({ fields, initial, idPrefix: 'a', handlers: { current: options }, load });
  const field = (...keys) => fieldAt(store.root, keys)[0];
  const errors = () => {
    const lines = store.status.errors.map(({ message, code }) => message || code);
    eachVisible(store.root, (each) => {
      const problem = each.error ?? each.serverError;
      if (problem) lines.push(`${pathOf(each).join('.')}: ${problem.message ?? problem.code}`);
    });
    return lines;
  };
  const type = (key, value, more) => store.change(field(...[key].flat()), { value, ...more });
  return { store, field, errors, type, form: createHandle(store).handle };
}

const settings = v.schema({
  name: String,
  port: v.optional(v.int(), { default: 25 }),
  isOn: Boolean,
  limit: v.optional(v.maybe(v.int()), { default: 5 }),
  tls: { host: String, ciphers: [String] },
  servers: [{ host: v.required(String), weight: Number }],
  labels: v.record(String, String),
  position: v.exactSequence([Number, Number]),
  link: v.union('type', [
    { type: 'serial', baud: v.int() },
    { type: 'usb', id: String },
  ]),
});

const word = fc.stringMatching(/^[a-z]{1,4}$/);
const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const values = fc
  .tuple(
    some({
      name: word,
      isOn: fc.boolean(),
      tls: fc.record({ host: word, ciphers: fc.array(word, { maxLength: 2 }) }, { noNullPrototype: true }),
      servers: fc.array(fc.record({ host: word }, { noNullPrototype: true }), { maxLength: 3 }),
      labels: fc.dictionary(word, word, { maxKeys: 3, noNullPrototype: true }),
      position: fc.tuple(fc.nat(9), fc.nat(9)),
      link: fc.oneof(
        fc.nat(9).map((baud) => ({ type: 'serial', baud })),
        word.map((id) => ({ type: 'usb', id })),
      ),
    }),
    fc.nat(9),
    fc.option(fc.nat(9)),
  )
  .map(([rest, port, limit]) => ({ ...rest, port, limit }));
const runs = { seed: 11, numRuns: 300 };

describe('setValue', () => {
  test('of every key gives those values, whatever the form held', () => {
    fc.assert(
      fc.property(values, values, (before, after) => {
        const { form } = open({ schema: settings, initial: before });
        for (const key of Object.keys(settings.definition)) form.setValue(key, after[key]);
        expect(form.getValues()).toEqual(after);
      }),
      runs,
    );
  });

  test.each([
    [['tls', 'host'], 'b', { tls: { host: 'b' } }],
    [['servers', 0, 'weight'], 2, { servers: [{ host: 'a', weight: 2 }] }],
    [['servers', 1, 'host'], 'b', { servers: [{ host: 'a' }, { host: 'b' }] }],
    [['labels', 'room'], 'Hall', { labels: { room: 'Hall' } }],
    [['labels', 'new'], 'x', { labels: { room: 'Attic', new: 'x' } }],
    [['labels', 'room'], undefined, { labels: {} }],
    [['link', 'baud'], 2, { link: { type: 'serial', baud: 2 } }],
    [['link', 'type'], 'usb', { link: { type: 'usb' } }],
  ])('at %j to %j changes only that', (path, value, changed) => {
    const initial = {
      port: 1,
      limit: 1,
      servers: [{ host: 'a' }],
      labels: { room: 'Attic' },
      link: { type: 'serial', baud: 1 },
    };
    const { form, store } = open({ schema: settings, initial });
    form.setValue(path, value);
    expect(form.getValues()).toEqual({ ...initial, ...changed });
    expect(valueAt(store.root, path)).toEqual(value);
  });

  test('names a path that the form does not have, and changes nothing', () => {
    const { form } = open({ schema: settings });
    expect(() => form.setValue(['tls', 'hots'], 'a')).toThrow('The form has no field "tls.hots".');
    expect(() => form.setValue(['link', 'baud'], 1)).toThrow('"link.baud"');
    expect(() => form.setValue(['name', 'x'], 'a')).toThrow('"name.x"');
    expect(() => form.setValue(['servers', 3, 'host'], 'a')).toThrow('A list of 0 rows has no place 3.');
    expect(form.isDirty).toBe(false);
  });

  test('keeps the fields that stay, so that their controls do', () => {
    const { form, field } = open({ schema: settings, initial: { servers: [{ host: 'a' }] } });
    const host = field('servers', 0, 'host');
    form.setValue('servers', [{ host: 'b' }, { host: 'c' }]);
    expect(field('servers', 0, 'host')).toBe(host);
  });

  test('tells onChange only of a change, so that onChange may call it', () => {
    const onChange = vi.fn((input) => form.setValue('tls', { host: input.name ?? '' }));
    const { form, type } = open({ schema: settings, onChange });
    type('name', 'a');
    type('name', undefined);
    expect(onChange.mock.calls.map(([{ name, tls }]) => [name, tls?.host])).toEqual([
      ['a', undefined],
      ['a', 'a'],
      [undefined, 'a'],
      [undefined, undefined],
    ]);
  });

  test('leaves a draft that means the same value, and replaces one that could not be read', () => {
    const { form, field, type } = open({ schema: settings });
    type('port', 1, { draft: '1.' });
    form.setValue('port', 1);
    expect(field('port').draft).toBe('1.');
    type('port', undefined, { draft: 'x', problem: { code: 'integer' } });
    form.setValue('port', 2);
    expect(field('port')).toMatchObject({ value: 2, draft: undefined, problem: undefined });
  });

  test.each([
    ['port', Number.NaN],
    ['key', null],
  ])('of %s to %s in onChange comes to an end', (key, value) => {
    const fields = [
      { name: 'a', type: 'string' },
      { name: 'port', type: 'integer' },
      { name: 'key', type: 'string', secret: true, secretSet: true },
    ];
    const { form, type } = open({ fields, initial: { port: 1 }, onChange: () => form.setValue(key, value) });
    type('a', 'a');
    expect(form.getValues()).toEqual(key === 'port' ? { a: 'a' } : { a: 'a', port: 1, key: null });
  });

  test('of a record replaces an unfinished row, and of a new key leaves it', () => {
    const { form, field, type } = open({
      schema: v.schema({ sizes: v.record(String, Number) }),
      initial: { sizes: { a: 1 } },
    });
    type(['sizes', 'a'], undefined, { draft: '1x', problem: { code: 'number' } });
    form.setValue(['sizes', 'b'], 2);
    expect(field('sizes', 'a').draft).toBe('1x');
    form.setValue(['sizes', 'b'], undefined);
    type(['sizes', 'a'], undefined, { draft: '', problem: undefined });
    form.setValue('sizes', { c: 3 });
    expect(form.getValues().sizes).toStrictEqual({ c: 3 });
  });

  test('an empty text does not fill a required field', async () => {
    const { form, errors } = open({ schema: v.schema({ slug: v.required(String) }), initial: { slug: 'a' } });
    form.setValue('slug', '');
    expect([await form.submit(), errors()]).toEqual([false, ['slug: is required']]);
  });

  test('reaches a hidden field, and follows conditions', () => {
    const { form } = open({
      schema: v.schema({ isOn: Boolean, key: v.optional(String, { visible: { field: 'isOn', value: true } }) }),
    });
    form.setValue('key', 'a');
    expect(form.getValues()).toEqual({});
    form.setValue('isOn', true);
    expect(form.getValues()).toEqual({ isOn: true, key: 'a' });
  });

  test('keeps keys that have no field, and sets them', () => {
    const schema = fromJsonSchema({ type: 'object', properties: { a: { type: 'string' } } });
    const { form } = open({ schema, initial: { a: 'a', note: 'keep' } });
    form.setValue('a', 'b');
    form.setValue('more', 1);
    expect(form.getValues()).toEqual({ a: 'b', note: 'keep', more: 1 });
  });

  test('does not bring back what a server suggested, and clears its secret with null', () => {
    const fields = [
      { name: 'a', type: 'string', description: { suggested_value: 'old' } },
      { name: 'key', type: 'string', secret: true, secretSet: true },
    ];
    const { form } = open({ fields });
    form.setValue('a', undefined);
    form.setValue('key', null);
    expect(form.getValues()).toEqual({ key: null });
  });
});

describe('reset and isDirty', () => {
  test('reset gives the form that those values would open', () => {
    fc.assert(
      fc.property(values, values, values, (first, edited, last) => {
        const { form } = open({ schema: settings, initial: first });
        const edit = () => Object.entries(edited).map(([key, value]) => form.setValue(key, value));
        edit();
        form.reset();
        expect([form.getValues(), form.isDirty]).toEqual([first, false]);
        form.reset(last);
        edit();
        form.reset();
        expect([form.getValues(), form.isDirty]).toEqual([last, false]);
      }),
      runs,
    );
  });

  test('a form is dirty while it differs, or holds what cannot be read', () => {
    const { form, type } = open({ schema: settings, initial: { name: '' } });
    const steps = [
      ['name', 'a'],
      ['name'],
      ['isOn', true],
      ['isOn'],
      [['position', 0], undefined, { problem: { code: 'number' } }],
    ];
    const seen = steps.map((step) => {
      type(...step);
      return form.isDirty;
    });
    expect(seen).toEqual([true, false, true, false, true]);
  });

  test('reset takes errors back, and is not misled by a click', async () => {
    const { form, errors } = open({ schema: v.schema({ a: v.required(String), b: String }), initial: { b: 'b' } });
    await form.submit();
    form.setErrors({ b: 'Taken', base: 'No' });
    expect(errors()).toEqual(['No', 'a: is required', 'b: Taken']);
    form.reset(new Event('click'));
    expect([errors(), form.getValues()]).toEqual([[], { b: 'b' }]);
  });
});

describe('values that arrive late', () => {
  test('fill all but what was edited', async () => {
    await fc.assert(
      fc.asyncProperty(values, values, async (first, late) => {
        const { form, store, type } = open({ schema: settings, initial: first });
        type('name', 'typed');
        type(['tls', 'host'], 'typed');
        store.fill(late);
        await store.prepare();
        expect(form.getValues()).toEqual({ ...late, name: 'typed', tls: { ...late.tls, host: 'typed' } });
        form.reset();
        expect(form.getValues()).toEqual(late);
      }),
      runs,
    );
  });

  test('leave a list that was changed, and bring keys that have no field', async () => {
    const { form, store, type } = open({
      schema: v.schema({ tags: [String] }, { extra: 'allow' }),
      initial: { tags: ['a'] },
    });
    type(['tags', 0], 'mine');
    store.fill({ tags: ['x', 'y'], id: 7 });
    await store.prepare();
    expect(form.getValues()).toEqual({ tags: ['mine'], id: 7 });
  });

  test('that are its own input take nothing from a field that was hidden', async () => {
    const schema = v.schema({ isOn: Boolean, key: v.optional(String, { visible: { field: 'isOn', value: true } }) });
    const { form, store, type } = open({
      schema,
      initial: { isOn: true, key: 'saved' },
      onChange: (input) => store.fill(input),
    });
    await store.prepare();
    type('isOn', undefined);
    type('isOn', true);
    expect(form.getValues()).toEqual({ isOn: true, key: 'saved' });
  });

  test('reach a field again once it has been saved, until it is edited again', async () => {
    const { form, store, type } = open({ schema: settings, initial: { port: 1 } });
    await store.prepare();
    type('name', 'saved');
    type('port', undefined);
    store.fill(settings.parse(form.getValues()));
    expect(form.isDirty).toBe(false);
    store.fill({ name: 'theirs' });
    expect(form.getValues().name).toBe('theirs');
    type('name', 'mine');
    store.fill({ name: 'mine' });
    type('name', 'mine again');
    store.fill({ name: 'theirs' });
    expect(form.getValues().name).toBe('mine again');
  });

  test('make a form clean that already holds them', async () => {
    const { form, store, type } = open({ schema: settings, initial: {} });
    type('name', 'saved');
    expect(form.isDirty).toBe(true);
    store.fill({ name: 'saved' });
    await store.prepare();
    expect(form.isDirty).toBe(false);
  });
});

describe('what onSubmit returns', () => {
  const schema = v.schema({ tls: { host: String } });
  const input = { tls: { host: 'a' } };
  const zod = (library) => library.object({ tls: library.object({ host: library.string().min(2, 'Short') }) });
  const ofMini = mini.object({ tls: mini.object({ host: mini.string().check(mini.minLength(2, 'Short')) }) });
  const ofValibot = valibot.object({
    tls: valibot.object({ host: valibot.pipe(valibot.string(), valibot.minLength(2, 'Short')) }),
  });

  test.each([
    ["Zod 4's result", () => zod(z).safeParse(input)],
    ['its error', () => zod(z).safeParse(input).error],
    ['its error, thrown', () => zod(z).parse(input)],
    ['its result, through JSON', () => Response.json(zod(z3).safeParse(input), { status: 400 })],
    ["Zod 3's result", () => zod(z3).safeParse(input)],
    ["Zod 3's error", () => zod(z3).safeParse(input).error],
    ["Zod Mini's error", () => ofMini.safeParse(input).error],
    ["Valibot's result", () => valibot.safeParse(ofValibot, input)],
    ["a Standard Schema's result", () => zod(z)['~standard'].validate(input)],
    ['our own result', () => v.schema({ tls: { host: v.length({ min: 2, message: 'Short' }) } }).safeParse(input)],
  ])('%s is a refusal', async (_, onSubmit) => {
    const { form, errors } = open({ schema, initial: input, onSubmit });
    expect([await form.submit(), errors()]).toEqual([false, ['tls.host: Short']]);
  });

  test.each([
    z.object({}).safeParse({}),
    { id: 1, name: 'TypeError', issues: [{ message: 'Open' }] },
    { success: false },
  ])('%j is a success', async (result) => {
    expect(await open({ schema, onSubmit: () => result }).form.submit()).toBe(true);
  });
});

describe('an asynchronous refinement', () => {
  function withRefinement(isFree, initial) {
    const onSubmit = vi.fn();
    const schema = fromZod(z.object({ name: z.string().refine(isFree, 'Taken'), port: z.int().optional() }));
    return { onSubmit, ...open({ schema, onSubmit, initial }) };
  }

  test('is awaited on submit, and asked again on the next', async () => {
    let isFree = false;
    const { form, errors, onSubmit } = withRefinement(async () => isFree, { name: 'a' });
    expect([await form.submit(), errors()]).toEqual([false, ['name: Taken']]);
    isFree = true;
    expect([await form.submit(), errors(), onSubmit.mock.calls]).toEqual([true, [], [[{ name: 'a' }]]]);
  });

  test('never shows a late answer about an earlier text', async () => {
    const answers = {};
    const ask = (name) => new Promise((resolve) => Object.assign(answers, { [name]: resolve }));
    const { store, field, type, errors } = withRefinement(ask);
    await store.prepare();
    for (const name of ['old', 'new']) {
      type('name', name);
      store.inUse.leave(field('name'));
    }
    answers.new(true);
    answers.old(false);
    await new Promise((resolve) => setTimeout(resolve));
    expect(errors()).toEqual([]);
  });

  test.each([true, false])('sends what was submitted, not what is typed meanwhile; in use: %s', async (isInUse) => {
    const { form, store, type, onSubmit } = withRefinement(async () => true, { name: 'free' });
    if (isInUse) await store.prepare();
    const submitted = form.submit();
    type('name', 'freedom');
    expect([await submitted, onSubmit.mock.calls]).toEqual([true, [[{ name: 'free' }]]]);
  });

  test('is asked again after a pause, not for each key', async () => {
    const isFree = vi.fn(async (name) => name !== 'a');
    const { form, type, errors } = withRefinement(isFree, { name: 'a' });
    await form.submit();
    isFree.mockClear();
    for (const name of ['ab', 'abc', 'abcd']) type('name', name);
    await expect.poll(errors).toEqual([]);
    expect(isFree.mock.calls).toEqual([['abcd']]);
  });

  test('that throws fails the submit, and keeps the input', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => logged.mockRestore());
    const { form, errors } = withRefinement(() => Promise.reject(new Error('down')), { name: 'a' });
    expect([await form.submit(), errors(), form.getValues()]).toEqual([false, ['submit_failed'], { name: 'a' }]);
  });
});

test('a submit comes to the same end before and after the rules of a form in use are fetched', async () => {
  const texts = fc.constantFrom(undefined, 'a', ' a ', 'a\u00a0', ' ');
  await fc.assert(
    fc.asyncProperty(values, texts, texts, async (initial, name, host) => {
      async function endOf(isInUse) {
        const onSubmit = vi.fn();
        const { store, type, errors } = open({ schema: settings, initial, onSubmit });
        if (isInUse) await store.prepare();
        type('name', name);
        if (initial.servers?.length) type(['servers', 0, 'host'], host);
        return [await store.submit(), onSubmit.mock.calls, errors()];
      }
      expect(await endOf(false)).toEqual(await endOf(true));
    }),
    runs,
  );
});

test('errors that onSubmit sets are its refusal', async () => {
  const { form, errors } = open({ schema: settings, onSubmit: () => form.setErrors({ name: 'Taken' }) });
  expect([await form.submit(), errors()]).toEqual([false, ['name: Taken']]);
});

test('a Zod schema that was not converted gets an error that names fromZod', () => {
  expect(() => open({ schema: z.object({}) })).toThrow('fromZod()');
});
