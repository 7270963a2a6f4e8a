import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import * as v from 'fieldwright';
import { compile } from 'fieldwright/compile';
import { expect, test, vi } from 'vitest';
import { schemasWithInputs } from '../../../testing/arbitraries.js';

test('gives the same results, errors and key order as the default engine, on any input', () => {
  const same = fc.property(schemasWithInputs, fc.jsonValue({ maxDepth: 2 }), ({ schema, inputs }, noise) => {
    const noisy = inputs.slice(0, 4).flatMap((input) => [
      { ...input, a: noise },
      { surplus: noise, ...input },
    ]);
    // With a function in it, a schema has no shortcut, and valid input takes the walk too.
    const walked = v.schema(v.all(schema, (value) => value));
    for (const [ordinary, compiled] of [schema, schema.partial(), walked].map((each) => [each, compile(each)])) {
      for (const input of [...inputs, ...noisy, noise]) {
        expect(JSON.stringify(compiled.safeParse(input))).toBe(JSON.stringify(ordinary.safeParse(input)));
      }
    }
  });
  fc.assert(same, { seed: 2, numRuns: Number(process.env.PROPERTY_RUNS ?? 400), endOnFailure: true });
});

test('runs generated code for dicts, lists and unions, also in nested and lazy schemas', () => {
  const walks = () => new Error().stack.match(/generatedWalk/g)?.length ?? 0;
  const inner = v.schema({ depth: walks });
  const schema = v.schema({ rows: [v.union('kind', [{ kind: 'a', inner: v.lazy(() => inner) }])] });
  const input = { rows: [{ kind: 'a', inner: { depth: 0 } }] };
  expect(schema.parse(input).rows[0].inner.depth).toBe(0);
  expect(compile(schema).parse(input).rows[0].inner.depth).toBe(5);
});

test.each([{}, { other: 'bad' }])('calls a function, a predicate and a factory once each (%j)', (more) => {
  const [convert, predicate, factory] = [vi.fn((value) => value), vi.fn(() => false), vi.fn(() => 1)];
  const schema = v.schema({
    a: convert,
    b: v.check(predicate),
    c: v.optional(Number, { default: factory }),
    other: Number,
  });
  compile(schema).safeParse({ a: 1, b: 1, ...more });
  expect([convert, predicate, factory].map((each) => each.mock.calls.length)).toEqual([1, 1, 1]);
});

test.each(['"]; throw 1; //', "'", '`', '\\', '\n', '\u2028', '*/', '__proto__'])(
  'keeps the key and literal %j as data',
  (text) => {
    const schema = compile(v.schema(v.union(text, [{ [text]: text, other: v.optional(String, { default: text }) }])));
    expect(Object.entries(schema.parse({ [text]: text }))).toEqual([
      [text, text],
      ['other', text],
    ]);
  },
);

test('returns the ordinary schema where code generation is forbidden', () => {
  const script = `import * as v from 'fieldwright'; import { compile } from 'fieldwright/compile';
    const schema = v.schema({ a: Number });
    console.log(compile(schema) === schema, compile(schema).parse({ a: 1 }).a === 1);`;
  const flags = ['--disallow-code-generation-from-strings', '--import=tsx', '--input-type=module', '-e', script];
  expect(execFileSync(process.execPath, flags, { encoding: 'utf8', env: { ...process.env, NO_COLOR: '1' } })).toBe(
    'true true\n',
  );
});

test('a compiled schema can refer to itself', () => {
  const tree = compile(v.schema({ children: [v.lazy(() => tree)] }));
  expect(tree.safeParse({ children: [{ children: [1] }] }).errors).toMatchObject([
    { path: ['children', 0, 'children', 0] },
  ]);
});
