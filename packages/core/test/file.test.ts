import * as v from 'fieldwright';
import { describe, expect, test } from 'vitest';
import { engines } from '../../../testing/engines.js';

const fileOf = (changes) => ({ name: 'a.txt', type: 'text/plain', data: 'YWJj', ...changes });

describe.each(engines)('%s', (_, engine) => {
  const errorOf = (options, value) => engine(v.schema({ value: v.file(options) })).safeParse({ value }).errors?.[0];
  const faultOf = (options, value) => errorOf(options, value)?.params.fault;

  test('a file comes out as it went in', () => {
    expect(engine(v.schema([v.file()])).parse([fileOf(), fileOf({ data: '' })])).toEqual([
      fileOf(),
      fileOf({ data: '' }),
    ]);
  });

  test.each([
    null,
    'YWJj',
    { name: 'a', data: '' },
    fileOf({ size: 1 }),
    fileOf({ name: 'a'.repeat(256) }),
    ...['YQ', 'YQ=a', 'Y===', '====', 'YW j', 'YWJ\n', '-_-_', 'data:,ab', 7].map((data) => fileOf({ data })),
  ])('%j is no file', (value) => expect(faultOf({}, value)).toBe('malformed'));

  test.each([1, 2, 3, 4, undefined])('the limit %s is on the decoded size, to the byte', (maxSize) => {
    const limit = maxSize ?? 512 * 1024;
    const ofSize = (size) => fileOf({ data: Buffer.alloc(size, 255).toString('base64') });
    expect(errorOf({ maxSize }, ofSize(limit))).toBeUndefined();
    expect(errorOf({ maxSize }, ofSize(limit + 1))).toEqual({
      code: 'file',
      path: ['value'],
      params: { fault: 'large', maxSize: limit },
      message: `must be a file of at most ${limit} bytes`,
    });
  });

  test('a huge text is refused for its length alone, and checked to its end where it is allowed', () => {
    const data = `${'A'.repeat(39_999_999)}!`;
    expect([faultOf({}, fileOf({ data })), faultOf({ maxSize: 1e8 }, fileOf({ data }))]).toEqual([
      'large',
      'malformed',
    ]);
  });

  test.each([
    ['.pem, .CRT', 'A.Crt', '', true],
    ['.tar.gz', 'a.tar.gz', 'application/gzip', true],
    ['.pem', 'a.pem.exe', '', false],
    ['image/*', 'photo', 'image/jxl', true],
    ['image/*', 'a.heic', '', true],
    ['image/*', 'a.png', 'text/plain', false],
    ['image/*', 'a.constructor', '', false],
    ['*/*', 'a', '', true],
    [['text/plain'], 'a', 'Text/Plain; charset=utf-8', true],
    ['text/csv', 'a.csv', 'application/vnd.ms-excel', true],
    ['text/csv', 'a.xls', 'application/vnd.ms-excel', false],
    ['application/zip', 'a.zip', 'application/x-zip-compressed', true],
    ['application/json', 'a.json', 'text/html', false],
  ])('accept %j, for %s reported as %j: %s', (accept, name, type, isAccepted) => {
    expect(faultOf({ accept }, fileOf({ name, type }))).toBe(isAccepted ? undefined : 'type');
  });
});

test.each([
  [{ accept: 'pem' }, 'not "pem"'],
  [{ accept: '*.pem' }, 'not "*.pem"'],
  [{ maxSize: '1MB' }, 'whole bytes'],
  [{ maxSize: 0 }, 'whole bytes'],
])('the options %j are a mistake', (options, message) => {
  expect(() => v.schema({ a: v.file(options) })).toThrow(message);
});
