import * as z from 'zod';
import { type Contestant, MODES, TAGS } from './contestant.js';

export function zod(compiled: boolean): Contestant {
  const use = (definition: z.ZodType) => {
    const schema = compiled ? z.compile(definition) : definition;
    return (input: unknown) => {
      const result = schema.safeParse(input);
      return result.success ? result.data : result.error.issues.map((issue) => issue.message);
    };
  };
  const text = (min: number, max: number) => z.string().min(min).max(max);
  const integer = (min: number, max: number) => z.int().min(min).max(max);
  const branch = (type: string) => z.strictObject({ type: z.literal(type), id: z.int(), label: z.string() });
  const configKeys = () => ({
    name: text(1, 50),
    host: text(1, 253),
    port: integer(1, 65535),
    username: text(3, 32),
    mode: z.enum(MODES),
    retries: integer(0, 10),
    secure: z.boolean(),
    tags: z.array(z.string()),
    limits: z.strictObject({ low: integer(0, 100), high: integer(0, 100) }),
    timeout: integer(1, 600).default(30),
  });
  return {
    config: () => use(z.strictObject(configKeys())),
    settings: () =>
      use(
        z.strictObject({
          ...configKeys(),
          port: integer(1, 65535).default(25),
          username: text(3, 32).optional(),
          mode: z.enum(MODES).default('auto'),
        }),
      ),
    union: () => use(z.discriminatedUnion('type', TAGS.map(branch) as [ReturnType<typeof branch>])),
    rows: () => use(z.array(z.strictObject({ id: z.int(), name: text(1, 50), active: z.boolean() }))),
  };
}
