import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { FORM, measure, THREE_FIELDS } from '../bench/size/measure.js';
import { bundleElement } from '../scripts/element/bundle.mjs';

test.each([
  ['a three-field schema', 7000, THREE_FIELDS, ['json-schema.org', 'generatedWalk', 'hostname']],
  ['SchemaForm', 28_000, FORM, ['Füllen', 'Start again', 'blockquote', 'generatedWalk']],
])('%s is at most %i bytes gzipped, and holds nothing that it does not use', async (_, ceiling, source, strangers) => {
  const { first, code } = await measure(source);
  expect(first).toBeLessThanOrEqual(ceiling);
  expect(strangers.filter((text) => code.includes(text))).toEqual([]);
});

test('the element is at most 105000 bytes gzipped, with its licences, and holds nothing that it does not use', async () => {
  const { code, modules } = await bundleElement();
  expect(gzipSync(code, { level: 9 }).length).toBeLessThanOrEqual(105_000);
  const strangers = /describe\/value|live\/answerer|messages\/de|node_modules\/(?!preact\/|marked\/)/;
  expect(modules.filter((id) => strangers.test(id))).toEqual([]);
  expect(code).toMatch(/^\/\*!\nfieldwright .+\npreact .+Jason Miller.+\nmarked .+Christopher Jeffrey/s);
  expect(code).not.toMatch(/\bimport\(|[^\0-~]/);
});
