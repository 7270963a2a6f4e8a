import type { Problem } from '../store/field.js';

/** What a field makes of a file: its value, or why it has none. */
export type Taken = { value: unknown; error?: undefined } | { error: Problem };
