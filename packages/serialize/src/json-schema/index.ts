export { fromJsonSchema } from './from/from-json-schema.js';
export { fromStandard } from './from/from-standard.js';
export { type JsonSchema, type Omission, toJsonSchema, withJsonSchema } from './to/to-json-schema.js';
