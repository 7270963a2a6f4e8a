import * as v from 'fieldwright';

const base = v.schema({
  name: v.required(String),
  log: { level: v.optional(v.oneOf(['debug', 'info', 'error']), { default: 'info' }) },
});

// Each plugin adds its own keys. Nested dicts are merged, so `log` keeps its level.
const mqtt = {
  mqtt: {
    host: v.required(v.hostname()),
    port: v.optional(v.port(), { default: 1883 }),
    password: v.optional(String, { secret: true }),
  },
};
const logFile = { log: { file: String } };

export const config = base.extend(mqtt).extend(logFile);
