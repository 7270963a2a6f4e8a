import * as v from 'valibot';
import { type Contestant, MODES, TAGS } from './contestant.js';

const use = (schema: v.GenericSchema) => (input: unknown) => {
  const result = v.safeParse(schema, input);
  return result.success ? result.output : result.issues.map((issue) => issue.message);
};
const text = (min: number, max: number) => v.pipe(v.string(), v.minLength(min), v.maxLength(max));
const whole = () => v.pipe(v.number(), v.integer());
const integer = (min: number, max: number) => v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max));

const configKeys = () => ({
  name: text(1, 50),
  host: text(1, 253),
  port: integer(1, 65535),
  username: text(3, 32),
  mode: v.picklist(MODES),
  retries: integer(0, 10),
  secure: v.boolean(),
  tags: v.array(v.string()),
  limits: v.strictObject({ low: integer(0, 100), high: integer(0, 100) }),
  timeout: v.optional(integer(1, 600), 30),
});

export const valibot: Contestant = {
  config: () => use(v.strictObject(configKeys())),
  settings: () =>
    use(
      v.strictObject({
        ...configKeys(),
        port: v.optional(integer(1, 65535), 25),
        username: v.optional(text(3, 32)),
        mode: v.optional(v.picklist(MODES), 'auto'),
      }),
    ),
  union: () =>
    use(
      v.variant(
        'type',
        TAGS.map((type) => v.strictObject({ type: v.literal(type), id: whole(), label: v.string() })),
      ),
    ),
  rows: () => use(v.array(v.strictObject({ id: whole(), name: text(1, 50), active: v.boolean() }))),
};
