import * as v from 'fieldwright';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { engines } from '../../../testing/engines.js';

const found = (result) => (result.errors ?? []).map(({ code, path }) => `${code} ${path.join('/')}`.trim());

describe.each(engines)('%s', (_, engine) => {
  const schema = (definition, options) => engine(v.schema(definition, options));

  describe('keys', () => {
    test('partial holds the keys that passed', () => {
      expect(schema({ a: v.int(), b: v.int() }).safeParse({ a: 12, b: 'r' })).toEqual({
        success: false,
        errors: [{ code: 'type', path: ['b'], params: { expected: 'integer' }, message: 'must be an integer' }],
        partial: { a: 12 },
      });
    });

    test('partial of a list is empty, not one of its rows', () => {
      expect(schema([{ a: Number }]).safeParse([{ a: 1 }, 2]).partial).toEqual({});
    });

    test('parse throws every error', () => {
      const parse = () => schema({ a: v.required(String), b: [Number] }).parse({ b: ['x'] });
      expect(parse).toThrow(v.MultipleInvalid);
      expect(parse).toThrow('a: is required\nb[0]: must be a number');
    });

    test('required and extra reach nested dicts, but not a nested schema', () => {
      const outer = schema(
        { a: v.any(v.all({ x: Number })), b: v.schema({ y: Number }) },
        { required: true, extra: 'allow' },
      );
      expect(found(outer.safeParse({ a: { z: 1 }, b: { z: 1 } }))).toEqual(['required a/x', 'extra_key b/z']);
    });

    test('undefined and inherited keys are absent', () => {
      const named = schema({ constructor: v.required(String), a: String });
      expect(found(named.safeParse({ a: undefined, other: undefined }))).toEqual(['required constructor']);
      expect(found(named.safeParse(Object.create({ constructor: 'x', b: 1 })))).toEqual(['required constructor']);
    });

    test.each([
      ['hots', 'host'],
      ['Host', 'host'],
      ['scan_intrvl', 'scan_interval'],
      ['banana', undefined],
    ])('the unknown key %s suggests %s', (key, suggestion) => {
      const [error] = schema({ host: String, scan_interval: Number }).safeParse({ [key]: 1 }).errors;
      expect([error.code, error.params.suggestion]).toEqual(['extra_key', suggestion]);
      expect(error.message.includes(`did you mean "${suggestion}"`)).toBe(!!suggestion);
    });

    test('a key that fails its pattern says so', () => {
      expect(schema(v.record(v.match(/^[a-z]+$/), Number)).safeParse({ A1: 1 }).errors).toMatchObject([
        { code: 'key', path: ['A1'], message: 'the key must match /^[a-z]+$/' },
      ]);
    });

    test('two keys that become one are an error, not a loss', () => {
      expect(found(schema(v.record(v.lower(), Number)).safeParse({ a: 1, A: 2 }))).toEqual(['key A']);
    });

    test('dict takes pattern keys beside fixed ones', () => {
      const mixed = schema(
        v.dict([
          ['10', v.required(Number)],
          [v.match(/x-/), String],
        ]),
      );
      expect(mixed.parse({ 10: 1, 'x-a': 'b' })).toEqual({ 10: 1, 'x-a': 'b' });
      expect(found(mixed.safeParse({ 'x-a': 1, y: '' }))).toEqual(['required 10', 'type x-a', 'key y']);
    });

    test('a default is never shared', () => {
      const listed = schema({ a: v.optional(Object, { default: { list: [] } }) });
      listed.parse({}).a.list.push(1);
      expect(listed.parse({})).toEqual({ a: { list: [] } });
    });

    test.each([
      ['an extra key', {}, { extra: 'allow' }],
      ['a record', v.record(String, Object), {}],
      ['a fixed key', { ['__proto__']: Object }, {}],
    ])('__proto__ as %s changes no prototype', (_, definition, options) => {
      const output = schema(definition, options).parse(JSON.parse('{"__proto__":{"admin":true}}'));
      expect([Object.getPrototypeOf(output), output.admin, {}.admin]).toEqual([Object.prototype, undefined, undefined]);
      expect(Object.keys(output)).toEqual(['__proto__']);
    });
  });

  describe('alternatives', () => {
    const shapes = [
      { type: 'a', size: Number },
      { type: 'b', size: String, deep: { x: Number } },
      { type: 'c', size: v.range({ max: 5 }) },
    ];

    test.each([
      ['any', v.any(...shapes)],
      ['union', v.union('type', shapes)],
      ['a list', [...shapes]],
    ])('%s reports the branch that the literal picks', (name, definition) => {
      const input = { type: 'c', size: 9 };
      const errors = found(schema(definition).safeParse(name === 'a list' ? [input] : input));
      expect(errors).toEqual([name === 'a list' ? 'range 0/size' : 'range size']);
    });

    test('any prefers the deepest error, then the fewest, then a bound over a type', () => {
      expect(found(schema(v.any(String, { a: Number }, { a: { b: Number } })).safeParse({ a: { b: '' } }))).toEqual([
        'type a/b',
      ]);
      expect(
        found(schema(v.any({ a: Number, b: Number }, { a: String, b: Number })).safeParse({ a: '', b: '' })),
      ).toEqual(['type b']);
      expect(found(schema(v.any('auto', v.range({ max: 1 }))).safeParse(2))).toEqual(['range']);
    });

    test('union names its choices, and takes a default for its key', () => {
      expect(schema(v.union('type', shapes)).safeParse({ type: 'z' }).errors).toMatchObject([
        { code: 'union', path: ['type'], message: 'must be one of "a", "b", "c"' },
      ]);
      expect(found(schema(v.union('type', shapes)).safeParse({}))).toEqual(['required type']);
      expect(schema(v.union('type', [...shapes, { type: v.optional('d', { default: 'd' }) }])).parse({})).toEqual({
        type: 'd',
      });
    });

    test('two bad rows give two errors', () => {
      expect(found(schema([{ n: Number }]).safeParse([{ n: 'a' }, { n: 1 }, { n: 'b' }]))).toEqual([
        'type 0/n',
        'type 2/n',
      ]);
    });
  });

  describe('across keys', () => {
    test('a password mismatch and an unrelated bad field are reported together', () => {
      const signUp = schema({ age: v.int(), password: String, confirm: v.required(String, { sameAs: 'password' }) });
      expect(found(signUp.safeParse({ age: 'x', password: 'a', confirm: 'b' }))).toEqual([
        'type age',
        'same_as confirm',
      ]);
    });

    test('a rule runs once its own keys are valid, whatever else failed', () => {
      const rules = [v.rule(['start', 'end'], ({ start, end }) => start <= end, { at: 'end' })];
      const span = schema({ start: v.coerce(Number), end: Number, name: String }, { required: true, rules });
      expect(found(span.safeParse({ start: '10', end: 9, name: 1 }))).toEqual(['type name', 'rule end']);
      expect(found(span.safeParse({ start: 'x', end: 9, name: '' }))).toEqual(['coerce start']);
      expect(span.partial().parse({ end: 9 })).toEqual({ end: 9 });
    });

    test('all(dict, fn) can point at a key', () => {
      const refuse = () => {
        throw new v.Invalid('Taken', { path: ['name'], code: 'taken' });
      };
      expect(schema(v.all({ name: String }, refuse)).safeParse({ name: 'a' })).toMatchObject({
        errors: [{ code: 'taken', path: ['name'], message: 'Taken' }],
      });
    });

    test.each([
      [{ a: 1 }, []],
      [{ a: 1, b: 'x' }, ['type b', 'exclusive b', 'exactly_one']],
      [{ a: 1, c: 1 }, ['inclusive d']],
      [{}, ['at_least_one', 'exactly_one']],
    ])('groups and counts on %j', (input, errors) => {
      const grouped = schema(
        {
          a: v.exclusive('x', Number),
          b: v.exclusive('x', Number),
          c: v.inclusive('y', Number),
          d: v.inclusive('y', Number),
        },
        { rules: [v.atLeastOne(['a', 'c']), v.exactlyOne(['a', 'b'])] },
      );
      expect(found(grouped.safeParse(input))).toEqual(errors);
    });

    test.each([
      [{ field: 'a', value: 1 }, true],
      [{ field: 'a', operator: 'not_eq', value: 1 }, false],
      [{ field: 'a', operator: 'in', value: [1, 2] }, true],
      [{ field: 'a', operator: 'not_in', value: [1, 2] }, false],
      [{ field: 'blank', operator: 'exists' }, false],
      [{ field: 'blank', operator: 'not_exists' }, true],
      [
        [
          { field: 'a', value: 1 },
          { field: 'a', value: 2 },
        ],
        false,
      ],
      [{ condition: 'or', conditions: [{ field: 'a', value: 1 }, false] }, true],
      [{ condition: 'not', conditions: [{ field: 'a', value: 1 }, false] }, false],
    ])('the condition %j is %s', (visible, isVisible) => {
      const form = schema({ b: v.required(Number, { visible }), a: v.coerce(Number), blank: String });
      expect(found(form.safeParse({ a: '1', blank: '' }))).toEqual(isVisible ? ['required b'] : []);
    });

    test('a hidden key is dropped, and hides those that depend on it', () => {
      const form = schema({
        c: v.required(String, { visible: { field: 'b', operator: 'exists' } }),
        b: v.optional(String, { default: 'x', visible: { field: 'a', value: true } }),
        a: v.optional(Boolean, { default: false }),
      });
      expect(form.parse({ b: 5, c: 5 })).toEqual({ a: false });
      expect(found(form.safeParse({ a: true }))).toEqual(['required c']);
      expect(form.partial().parse({ b: 'kept' })).toEqual({ b: 'kept' });
    });
  });

  describe('derived schemas', () => {
    test('extend merges through markers, sections and schemas, and leaves the base alone', () => {
      const base = schema({
        a: v.required({ x: Number }),
        b: v.section({ x: Number }),
        c: v.schema({ x: Number }),
        d: Number,
      });
      const more = { y: v.required(String) };
      const extended = base.extend({ a: more, b: more, c: more, d: String });
      expect(found(extended.safeParse({ b: { x: 1 }, c: { x: 1 }, d: '' }))).toEqual([
        'required a',
        'required b/y',
        'required c/y',
      ]);
      expect(base.safeParse({ a: {}, d: 1 }).success).toBe(true);
    });

    test('extend merges a section into a section, and a dict into the head of a pipeline', () => {
      const base = schema({ a: v.section({ x: Number }), b: v.all({ x: Number }, Object.keys) });
      const extended = base.extend({ a: v.section({ y: Number }), b: { y: Number } });
      expect(extended.parse({ a: { x: 1, y: 2 }, b: { x: 1, y: 2 } })).toEqual({ a: { x: 1, y: 2 }, b: ['x', 'y'] });
    });

    test('partial gives a function over a dict only a whole one', () => {
      const patch = schema({
        a: v.all({ name: String, age: Number }, (both) => ({ ...both, name: both.name.trim() })),
      }).partial();
      expect([{ age: 1 }, { age: 1, name: ' a' }].map((a) => patch.parse({ a }).a)).toEqual([
        { age: 1 },
        { age: 1, name: 'a' },
      ]);
    });

    test('partial requires nothing and fills nothing in, except in the rows of a list', () => {
      const row = { n: v.required(Number), m: v.optional(Number, { default: 1 }) };
      const patch = schema({ a: v.required(row), b: v.schema(row), rows: [row] }).partial();
      expect(patch.parse({ a: {}, b: {} })).toEqual({ a: {}, b: {} });
      expect(found(patch.safeParse({ rows: [{}] }))).toEqual(['required rows/0/n']);
    });

    test('speaks Standard Schema in both directions', () => {
      const mixed = schema({ a: z.object({ b: z.string().transform((text) => text.length) }) });
      expect(mixed['~standard'].validate({ a: { b: 'xy' } })).toEqual({ value: { a: { b: 2 } } });
      expect(mixed['~standard'].validate({ a: { b: 1 } }).issues).toMatchObject([{ path: ['a', 'b'] }]);
    });
  });

  describe('hostile input', () => {
    const tree = v.schema({ left: v.lazy(() => tree), right: v.maybe(v.any(String, [v.lazy(() => tree)])) });
    const zodTree = z.object({ left: z.lazy(() => zodTree).optional() });
    const cycle = {};
    Object.assign(cycle, { left: cycle, right: [cycle, cycle] });
    const nested = (levels, wrap) => Array.from({ length: levels }).reduce(wrap, {});

    test.each([
      ['a cycle', tree, cycle],
      ['a cycle through alternatives', tree, { right: [cycle] }],
      ['100,000 levels', tree, nested(100_000, (left) => ({ left }))],
      ['100,000 levels for another library', v.schema(zodTree), nested(100_000, (left) => ({ left }))],
      ['a cycle in unique', v.schema(v.unique()), [cycle]],
    ])('%s gives one error', (_, recursive, input) => {
      const { errors } = engine(recursive).safeParse(input);
      expect(errors.map((error) => error.code)).toEqual(['depth']);
      expect(v.formatErrors(errors, input).length).toBeLessThan(250);
    });

    test('256 levels pass, and 257 do not', () => {
      const verdict = (levels) => engine(tree).safeParse(nested(levels - 1, (left) => ({ left }))).success;
      expect([verdict(256), verdict(257)]).toEqual([true, false]);
    });

    test('a million bad items stop at 1,000 errors', () => {
      let calls = 0;
      const counted = v.check(() => calls++ < 0);
      expect(schema([counted]).safeParse(new Array(1e6).fill('x')).errors).toHaveLength(1000);
      expect(calls).toBe(1000);
    });

    test.each([v.any, (...each) => v.someOf(each, { min: 1 })])(
      'alternatives that recurse into the same value walk it once (%#)',
      (combine) => {
        let calls = 0;
        const next = v.lazy(() => either);
        const either = combine({ next, a: v.required(Number) }, { next, n: v.check(() => ++calls) });
        expect(schema(either).safeParse(nested(100, (inner) => ({ next: inner, n: 1 }))).success).toBe(true);
        expect(calls).toBe(100);
      },
    );

    test("a function's own exception passes through, and a promise is no verdict", () => {
      expect(() => schema({ a: (value) => value.b.c }).safeParse({ a: 1 })).toThrow(TypeError);
      expect(() => schema(v.check(async () => false)).safeParse(1)).toThrow(/synchronous/);
    });
  });

  test("a secret's value is in no error", () => {
    const quote = (value) => {
      throw new v.Invalid(`${value} is weak`, { params: { value } });
    };
    const secret = { secret: true };
    const login = schema(
      {
        a: v.required(quote, secret),
        b: v.required(v.int(), secret),
        c: v.required(String, secret),
        d: v.required(String, { sameAs: 'c' }),
      },
      { rules: [v.rule(['c'], ({ c }) => quote(c))] },
    );
    const input = { a: 'hunter1', b: 'hunter2', c: 'hunter3', d: 'hunter4', pasword: 'hunter5' };
    const { errors } = login.safeParse(input);
    expect(errors).toHaveLength(5);
    expect(JSON.stringify(errors) + v.formatErrors(errors, input)).not.toContain('hunter');
  });
});

describe('a bad definition', () => {
  const loop = {};
  loop.self = loop;
  test.each([
    [{ a: { b: undefined } }, 'a.b: undefined is no schema'],
    [{ a: [/x/] }, 'a[0]: /x/ is no schema'],
    [{ a: Date }, 'a: use instance(Date) or a function for a class'],
    [{ a: v.coerce(Date) }, 'a: use instance(Date) or a function for a class'],
    [{ a: v.range({ min: 2, max: 1 }) }, 'a: min 2 must be at most max 1'],
    [{ a: v.date({ format: '%Q' }) }, 'a: the date format has the unsupported directive %Q'],
    [{ a: v.all(v.required(String)) }, "a: required() must be the value of a dict's key"],
    [{ a: v.optional(String, { sameAs: 'b' }) }, 'a: no key is named "b"'],
    [{ a: v.optional(String, { visible: { field: 'a', operator: 'gt' } }) }, 'a: malformed condition'],
    [{ a: v.optional(String, { visible: { field: 'a' } }) }, 'a: its condition depends on itself'],
    [{ a: v.union('k', [{ k: 1 }, { k: 1 }]) }, 'a: two branches of the union have 1 at "k"'],
    [{ a: v.union('k', [{ k: String }]) }, 'a: branch 0 of the union has no literal at "k"'],
    ...[0, -0.5, 1.5, Number.NaN, '0.5', null].map((width) => [
      { a: { b: v.optional(String, { width }) } },
      'a.b: width must be a number above 0 and at most 1',
    ]),
    [loop, 'use lazy() for a definition that contains itself'],
  ])('throws SchemaError with its path (%#)', (definition, message) => {
    expect(() => v.schema(definition)).toThrow(v.SchemaError);
    expect(() => v.schema(definition)).toThrow(message);
  });

  test('that recurses without taking a step says so', () => {
    const endless = v.any(
      Number,
      v.lazy(() => endless),
    );
    expect(() => v.schema(endless).parse('a')).toThrow('lazy() reaches itself');
  });
});

test('errors can be printed and grouped', () => {
  const input = { 'a.b': 'x'.repeat(99), rows: [1, 2] };
  const { errors } = v.schema({ 'a.b': Number, rows: [String], c: v.required(String) }).safeParse(input);
  expect(v.formatErrors(errors, input).split('\n')).toEqual([
    `["a.b"]: must be a number (got "${'x'.repeat(40)}…")`,
    'rows[0]: must be a string (got 1)',
    'rows[1]: must be a string (got 2)',
    'c: is required',
  ]);
  expect(Object.keys(v.groupErrors(errors))).toEqual(['["a.b"]', 'rows[0]', 'rows[1]', 'c']);
  expect(v.groupErrors(errors, { by: 'code' }).type).toHaveLength(3);
});
