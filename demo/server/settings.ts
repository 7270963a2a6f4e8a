import * as v from 'fieldwright';

const anyPort = v.all(v.coerce(v.int()), v.range({ min: 0, max: 65535 }));

const environment = v.schema(
  {
    PORT: v.optional(anyPort, { default: 3000 }),
    HOST: v.optional(String, { default: '127.0.0.1' }),
    SMTP_PORT: v.optional(anyPort, { default: 2525 }),
    DATA_DIR: v.optional(String, { default: '.data' }),
    DATABASE_URL: v.optional(v.match(/postgres(ql)?:\/\//), { secret: true }),
    STORE_KEY: v.optional(v.all(String, v.length({ min: 32 })), { secret: true }),
  },
  { extra: 'remove' },
);

/** The settings in the environment. A variable that is empty counts as not set. */
export function readSettings(): v.Output<typeof environment> {
  const given = Object.fromEntries(Object.entries(process.env).filter(([, value]) => value));
  const result = environment.safeParse(given);
  if (result.success) return result.data;
  throw new Error(v.formatErrors(result.errors, given));
}
