import fc from 'fast-check';
import * as v from 'fieldwright';
import { compile } from 'fieldwright/compile';
import { expect, test } from 'vitest';

const leaf = fc.constantFrom(
  [Number, fc.constantFrom(1, 2.5)],
  [v.all(v.int(), v.range({ min: 0 }), v.range({ max: 5 })), fc.nat(5)],
  [v.oneOf(['x', 'y', 3]), fc.constantFrom('x', 'y', 3)],
  [v.message(String, 'no'), fc.constant('text')],
  [v.anything(), fc.constantFrom(null, [1])],
);
const often = (usual, rare) => fc.oneof({ weight: 20, arbitrary: usual }, { weight: 1, arbitrary: rare });
const noise = fc.constantFrom(undefined, null, 'x', -1, {}, []);

/** A definition without user code, with inputs that mostly fit it. */
const { dict: pure } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 2 }, leaf, tie('dict'), tie('holder')),
  holder: fc.tuple(tie('value'), tie('dict'), fc.nat(3)).map(
    ([[inner, inputs], [branch, branchInputs], kind]) =>
      [
        [[inner], fc.array(often(inputs, noise), { maxLength: 2 })],
        [v.maybe(inner), fc.option(inputs)],
        [v.schema(branch, { required: true }), branchInputs],
        [
          v.union('type', [
            { type: v.optional('one', { default: 'one' }), a: inner },
            { ...branch, type: v.oneOf(['two', 2]) },
          ]),
          fc.oneof(
            fc.record({ type: often(fc.constant('one'), noise), a: inputs }, { requiredKeys: [] }),
            branchInputs.map((input) => ({ ...input, type: 2 })),
          ),
        ],
      ][kind],
  ),
  dict: fc
    .dictionary(fc.constantFrom('a', 'b', 'c', '7'), fc.tuple(tie('value'), fc.nat(4)), { maxKeys: 3 })
    .map((keys) => {
      const [definition, inputs] = [{}, {}];
      for (const [name, [[inner, input], marker]] of Object.entries(keys)) {
        const [fallback] = fc.sample(input, { seed: 1, numRuns: 1 });
        const markers = [
          v.required(inner),
          v.optional(inner),
          v.optional(inner, { default: fallback }),
          v.remove(inner),
        ];
        definition[name] = markers[marker] ?? inner;
        inputs[name] = often(input, noise);
      }
      const whole = fc.record(inputs, { noNullPrototype: true });
      return [definition, fc.oneof(whole, often(whole, fc.record({ z: noise, ...inputs }, { requiredKeys: [] })))];
    }),
}));

test('gives the results of the default engine for schemas without user code', () => {
  const cases = fc
    .tuple(pure, fc.constantFrom('prevent', 'allow', 'remove'))
    .chain(([[definition, inputs], extra]) =>
      fc.tuple(fc.constant(v.schema(definition, { extra })), fc.array(inputs, { minLength: 8, maxLength: 8 })),
    );
  const verdicts = new Set();
  const same = fc.property(cases, ([schema, inputs]) => {
    const compiled = compile(schema);
    for (const input of inputs) {
      const [expected, actual] = [schema.safeParse(input), compiled.safeParse(input)];
      verdicts.add(expected.success);
      expect(actual).toStrictEqual(expected);
      expect(JSON.stringify(actual)).toBe(JSON.stringify(expected));
    }
  });
  fc.assert(same, { seed: 3, numRuns: Number(process.env.PROPERTY_RUNS ?? 400), endOnFailure: true });
  expect(verdicts.size).toBe(2);
});

test('valid input needs the shortcut alone, and invalid input goes on to the walk', () => {
  const schema = compile(v.schema([v.union('type', [{ type: 'a', id: Number }])]));
  const readersOf = (call, id) => {
    const readers = [];
    const get = () => readers.push(/generated\w+/.exec(new Error().stack)?.[0]) && id;
    call([Object.defineProperty({ type: 'a' }, 'id', { enumerable: true, get })]);
    return readers;
  };
  for (const call of [schema.parse, schema.safeParse, schema['~standard'].validate]) {
    expect(readersOf(call, 1)).toEqual(['generatedShortcut']);
  }
  expect(readersOf(schema.safeParse, 'one')).toEqual(['generatedShortcut', 'generatedWalk']);
});

const hidden = (input, name, value) => Object.defineProperty(input, name, { value });

test.each([
  ['an inherited key', Object.assign(Object.create({ a: 1 }), { b: 1 })],
  ['a key that is not enumerable', hidden({ b: 1 }, 'a', 1)],
  ['the same, beside an undefined one', hidden({ b: undefined }, 'a', 1)],
  ['the same, beside an unknown one', hidden({ z: 1 }, 'a', 1)],
  ['no prototype', Object.assign(Object.create(null), { a: 1 })],
  ['an undefined unknown key', { a: 1, z: undefined }],
  ['an own __proto__', JSON.parse('{"a": 1, "__proto__": {"b": 1}}')],
  ['a list with the keys', Object.assign([], { a: 1 })],
])('reads %s as the default engine does', (_, input) => {
  for (const extra of ['prevent', 'allow', 'remove']) {
    const schema = v.schema({ a: v.required(Number), b: Number }, { extra });
    expect(compile(schema).safeParse(input)).toStrictEqual(schema.safeParse(input));
  }
});

test('takes nothing from Object.prototype', () => {
  const schema = compile(v.schema({ isAdmin: Boolean }, { extra: 'remove' }));
  Object.prototype.isAdmin = true;
  const { data } = schema.safeParse({});
  delete Object.prototype.isAdmin;
  expect(data).toEqual({});
});

test('does not take an undefined item for null', () => {
  expect(compile(v.schema([v.maybe(Number)])).safeParse([null, undefined]).errors).toMatchObject([{ path: [1] }]);
});

test('shares no default between results', () => {
  const schema = compile(v.schema({ options: v.optional(Object, { default: { tags: [] } }) }));
  schema.parse({}).options.tags.push('changed');
  expect(schema.parse({})).toEqual({ options: { tags: [] } });
});

test('keeps the depth limit', () => {
  let [schema, input] = [v.schema(Number), 1];
  for (let level = 0; level < 257; level++) [schema, input] = [v.schema([schema]), [input]];
  expect(compile(schema).safeParse(input).errors).toMatchObject([{ code: 'depth' }]);
});
