import type { Refusals } from '../../../serialize/src/internal.js';

export { refusalOf, schemaErrorsOf } from '../../../serialize/src/internal.js';

/** What a person sees of an exception. */
export const UNKNOWN: Refusals = { base: 'unknown' };
