import type { Schema, ValidationError } from '../../../core/src/index.js';

export type Verdict = { value: unknown; issues?: undefined } | { issues: ValidationError[] };

/** Runs a step's schema, and waits for any asynchronous schema of another library inside it. */
export const verdictOn = async (schema: Schema, input: unknown): Promise<Verdict> =>
  // The issues of our own schemas are whole errors, which the standard's type does not say.
  (await schema['~standard'].validate(input)) as Verdict;
