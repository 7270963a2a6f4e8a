import type { Schema } from '../../../core/src/index.js';
import type { Located } from './errors.js';
import type { FieldState, Problem } from './field.js';
import { findErrors } from './locate.js';
import { read } from './read.js';

export interface Verdict {
  input: unknown;
  /** What the schema makes of the input, where it accepts it. */
  output: unknown;
  errors: Located[];
  found: Map<FieldState, Problem>;
}

/** Validates what the form would submit, or with `isBare`, that without the defaults which it has put in itself. */
export function judge(root: FieldState, schema: Schema | undefined, isBare = false): Verdict {
  const input = read(root, isBare).value;
  const result = schema?.safeParse(input);
  const errors = result?.success === false ? result.errors : [];
  return { input, output: result?.success ? result.data : undefined, errors, found: findErrors(root, errors) };
}
