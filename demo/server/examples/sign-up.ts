import * as v from 'fieldwright';

// Only the server knows this list, so the field
// is marked `serverCheck` in its descriptor.
const taken = ['admin', 'root'];

export const signUp = v.schema({
  username: v.required(
    v.all(
      String,
      v.lower(),
      v.length({ min: 3 }),
      v.check(
        (name) => !taken.includes(name),
        'That name is taken',
      ),
    ),
    { help: 'Try `admin` to have the server refuse it.' },
  ),
  email: v.required(v.email(), { autocomplete: 'email' }),
  age: v.required(v.all(v.coerce(v.int()), v.range({ min: 18 }))),
  password: v.required(v.all(String, v.length({ min: 8 })), {
    secret: true,
    autocomplete: 'new-password',
  }),
  confirm: v.remove(String, {
    sameAs: 'password',
    label: 'Password again',
  }),
  plan: v.optional(v.oneOf({ free: 'Free', team: 'Team' }), {
    default: 'free',
  }),
  newsletter: v.required(Boolean),
});
