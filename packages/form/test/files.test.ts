import { createHash, generateKeyPairSync } from 'node:crypto';
import * as v from 'fieldwright';
import { describe, expect, test } from 'vitest';
import { limitsOf, valueOfFile } from '../src/files/content.js';
import { decodeFile } from '../src/files/decode.js';
import { fileErrorOf } from '../src/texts/file-texts.js';
import { ways } from './model.js';

const ENCODERS = {
  'UTF-8': (text) => Buffer.from(text),
  'UTF-16LE': (text) => Buffer.from(text, 'utf16le'),
  'UTF-16BE': (text) => Buffer.from(text, 'utf16le').swap16(),
};

describe.each(Object.entries(ENCODERS))('%s', (_, encode) => {
  test.each([
    'a',
    '-----BEGIN-----\r\nMII\r\n',
    'one\rtwo\n\n',
    'Grüße 😀',
    'пароль для базы',
    '一つの設定ファイルです\n',
  ])('%j is read as it is, with or without a mark', (value) => {
    for (const mark of ['', '\ufeff']) expect(decodeFile(encode(mark + value))).toEqual({ value });
  });
});

const { publicKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });

test.each([
  ['DER', publicKey.export({ type: 'spki', format: 'der' }), 'file_der'],
  ['a PNG', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'), 'file_binary'],
  ['zeros', Buffer.alloc(64), 'file_binary'],
  ['a code page', Buffer.from('Grüße aus Köln', 'latin1'), 'file_encoding'],
  ['UTF-32', Buffer.from('fffe000061000000', 'hex'), 'file_encoding'],
  ['UTF-16 that is cut off', Buffer.from('fffe610062', 'hex'), 'file_encoding'],
  ['nothing but a mark', Buffer.from('\ufeff'), 'file_empty'],
])('%s is refused with the cause', (_, bytes, code) => expect(decodeFile(bytes)).toEqual({ error: { code } }));

test('a raw key is not taken for UTF-16', () => {
  const keys = Array.from({ length: 2000 }, (_, seed) => createHash('sha256').update(`${seed}`).digest());
  expect(keys.filter((key) => !decodeFile(key).error)).toEqual([]);
});

test.each([
  [512 * 1024, 'en', '512 kB'],
  [512_000, 'en', '500 kB'],
  [1024 * 1024, 'en', '1 MB'],
  [1_000_000, 'fr', '1 Mo'],
  [1999, 'de', '1,9 kB'],
  [100, 'en', '100 bytes'],
])('a limit of %i is named in %s as %s', (maxSize, locale, text) => {
  expect(fileErrorOf({ fault: 'large', maxSize }, locale)[1].max.replace(/\s/, ' ')).toBe(text);
});

test("the largest file that a data URL's length allows gives a URL of that length at most", () => {
  const [field, file] = [
    { type: 'string', lengthMax: 100 },
    { name: 'ä.txt', type: '' },
  ];
  const lengthAt = (size) => valueOfFile(field, file, new Uint8Array(size)).value.length;
  const { maxSize } = limitsOf(field, file);
  expect([lengthAt(maxSize) <= 100, lengthAt(maxSize + 1) <= 100]).toEqual([true, false]);
});

test.each(Object.keys(ways))('saved files come back untouched, by way of %s', async (way) => {
  const file = { name: 'a.txt', type: '', data: 'YQ==' };
  const schema = v.schema({
    one: v.file(),
    none: v.maybe(v.file()),
    rows: [v.file()],
    either: v.any(String, { url: v.required(String) }, v.file()),
    key: v.required(v.file(), { secret: true }),
    text: v.required(String, { widget: 'file_text' }),
  });
  const saved = { one: file, none: null, rows: [file, file], either: file, key: file, text: ' a\r\nb\n' };
  expect(await (await ways[way](schema, saved)).submit()).toEqual({ value: saved });
});
