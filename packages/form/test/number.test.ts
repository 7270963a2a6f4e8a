import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseNumber } from '../src/parsing/any-number.js';
import { formatNumber, parsePlainNumber } from '../src/parsing/number.js';

test.each([
  ['en', ' 1.0 ', 1],
  ['en', '-.5', -0.5],
  ['en', '1,5', 1.5],
  ['en', '1.500', 1.5],
  ['en', '0,500', 0.5],
  ['en', '1,234,567.5', 1234567.5],
  ['en', '12,34,567', 1234567],
  ['en', '1e3', 1000],
  ['en', '１２．５', 12.5],
  ['de', '1,500', 1.5],
  ['de', '1.5', 1.5],
  ['de', '1.234,5', 1234.5],
  ['de-CH', '1’234.5', 1234.5],
  ['fr', '\u22121\u202f234,5', -1234.5],
  ['ar', '١٢٫٥', 12.5],
  ['ar', '\u061c-١٬٢٣٤', -1234],
  ['ja', 'ー５', -5],
  ['ja', '１。５', 1.5],
  ['hi', '–१२', -12],
  ['th', '๔๒', 42],
  ['en', '𝟗𝟢', 90],
])('in %s, %j is %d', (locale, text, value) => {
  expect(parseNumber(text, locale, false)).toEqual({ value });
});

test.each([
  ['en', '1,500', 'number_ambiguous'],
  ['de', '1.500', 'number_ambiguous'],
  ['en', '1e999', 'number_too_large'],
  ...['-', '.', '0x10', '1 2', '1,2,3', '1.2.3', '12px', '1²', 'Infinity', '1,234,5'].map((text) => [
    'en',
    text,
    'number',
  ]),
])('in %s, %j is refused as %s', (locale, text, code) => {
  expect(parseNumber(text, locale, false).error?.code).toBe(code);
});

test.each([
  ['de', '10.000', { value: 10_000 }],
  ['en', '10,000', { value: 10_000 }],
  ['en', '10.000', { error: { code: 'number_ambiguous', params: { whole: 10_000, fraction: 10 } } }],
  ['de', '10,000', { error: { code: 'number_ambiguous', params: { whole: 10_000, fraction: 10 } } }],
  ['en', '1.500', { error: { code: 'integer' } }],
  ['en', '10.0', { value: 10 }],
])('in %s, %j as a whole number gives %j', (locale, text, parsed) => {
  expect(parseNumber(text, locale, true)).toEqual(parsed);
});

test('an integer past 2^53 is refused, not rounded', () => {
  expect(parseNumber('9007199254740993', 'en', true).error.code).toBe('number_too_large');
});

test('every number reads back from how it is shown', () => {
  const readsBack = fc.property(
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    fc.constantFrom('en', 'de', 'ar'),
    (value, locale) => {
      expect(parseNumber(formatNumber(value, locale), locale, false).value).toBe(value || 0);
    },
  );
  fc.assert(readsBack, { seed: 3, numRuns: 500 });
});

test('what is read without the parser is read as the parser reads it', () => {
  const texts = fc.stringMatching(/^-?\d{0,16}([.,]\d{0,3})?$/);
  fc.assert(
    fc.property(texts, fc.constantFrom('en', 'de'), fc.boolean(), (text, locale, isInteger) => {
      expect([undefined, parseNumber(text, locale, isInteger)]).toContainEqual(parsePlainNumber(text, isInteger));
    }),
    { seed: 3, numRuns: 2000 },
  );
});
