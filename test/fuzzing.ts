import fc from 'fast-check';
import { test } from 'vitest';
import { fuzzRuns } from '../testing/fuzz.js';

/** The last argument is the law, which gets a value of each of the others. */
export const fuzz = (name, ...parts) =>
  test(name, () => {
    const law = parts.at(-1);
    const property = fc.asyncProperty(...parts.slice(0, -1), async (...values) => void (await law(...values)));
    return fc.assert(property, fuzzRuns);
  });

export const words = (text) => text.split(' ');
