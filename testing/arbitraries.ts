import fc from 'fast-check';
import * as v from 'fieldwright';

/** A definition, the code that would write it, and typed values such as a form for it could send. */
export interface Sample {
  definition: v.Definition;
  code: string;
  values: fc.Arbitrary<unknown>;
}

type Step = readonly [code: string, definition: v.Definition];

const texts = fc.constantFrom(
  '',
  ' ',
  'a',
  'A',
  'ab',
  ' ab ',
  'Abc',
  'abcde',
  '😀😀',
  'a@b.co',
  ' A@b.co',
  '::1',
  '2024-02-29',
);
const integers = fc.integer({ min: -1, max: 6 });
const floats = fc.constantFrom(-1, 0, 0.5, 1, 2, 2.5, 4, 5, 70000);

const files = fc.record({
  name: fc.constantFrom('a.txt', 'a.png'),
  type: fc.constantFrom('', 'text/plain', 'image/png'),
  data: fc.constantFrom('', 'YQ==', 'YWJj', 'YWJjZA==', 'YQ'),
});

const TEXT_STEPS: Step[] = [
  ['strip', v.strip()],
  ['lower', v.lower()],
  ['upper', v.upper()],
  ['capitalize', v.capitalize()],
  ['title', v.title()],
  ['length(2..)', v.length({ min: 2 })],
  ['length(..3)', v.length({ max: 3 })],
  ['length(1..4)', v.length({ min: 1, max: 4 })],
  ['match(/a/)', v.match(/a/)],
  ['match(/[a-c]+$/i)', v.match(/[a-c]+$/i)],
  ['oneOf', v.oneOf(['a', 'ab', 'A'])],
  ['noneOf', v.noneOf(['a'])],
  ['email', v.email()],
  ['ip', v.ip()],
  ['date', v.date()],
  ['replace', v.replace(/a/, 'xx')],
  ['double', (text: unknown) => `${text}${text}`],
  ['check', v.check((text) => text !== 'ab')],
  ['maybe(length)', v.maybe(v.length({ max: 2 }))],
];

const NUMBER_STEPS: Step[] = [
  ['range(1..)', v.range({ min: 1 })],
  ['range(..4)', v.range({ max: 4 })],
  ['range(1<..<4)', v.range({ min: 1, max: 4, minIncluded: false, maxIncluded: false })],
  ['range(2..5)', v.range({ min: 2, max: 5 })],
  ['clamp(1..3)', v.clamp({ min: 1, max: 3 })],
  ['clamp(..2.5)', v.clamp({ max: 2.5 })],
  ['oneOf', v.oneOf([1, 2, 2.5])],
  ['int', v.int()],
  ['port', v.port()],
  ['noneOf', v.noneOf([2])],
  ['defaultTo', v.defaultTo(2)],
];

const LIST_STEPS: Step[] = [
  ['length(1..2)', v.length({ min: 1, max: 2 })],
  ['unique', v.unique()],
];

const sample = (code: string, definition: v.Definition, values: fc.Arbitrary<unknown>): Sample => ({
  code,
  definition,
  values,
});

const piped = (first: fc.Arbitrary<Sample>, steps: Step[]) =>
  fc
    .tuple(first, fc.array(fc.constantFrom(...steps), { maxLength: 3 }))
    .map(([head, rest]) =>
      rest.length
        ? sample(
            `all(${head.code}, ${rest.map(([code]) => code)})`,
            v.all(head.definition, ...(rest.map(([, step]) => step) as [])),
            head.values,
          )
        : head,
    );

const nullable = ({ code, definition, values }: Sample) =>
  sample(`maybe(${code})`, v.maybe(definition), fc.oneof(values, fc.constant(null)));

const text = sample('String', String, texts);
const numbers = [sample('int', v.int(), integers), sample('Number', Number, floats)];

const scalar = fc.oneof(
  piped(fc.constantFrom(text, text, nullable(text)), TEXT_STEPS),
  piped(fc.constantFrom(...numbers, ...numbers.map(nullable)), NUMBER_STEPS),
  fc.constantFrom(
    sample('Boolean', Boolean, fc.boolean()),
    sample('"a"', 'a', texts),
    sample('file', v.file({ accept: 'text/*', maxSize: 3 }), files),
    sample('all(file, file)', v.all(v.file({ accept: '.txt' }), v.file({ maxSize: 3 })), files),
    sample('oneOf', v.oneOf([1, 'a', null]), fc.constantFrom(1, '1', 'a', null)),
    sample(
      'multiSelect',
      v.multiSelect({ a: 'A', 2: 'Two' }),
      fc.array(fc.constantFrom('a', '2', 'b'), { maxLength: 2 }),
    ),
    sample('enumOf', v.enumOf({ a: 1, ab: 2 }, { by: 'name' }), texts),
    sample('all(defaultTo, int)', v.all(v.defaultTo(9), v.int(), v.range({ max: 4 })), fc.option(integers)),
  ),
);

const NAMES = ['a', 'constructor', 'x.y', '__proto__'];
const MARKERS = [
  'bare',
  'required',
  'optional',
  'default',
  'exclusive',
  'inclusive',
  'remove',
  'visible',
  'exists',
  'sameAs',
];

function marked({ definition, values }: Sample, marker: string, earlier: [string, Sample] | undefined, seed: number) {
  const pick = (from: fc.Arbitrary<unknown>) => fc.sample(from, { seed, numRuns: 1 })[0] as never;
  if (marker === 'required') return v.required(definition);
  if (marker === 'optional') return v.optional(definition);
  if (marker === 'remove') return v.remove(definition);
  if (marker === 'exclusive') return v.exclusive('group', definition);
  if (marker === 'inclusive') return v.inclusive('group', definition);
  if (marker === 'default') return v.optional(definition, { default: pick(values) ?? undefined });
  if (marker === 'bare' || !earlier) return definition;
  const [field, other] = earlier;
  if (marker === 'sameAs') return v.optional(definition, { sameAs: field });
  return v.required(definition, {
    visible: marker === 'exists' ? { field, operator: 'exists' } : { field, value: pick(other.values) },
  });
}

const dictOf = (value: fc.Arbitrary<Sample>, tag?: string) =>
  fc
    .tuple(fc.array(fc.tuple(value, fc.constantFrom(...MARKERS)), { minLength: 1, maxLength: NAMES.length }), fc.nat())
    .map(([keys, seed]) => {
      const named = keys.map(([inner], at): [string, Sample] => [NAMES[at] as string, inner]);
      const entries = keys.map(([inner, marker], at) => [NAMES[at], marked(inner, marker, named[at - 1], seed)]);
      const code = keys.map(([inner, marker], at) => `${NAMES[at]}: ${marker}(${inner.code})`).join(', ');
      const values = fc
        .tuple(...named.map(([, inner]) => fc.option(inner.values, { nil: undefined, freq: 4 })))
        .map((given) => given.flatMap((item, at) => (item === undefined ? [] : [[NAMES[at], item]])));
      const tags = tag ? [['kind', tag]] : [];
      return sample(
        `{ ${code} }`,
        Object.fromEntries([...tags, ...entries]),
        values.map((given) => Object.fromEntries([...tags, ...given])),
      );
    });

const { value } = fc.letrec<{ value: Sample; container: Sample }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 2, depthIdentifier: 'schema' },
    { arbitrary: scalar, weight: 2 },
    { arbitrary: tie('container'), weight: 1 },
  ),
  container: fc.oneof(
    dictOf(tie('value')),
    tie('value').map(nullable),
    piped(
      tie('value').map(({ code, definition, values }) =>
        sample(`[${code}]`, [definition], fc.array(values, { maxLength: 3 })),
      ),
      LIST_STEPS,
    ),
    tie('value').map(({ code, definition, values }) =>
      sample(
        `record(${code})`,
        v.record(v.length({ max: 2 }), definition),
        fc.dictionary(texts, values, { maxKeys: 2 }),
      ),
    ),
    tie('value').map(({ code, definition, values }) => {
      const tree: v.DictDefinition = { leaf: definition, more: [v.lazy(() => tree)] };
      return sample(
        `tree(${code})`,
        tree,
        fc.tuple(values, values).map(([a, b]) => ({ leaf: a, more: [{ more: [{ leaf: b }] }] })),
      );
    }),
    fc
      .tuple(tie('value'), tie('value'))
      .chain(([a, b]) =>
        fc.constantFrom(
          sample(
            `tuple(${a.code}, ${b.code})`,
            v.exactSequence([a.definition, b.definition]),
            fc.tuple(a.values, b.values),
          ),
          sample(`any(${a.code}, ${b.code})`, v.any(a.definition, b.definition), fc.oneof(a.values, b.values)),
        ),
      ),
    fc
      .tuple(dictOf(tie('value'), 'one'), dictOf(tie('value'), 'two'))
      .map(([a, b]) =>
        sample(
          `union(${a.code}, ${b.code})`,
          v.union('kind', [a.definition, b.definition]),
          fc.oneof(a.values, b.values),
        ),
      ),
  ),
}));

/** A generated dict schema with inputs for it, valid and not. */
export const schemasWithInputs = fc
  .tuple(dictOf(value), fc.boolean(), fc.constantFrom('prevent', 'prevent', 'allow', 'remove'))
  .chain(([{ code, definition, values }, required, extra]) =>
    fc.array(values, { minLength: 12, maxLength: 12 }).map((inputs) => ({
      schema: v.schema(definition, { required, extra }) as v.Schema,
      inputs,
      toString: () => `${code} ${JSON.stringify({ required, extra })}`,
    })),
  );
