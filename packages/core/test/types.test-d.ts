import type { StandardSchemaV1 } from '@standard-schema/spec';
import * as v from 'fieldwright';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';

const output = <const D extends v.Definition>(_: D) => expectTypeOf<v.Output<D>>();
const input = <const D extends v.Definition>(_: D) => expectTypeOf<v.Input<D>>();

test('markers and defaults', () => {
  const person = v.schema({
    name: v.required(v.all(String, v.length({ min: 5 }))),
    age: v.required(v.all(v.coerce(v.int()), v.range({ min: 18 }))),
    hobby: v.optional(String, { default: 'not specified' }),
    tags: v.required([String], { default: () => [] }),
    note: String,
    old: v.remove(Number),
    port: v.required(v.port(), { visible: { field: 'note', operator: 'exists' } }),
    key: v.exclusive('auth', Boolean),
  });
  output(person).toEqualTypeOf<{
    name: string;
    age: number;
    hobby: string;
    tags: string[];
    note?: string;
    port?: number;
    key?: boolean;
  }>();
  input(person).toEqualTypeOf<{
    name: string;
    age: number | string;
    hobby?: string;
    tags?: string[];
    note?: string;
    old?: number;
    port?: number;
    key?: boolean;
  }>();
  expectTypeOf(person.parse(0)).toEqualTypeOf<v.Output<typeof person>>();
  expectTypeOf(person).toExtend<StandardSchemaV1<v.Input<typeof person>, v.Output<typeof person>>>();
  expectTypeOf(person).toExtend<v.Schema>();
});

test('a default of the wrong type, or a misspelt option, is an error', () => {
  // @ts-expect-error
  v.optional(String, { default: 1 });
  // @ts-expect-error
  v.optional(v.oneOf(['a', 'b']), { default: 'c' });
  // @ts-expect-error
  v.required([Number], { default: () => ['a'] });
  // @ts-expect-error
  v.required(String, { label: 'A', defualt: 'a' });
  output({ a: v.optional(v.oneOf(['a', 'b']), { default: 'a' }) }).toEqualTypeOf<{ a: 'a' | 'b' }>();
});

test('required reaches nested dicts, but not a nested schema', () => {
  const nested = v.schema(
    { a: { b: Number, c: v.optional(Number) }, d: v.maybe(v.all({ e: String })), f: v.schema({ g: String }) },
    { required: true },
  );
  output(nested).toEqualTypeOf<{ a: { b: number; c?: number }; d: { e: string } | null; f: { g?: string } }>();
  output(v.schema({ a: Number }, { extra: 'allow' })).toEqualTypeOf<{ [key: string]: unknown; a?: number }>();
});

test('pipelines type each function from the step before', () => {
  output(
    v.all(
      String,
      v.strip(),
      (text) => text.length,
      v.range({ min: 1 }),
      (size) => size > 2,
    ),
  ).toEqualTypeOf<boolean>();
  output(
    v.all(
      String,
      v.check((text) => text.startsWith('a')),
    ),
  ).toEqualTypeOf<string>();
  output(v.all({ a: v.required(Number) }, ({ a }) => [a])).toEqualTypeOf<number[]>();
  output(v.all(String, v.lower(), v.oneOf(['tcp', 'udp']))).toEqualTypeOf<'tcp' | 'udp'>();
  output(v.all([Number], v.unique(), v.toSet())).toEqualTypeOf<Set<number>>();
  output(v.all(v.defaultTo(2), v.int())).toEqualTypeOf<number>();
  input(v.all(v.defaultTo(2), v.int())).toEqualTypeOf<number | null>();
  input(v.all(String, v.coerce(Number))).toEqualTypeOf<string>();
  input(v.all(v.length({ min: 1 }), [String])).toEqualTypeOf<string[]>();
  output(
    v.all(String, v.strip(), v.strip(), v.strip(), v.strip(), v.strip(), v.strip(), v.coerce(Number)),
  ).toEqualTypeOf<number>();
});

test('unions, containers and other libraries', () => {
  output(v.any('auto', v.int(), null)).toEqualTypeOf<'auto' | number | null>();
  output(v.union('type', [{ type: 'a', x: Number }, { type: 'b' }])).toEqualTypeOf<
    { type: 'a'; x?: number } | { type: 'b' }
  >();
  output([Number, 'a']).toEqualTypeOf<(number | 'a')[]>();
  output(v.exactSequence([String, v.coerce(Boolean)])).toEqualTypeOf<[string, boolean]>();
  output(v.record(String, Number)).toEqualTypeOf<Record<string, number>>();
  output(v.dict([['10', v.required(String)]])).toEqualTypeOf<{ '10': string }>();
  output(v.section({ a: v.required(v.multiSelect({ x: 'X' })) })).toEqualTypeOf<{ a: 'x'[] }>();
  output(v.coerce((text: string) => new Date(text))).toEqualTypeOf<Date>();
  output(v.instance(URL)).toEqualTypeOf<URL>();
  output({ a: z.string().transform(Number) }).toEqualTypeOf<{ a?: number }>();
  input(v.enumOf({ A: 1 }, { by: 'name' })).toEqualTypeOf<'A'>();
  output(v.enumOf({ A: 1 })).toEqualTypeOf<1>();
});

test('recursion takes one annotation', () => {
  interface Tree {
    children?: Tree[];
  }
  const tree: v.Schema<Tree, Tree> = v.schema({ children: [v.lazy(() => tree)] });
  output({ root: v.required(tree) }).toEqualTypeOf<{ root: Tree }>();
});

test('extend and partial', () => {
  const base = v.schema({ a: v.required({ x: Number }), b: Number }, { required: true });
  const extended = base.extend({ a: { y: String }, b: String, c: v.optional(Boolean, { default: true }) });
  output(extended).toEqualTypeOf<{ a: { x: number; y: string }; b: string; c: boolean }>();
  output(v.schema({ a: v.required(v.instance(URL)), b: v.required([Number]) }).partial()).toEqualTypeOf<{
    a?: URL;
    b?: number[];
  }>();
  output(base.extend({ a: v.section({ z: Boolean }) })).toEqualTypeOf<{ a: { x: number; z: boolean }; b: number }>();
  output(extended.partial()).toEqualTypeOf<{ a?: { x?: number; y?: string }; b?: string; c?: boolean }>();
});

test('rules know their keys', () => {
  v.schema(
    { start: v.required(Number), end: v.required(Number) },
    {
      rules: [
        v.rule(['start', 'end'], (values) => expectTypeOf(values).toEqualTypeOf<{ start: number; end: number }>(), {
          at: 'end',
        }),
        // @ts-expect-error
        v.atLeastOne(['stort']),
      ],
    },
  );
});

test('a rule sees which keys may be absent', () => {
  v.schema({ a: Number }, { rules: [v.rule(['a'], ({ a }) => expectTypeOf(a).toEqualTypeOf<number | undefined>())] });
  v.schema(
    { a: Number },
    { required: true, rules: [v.rule(['a'], ({ a }) => expectTypeOf(a).toEqualTypeOf<number>())] },
  );
  v.schema({ a: Number }).extend({ b: v.required(String) }, { rules: [v.rule(['a', 'b'], ({ b }) => b.length > 1)] });
  // @ts-expect-error
  v.schema({ a: Number }, { rules: [v.rule(['b'], () => true)] });
});

test('validated keeps the types', () => {
  const sum = v.validated(
    { args: [v.coerce(Number), v.optional(String)], rest: Boolean, returns: v.coerce(String) },
    (a, b, ...c) => {
      expectTypeOf([a, b, c] as const).toEqualTypeOf<readonly [number, string | undefined, boolean[]]>();
      return a;
    },
  );
  expectTypeOf(sum).parameters.toEqualTypeOf<[number | string, string?, ...boolean[]]>();
  expectTypeOf(sum).returns.toEqualTypeOf<string>();
  expectTypeOf(v.validated({ args: [], returns: Number }, async () => 1)()).toEqualTypeOf<Promise<number>>();
  // @ts-expect-error
  v.validated({ args: [], returns: Number }, () => 'a');
});
