import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inputTypeOf, isoTextOf } from '../src/parsing/date.js';
import { spellingOf, writeDate } from '../src/parsing/date-spelling.js';

const ISO = ['%Y-%m-%d', '%H:%M', '%H:%M:%S', '%Y-%m-%d %H:%M:%S', '%Y-%m-%dT%H:%M:%S.%fZ', '%Y-%m-%dT%H:%M:%S%z'];

test('a server, which has no parser, shows an ISO date as the page will', () => {
  const moments = fc.date({ min: new Date('0001-01-01'), max: new Date('9999-12-31'), noInvalidDate: true });
  fc.assert(
    fc.property(moments, fc.constantFrom(...ISO), fc.constantFrom('', '+02:00'), (moment, format, offset) => {
      const [start, end] = { date: [0, 10], time: [11, 19], 'datetime-local': [0, 19] }[inputTypeOf(format)];
      const value = writeDate({ format, offset, text: moment.toJSON().slice(start, end) });
      expect(isoTextOf(value).replace(/(\d\d:\d\d):00$/, '$1')).toBe(spellingOf({ format }, value).text);
    }),
    { seed: 5, numRuns: 500 },
  );
});

test.each(['2026-02-30', '2026-13-01', '0000-01-01', 'soon'])('no native control hides %s', (value) => {
  expect(spellingOf({ format: '%Y-%m-%d' }, value)).toBeUndefined();
});
