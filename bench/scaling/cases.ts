import * as v from 'fieldwright';
import { serialize } from 'fieldwright/serialize';

export interface Case {
  size: number;
  /** Sets the job up. The function that it gives does it, and says whether the result was the expected one. */
  prepare(size: number): () => boolean;
}

const times = <T>(size: number, make: (index: number) => T) => Array.from({ length: size }, (_, index) => make(index));
const keyed = <T>(size: number, value: T) => Object.fromEntries(times(size, (index) => [`key_${index}`, value]));

function judging(definition: v.Definition, input: unknown, isValid = true) {
  const schema = v.schema(definition);
  return () => schema.safeParse(input).success === isValid;
}

function nestedAny(depth: number) {
  const next = v.lazy(() => either);
  const either: v.Definition = v.any({ next, a: v.required(Number) }, { next, b: v.required(Number) });
  return judging(
    either,
    times(depth, () => 0).reduce((inner: object) => ({ next: inner, b: 1 }), { b: 1 }),
  );
}

export const CASES: Record<string, Case> = {
  'list rows': {
    size: 10_000,
    prepare: (size) =>
      judging(
        [{ id: v.int(), name: String }],
        times(size, (id) => ({ id, name: 'row' })),
      ),
  },
  'keys in a dict': { size: 1000, prepare: (size) => judging(keyed(size, Number), keyed(size, 1)) },
  'keys in a record': { size: 1000, prepare: (size) => judging(v.record(String, Number), keyed(size, 1)) },
  '`unique`, on objects': {
    size: 10_000,
    prepare: (size) =>
      judging(
        v.unique(),
        times(size, (id) => ({ id })),
      ),
  },
  'for comparison, a bare `Set` of their JSON': {
    size: 10_000,
    prepare(size) {
      const items = times(size, (id) => ({ id }));
      return () => new Set(items.map((item) => JSON.stringify(item))).size === size;
    },
  },
  'levels of recursive `any`': { size: 25, prepare: nestedAny },
  'characters in `email`': { size: 100_000, prepare: (size) => judging(v.email(), `${'a.'.repeat(size / 2)}@`, false) },
  'characters in `url`': {
    size: 100_000,
    prepare: (size) => judging(v.url(), `https://example.com/${'a/'.repeat(size / 2)}`),
  },
  'characters in `datetime`': {
    size: 100_000,
    prepare: (size) => judging(v.datetime({ format: '%b %d %H:%M' }), `Mar${' '.repeat(size)}x`, false),
  },
  'fields in `serialize`': {
    size: 200,
    prepare(size) {
      const schema = v.schema(keyed(size, v.required(v.all(String, v.length({ min: 1 })))));
      return () => serialize(schema).length === size;
    },
  },
  'options in `serialize`': {
    size: 10_000,
    prepare(size) {
      const schema = v.schema({ pick: v.oneOf(times(size, String)) });
      return () => serialize(schema)[0]?.options?.length === size;
    },
  },
  'for comparison, a bare `map` to pairs': {
    size: 10_000,
    prepare(size) {
      const values = times(size, String);
      return () => values.map((value) => [value, value]).length === size;
    },
  },
};
