import { expect, test } from 'vitest';
import { safeLine, safeText } from '../src/safe-text.js';

test.each(['\x1b', '\x07', '\b', '\0', '\x7f', '\x85', '\x9b', '\x9d', '\u202e', '\u202a', '\u2066', '\u2067'])(
  'the control character %j is shown as a mark',
  (control) => expect(safeText(`a${control}b`)).toBe('a\ufffdb'),
);

test('the marks around a value in a right-to-left text are left out', () =>
  expect(safeText('تم حفظ \u2068db\u2069.')).toBe('تم حفظ db.'));

test('a carriage return cannot write over a line', () => {
  expect(safeText('a\rb\r\nc\u2028d')).toBe('a\nb\nc\nd');
  expect(safeLine('a\rb\n\nc\td')).toBe('a b c d');
});

test('the joiners and marks that scripts need are kept', () => {
  const text = 'می\u200cخواهم 👩\u200d👧 \u200fשלום 日本語';
  expect(safeText(text)).toBe(text);
});
