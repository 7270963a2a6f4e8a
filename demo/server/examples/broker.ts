import * as v from 'fieldwright';

const signsIn = { field: 'sign_in', value: true };

export const broker = v.schema({
  connection: v.required(
    v.union('type', [
      {
        type: 'network',
        host: v.required(v.hostname()),
        port: v.optional(v.port(), { default: 1883 }),
      },
      { type: 'serial', device: v.required(String) },
    ]),
  ),
  sign_in: v.optional(Boolean, { default: false }),
  username: v.required(String, { visible: signsIn }),
  password: v.required(String, {
    visible: signsIn,
    secret: true,
  }),
  topics: v.optional(
    [{ filter: v.required(String), retain: Boolean }],
    { label: 'Topic' },
  ),
  advanced: v.section(
    {
      keep_alive: v.optional(v.int(), { default: 60 }),
      headers: v.record(String, String),
    },
    { collapsed: true },
  ),
});

// What is stored now. The password never leaves.
export const suggested = {
  connection: { type: 'network', host: 'broker.example' },
  sign_in: true,
  username: 'sensors',
  password: 'stored-secret',
  topics: [{ filter: 'garden/#' }],
};
