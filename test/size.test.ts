import { expect, test } from 'vitest';
import { FORM, measure, THREE_FIELDS } from '../bench/size/measure.js';

test.each([
  ['a three-field schema', 7000, THREE_FIELDS, ['json-schema.org', 'generatedWalk', 'hostname']],
  ['SchemaForm', 28_000, FORM, ['Füllen', 'Start again', 'blockquote', 'generatedWalk']],
])('%s is at most %i bytes gzipped, and holds nothing that it does not use', async (_, ceiling, source, strangers) => {
  const { first, code } = await measure(source);
  expect(first).toBeLessThanOrEqual(ceiling);
  expect(strangers.filter((text) => code.includes(text))).toEqual([]);
});
