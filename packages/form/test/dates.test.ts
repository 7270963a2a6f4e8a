import fc from 'fast-check';
import { expect, test } from 'vitest';
import { anyFormat } from '../src/parsing/any-date-format.js';
import { inputTypeOf, plainFormats, spellingOf } from '../src/parsing/date.js';

const ISO = ['%Y-%m-%d', '%H:%M', '%H:%M:%S', '%Y-%m-%d %H:%M:%S', '%Y-%m-%dT%H:%M:%S.%fZ', '%Y-%m-%dT%H:%M:%S%z'];

test('where plain formats do without the parser, they agree with it', () => {
  const moments = fc.date({ min: new Date('0001-01-01'), max: new Date('9999-12-31'), noInvalidDate: true });
  const formats = fc.constantFrom(...ISO, '%d.%m.%Y', '%m/%d/%Y %H:%M');
  fc.assert(
    fc.property(moments, formats, fc.constantFrom('', '+02:00'), (moment, format, offset) => {
      const [start, end] = { date: [0, 10], time: [11, 19], 'datetime-local': [0, 19] }[inputTypeOf(format)];
      const text = moment.toJSON().slice(start, end);
      const value = anyFormat.write(text, format, offset);
      expect(plainFormats.write(text, format, offset)).toBe(value);
      const shown = (each) => {
        const spelling = spellingOf({ format }, value, each);
        return spelling && [spelling.text, spelling.zone, spelling.write(text)];
      };
      expect(shown(plainFormats)).toEqual(ISO.includes(format) ? shown(anyFormat) : undefined);
    }),
    { seed: 5, numRuns: 500 },
  );
});

test.each(['2026-02-30', '2026-13-01', '0000-01-01', 'soon'])('no native control hides %s', (value) => {
  expect(spellingOf({ format: '%Y-%m-%d' }, value, plainFormats)).toBeUndefined();
});
