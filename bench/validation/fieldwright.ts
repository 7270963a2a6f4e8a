import * as v from 'fieldwright';
import { type Contestant, MODES, TAGS } from './contestant.js';

export function fieldwright(engine: (schema: v.Schema) => v.Schema): Contestant {
  const use = (definition: v.Definition) => {
    const schema = engine(v.schema(definition, { required: true }));
    return (input: unknown) => {
      const result = schema.safeParse(input);
      return result.success ? result.data : result.errors.map((error) => error.message);
    };
  };
  const text = (min: number, max: number) => v.all(String, v.length({ min, max }));
  const integer = (min: number, max: number) => v.all(v.int(), v.range({ min, max }));
  const configKeys = () => ({
    name: text(1, 50),
    host: text(1, 253),
    port: integer(1, 65535),
    username: text(3, 32),
    mode: v.oneOf(MODES),
    retries: integer(0, 10),
    secure: Boolean,
    tags: [String],
    limits: { low: integer(0, 100), high: integer(0, 100) },
    timeout: v.optional(integer(1, 600), { default: 30 }),
  });
  return {
    config: () => use(configKeys()),
    settings: () =>
      use({
        ...configKeys(),
        port: v.optional(integer(1, 65535), { default: 25 }),
        username: v.optional(text(3, 32)),
        mode: v.optional(v.oneOf(MODES), { default: 'auto' }),
      }),
    union: () =>
      use(
        v.union(
          'type',
          TAGS.map((type) => ({ type, id: v.int(), label: String })),
        ),
      ),
    rows: () => use([{ id: v.int(), name: text(1, 50), active: Boolean }]),
  };
}
