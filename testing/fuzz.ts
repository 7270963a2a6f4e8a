// Inputs for the parsers that we wrote: mostly pieces of their own grammar, in any order.
import fc from 'fast-check';

/** `PROPERTY_RUNS` makes a run longer, and `PROPERTY_SEED` draws other inputs. */
export const fuzzRuns = {
  seed: Number(process.env.PROPERTY_SEED ?? 5),
  numRuns: Number(process.env.PROPERTY_RUNS ?? 300),
};

const AWKWARD = ['', ' ', '\n', '\r', '\0', '\u200b', '\ufeff', '\ud800', '😀', 'ſ', 'İ', '__proto__', 'constructor'];

/** Texts of these pieces, with a few awkward and arbitrary characters among them. */
export const textOf = (pieces: readonly string[], maxLength = 12): fc.Arbitrary<string> =>
  fc
    .array(
      fc.oneof(
        { weight: 12, arbitrary: fc.constantFrom(...pieces) },
        { weight: 1, arbitrary: fc.constantFrom(...AWKWARD) },
        { weight: 1, arbitrary: fc.string({ unit: 'binary', maxLength: 2 }) },
      ),
      { maxLength, size: 'max' },
    )
    .map((parts) => parts.join(''));

/** Any JSON, and often what breaks a conversion to text or a look-up by name. */
export const anyJson: fc.Arbitrary<unknown> = fc.oneof(
  fc.jsonValue({ maxDepth: 2 }),
  fc.constantFrom<unknown>(
    null,
    true,
    0,
    -1,
    1.5,
    1e21,
    [],
    {},
    [null],
    [[]],
    { toString: 1 },
    [{ toString: 1 }],
    ...AWKWARD,
  ),
);

const placesIn = (value: unknown): [holder: object, key: string][] =>
  typeof value === 'object' && value
    ? Object.entries(value).flatMap(([key, part]) => [[value, key], ...placesIn(part)] as [object, string][])
    : [];

/** One of the samples, with a few parts replaced or removed, or with one of `keys` added beside a part. */
export const damaged = (samples: fc.Arbitrary<unknown>, keys: readonly string[]): fc.Arbitrary<unknown> => {
  const change = fc.record({
    at: fc.nat(),
    key: fc.option(fc.constantFrom(...keys), { freq: 2 }),
    value: fc.option(anyJson, { nil: undefined }),
  });
  return fc.tuple(samples, fc.array(change, { minLength: 1, maxLength: 3 })).map(([sample, changes]) => {
    const copy: unknown = JSON.parse(JSON.stringify(sample));
    for (const { at, key, value } of changes) {
      const places = placesIn(copy);
      const [holder, own] = places[at % places.length] ?? [];
      if (holder) Reflect.set(holder, Array.isArray(holder) ? `${own}` : (key ?? `${own}`), structuredClone(value));
    }
    return JSON.parse(JSON.stringify(copy));
  });
};

/** Runs a parser, which may throw this error and no other. */
export function unlessRefused<Result>(
  refusal: new (...args: never[]) => Error,
  parse: () => Result,
): Result | undefined {
  try {
    return parse();
  } catch (error) {
    if (error instanceof refusal) return undefined;
    throw error;
  }
}
