export { type SerializeOptions, UNSUPPORTED } from './describe/state.js';
export type { Descriptor, Field, OptionValue, Serialized } from './descriptor.js';
export { deserialize } from './deserialize.js';
export { restoreSecrets } from './secrets.js';
export { serialize } from './serialize.js';
