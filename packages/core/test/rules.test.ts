import * as v from 'fieldwright';
import { isDir, isFile, pathExists } from 'fieldwright/node';
import { describe, expect, test } from 'vitest';
import { engines } from '../../../testing/engines.js';

enum Level {
  Low,
  High,
}
const Color = { Red: 'red', Blue: 'blue' };
const here = import.meta.filename;

// [name, definition, code, accepted as they are, refused]
const checks = [
  ['Number', Number, 'type', [0, -1.5], [Number.NaN, Number.POSITIVE_INFINITY, '1', 1n]],
  ['Object', Object, 'type', [{}, Object.create(null)], [[], null, new Date()]],
  ['Array', Array, 'type', [[], [1]], [{}, 'ab']],
  ['null', null, 'literal', [null], [0, '']],
  ['int', v.int(), 'type', [0, -3, 2 ** 53 - 1], [3.7, 2 ** 53, '1', true]],
  ['instance', v.instance(Date), 'type', [new Date(0)], ['2020-01-01', {}]],
  [
    'open range',
    v.range({ min: 0, max: 1, minIncluded: false, maxIncluded: false }),
    'range',
    [0.5],
    [0, 1, '0.5', null, Number.NaN],
  ],
  ['range of dates', v.range({ min: new Date(10) }), 'range', [new Date(10)], [new Date(9), 11, null]],
  [
    'length',
    v.length({ min: 2, max: 2 }),
    'length',
    ['😀😀', 'a😀', [1, 2], { a: 1, b: 2 }, new Set([1, 2])],
    ['😀', 'abc', 22, null],
  ],
  ['oneOf a Map', v.oneOf(new Map([[1, 'One']])), 'one_of', [1], ['1', 'One']],
  ['oneOf many', v.oneOf([...Array(50).keys()]), 'one_of', [49], [50, '1']],
  ['multiSelect', v.multiSelect({ a: 'A', b: 'B' }), 'multi_select', [[], ['b', 'a']], ['a', ['A'], new Array(1)]],
  ['enumOf by value', v.enumOf(Color), 'enum_of', ['red'], ['Red', 'green', null]],
  ['enumOf numbers', v.enumOf(Level), 'enum_of', [0, 1], ['Low', '0', 2]],
  ['match from the start, with no state', v.match(/ab/gi), 'match', ['ab', 'AB', 'abc'], ['cab', 1]],
  [
    'email',
    v.email(),
    'email',
    ['"a.b"@example.com', 'a@[192.0.2.1]'],
    ['a@example.c', 'a@-b.com', 'a@b.com\n', `${'a'.repeat(250)}@b.com`],
  ],
  [
    'url',
    v.url(),
    'url',
    ['http://[::1]:80/', 'https://bücher.example'],
    [' http://a', 'http://a b', 'http:///a', 'http://a:99999', `http://${'日'.repeat(2049)}`, 'javascript:alert(1)'],
  ],
  ['fqdnUrl', v.fqdnUrl(), 'url', ['http://a.example'], ['http://a.b@host/']],
  [
    'hostname',
    v.hostname(),
    'hostname',
    ['localhost', 'a-b.example.'],
    ['-a', 'a..b', 'a_b', '', '1.2.3.999', 'a'.repeat(64)],
  ],
  [
    'host',
    v.host(),
    'host',
    ['db_1.internal', 'localhost', '192.0.2.1', '2001:db8::1', 'fe80::1%eth0'],
    ['', 'a b', 'a:80', 'http://a', '1.2.3.999', '192.0.2.1%eth0', 'fe80::1%'],
  ],
  [
    'ip',
    v.ip(),
    'ip',
    ['192.0.2.1', '::', '2001:db8::1', '::ffff:192.0.2.1'],
    ['192.0.2', '1.2.3.4.', '01.2.3.4', '256.0.0.1', '1::2::3', ''],
  ],
  ['port', v.port(), 'port', [1, 65535], [0, 65536, 1.5, '80']],
  ['date with names', v.date({ format: '%a, %d %b %y' }), 'date', ['Thu, 29 feb 24'], ['Thu, 29 Feb 23']],
  ['date by day of year', v.date({ format: '%Y+%j' }), 'date', ['2024+366'], ['2023+366', '2023+0']],
  ['datetime', v.datetime({ format: '%I:%M %p %z' }), 'datetime', ['12:05 AM +01:00'], ['13:05 PM Z']],
  [
    'decimal',
    v.decimal({ precision: 20, scale: 2 }),
    'decimal',
    ['123456789012345678.90'],
    ['123456789012345678.9', 'NaN', '.', 1.25],
  ],
  [
    'unique',
    v.unique(),
    'unique',
    [[1, '1', [1], { a: 1 }, { a: '1' }, '[1,)']],
    [
      [
        { a: 1, b: [2] },
        { b: [2], a: 1 },
      ],
      [new Date(0), new Date(0)],
    ],
  ],
  ['contains', v.contains({ a: 1 }), 'contains', [[{ a: 1 }]], [[{ a: 2 }], 'a', null]],
  ['truthy', v.truthy(), 'truthy', [1, 'a', [0], new Date(0)], [0, '', [], {}, null]],
  ['falsy', v.falsy(), 'falsy', [0, [], {}], [1, ['']]],
  ['check', v.check((n) => n > 1), 'check', [2], [1]],
  ['someOf', v.someOf([Number, v.int(), 1], { max: 2 }), 'some_of', [2, 'a'], [1]],
  [
    'unordered, where first come would not do',
    v.unordered([Number, 1]),
    'unordered',
    [
      [1, 2],
      [2, 1],
    ],
    [[2, 2]],
  ],
  ['exactSequence', v.exactSequence([Number]), 'exact_sequence', [[1]], [[], [1, 2]]],
  ['coerce(int)', v.coerce(v.int()), 'coerce', [3], ['', null, [], '0x10', 3.7, '9007199254740993', true]],
  ['coerce(Number)', v.coerce(Number), 'coerce', [1.5], ['Infinity', '1e999', '1_0', '.', false]],
  ['coerce(String)', v.coerce(String), 'coerce', ['a'], [null, {}, ['a'], Number.NaN]],
  ['coerce(Boolean)', v.coerce(Boolean), 'coerce', [true], [2, 'y', null]],
  ['coerce(fn)', v.coerce(BigInt), 'coerce', [1n], ['x']],
  ['strip', v.strip(), 'type', ['a'], [1, null]],
  ['isFile', isFile(), 'is_file', [here], [import.meta.dirname, `${here}.missing`, 'a\0b', 0]],
  ['isDir', isDir(), 'is_dir', [import.meta.dirname], [here, '']],
  ['pathExists', pathExists(), 'path_exists', [here], [`${here}/below`]],
];

const conversions = [
  ['enumOf by name', v.enumOf(Color, { by: 'name' }), 'Red', 'red'],
  ['enumOf by name, numeric', v.enumOf(Level, { by: 'name' }), 'Low', 0],
  ['title', v.title(), "x-ray o'neil 2go", "X-Ray O'Neil 2Go"],
  ['capitalize', v.capitalize(), 'éLAN Vital', 'Élan vital'],
  ['replace, without g too', v.replace(/(a)/, '<$1>'), 'aba', '<a>b<a>'],
  ['toSet', v.all([Number], v.toSet()), [1, 1], new Set([1])],
  ['defaultTo a factory', v.defaultTo(() => [1]), null, [1]],
  ['remove in a list', [v.remove(''), String], ['a', '', 'b'], ['a', 'b']],
  ['unordered', v.unordered([v.coerce(Number), 'a']), ['a', '1'], ['a', 1]],
  ['converted keys', v.record(v.lower(), Number), { A: 1 }, { a: 1 }],
];

describe.each(engines)('%s', (_, engine) => {
  const parse = (definition, value) => engine(v.schema({ value: definition })).safeParse({ value });

  test.each(checks)('%s', (_, definition, code, accepted, refused) => {
    for (const value of accepted) expect(parse(definition, value)).toEqual({ success: true, data: { value } });
    for (const value of refused) expect(parse(definition, value).errors?.map((error) => error.code)).toEqual([code]);
  });

  test.each(conversions)('%s converts', (_, definition, input, output) => {
    expect(parse(definition, input).data).toEqual({ value: output });
  });

  test.each(['Green', 'toString', '0', 0])('the enum name %j is an error, not an exception', (name) => {
    expect(parse(v.enumOf(Level, { by: 'name' }), name).errors).toMatchObject([{ code: 'enum_of' }]);
  });

  test('a check takes its own message, and says so', () => {
    expect(parse(v.range({ min: 18, message: 'Too young' }), 1).errors).toEqual([
      { code: 'range', path: ['value'], params: { min: 18, custom: true }, message: 'Too young' },
    ]);
    expect(parse(v.message(v.all(String, v.email()), 'No address'), 'a').errors).toMatchObject([
      { code: 'email', message: 'No address' },
    ]);
  });
});
