import { expect } from 'vitest';
import { type Definition, formatErrors, type Schema } from '../../../core/src/index.js';
import { createSchema } from '../../../core/src/internal.js';

interface MatchOptions {
  /** Allows keys that the definition does not name. Those that it names are still required. */
  partial?: boolean;
}

declare module 'vitest' {
  // With no type parameters, since those differ between versions of Vitest.
  interface Matchers {
    /** Checks a value against a definition, whose keys are required and which allows no others. */
    toMatchSchema(definition: Definition, options?: MatchOptions): void;
  }
}

/** Allows unknown keys in this part of a definition. */
export const partial = (definition: Definition): Schema => createSchema(definition, { required: true, extra: 'allow' });

/** Refuses unknown keys in this part of a definition. */
export const exact = (definition: Definition): Schema => createSchema(definition, { required: true });

expect.extend({
  toMatchSchema(received: unknown, definition: Definition, options: MatchOptions = {}) {
    const result = (options.partial ? partial : exact)(definition).safeParse(received);
    return {
      pass: result.success,
      message: () =>
        result.success
          ? 'expected the value not to match the schema, but it does'
          : `expected the value to match the schema:\n${formatErrors(result.errors, received).replace(/^/gm, '  ')}`,
    };
  },
});
