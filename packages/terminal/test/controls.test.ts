import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as v from 'fieldwright';
import { ar } from 'fieldwright/react/ar';
import { de } from 'fieldwright/react/de';
import { afterAll, describe, expect, test } from 'vitest';
import { KEYS, pasted } from '../../../testing/terminal.js';
import { askForm } from './asking.js';

const { enter, down, up, tab, ctrlD, ctrlU, backspace, left } = KEYS;
const KEY = '-----BEGIN KEY-----\nc2VjcmV0\n\nbW9yZQ==\n-----END KEY-----\n';
const folder = mkdtempSync(join(tmpdir(), 'terminal-'));
afterAll(() => rmSync(folder, { recursive: true }));

const cities = Array.from({ length: 40 }, (_, at) => `City ${39 - at}`);
const colors = { type: 'multi_select', options: { r: 'Red', g: 'Green', b: 'Blue' } };

test.each([
  ['a text', { type: 'string' }, ['Grüße 日本 😀', enter], 'Grüße 日本 😀'],
  ['a pasted line', { type: 'string' }, [pasted('one\n'), '!', enter], 'one!'],
  ['a default', { type: 'integer', default: 5432 }, [enter], 5432],
  ['a default that is typed over', { type: 'integer', default: 5432 }, ['80', enter], 80],
  ['a saved text', { type: 'string', description: { suggested_value: 'ac' } }, [left, 'b', enter], 'abc'],
  ['a fraction', { type: 'float' }, ['1,5', enter], 1.5],
  ['a slider', { type: 'integer', widget: 'slider', valueMin: 0, valueMax: 9 }, ['７', enter], 7],
  ['yes', { type: 'boolean' }, ['y'], true],
  ['no', { type: 'boolean', default: true }, ['n'], false],
  ['a box with no value', { type: 'boolean', allow_none: true }, [down, enter], null],
  ['null in place of a default', { type: 'integer', allow_none: true, default: 5 }, [down, enter], null],
  ['a choice', { type: 'select', options: [1, 2].map((n) => [n, `No. ${n}`]) }, [down, enter], 2],
  ['several choices', colors, [up, ' ', down, ' ', enter], ['r', 'b']],
  ['a long list', { type: 'select', options: cities.map((c) => [c, c]) }, ['city 3', enter], 'City 3'],
  ['a country', { selector: { country: {} } }, ['germ', enter], 'DE'],
  [
    'values of one’s own',
    { selector: { select: { options: ['a1', 'b1'], multiple: true, custom_value: true } } },
    [down, tab, 'new', enter, enter],
    ['b1', 'new'],
  ],
  ['a date in its format', { type: 'datetime', format: '%d/%m/%Y' }, ['2024-02-29', enter], '29/02/2024'],
  ['a moment', { type: 'datetime', format: '%Y-%m-%dT%H:%M' }, ['2024-02-29 09:05', enter], '2024-02-29T09:05'],
  ['a duration', { selector: { duration: {} } }, ['1', enter, '30', enter, enter], { hours: 1, minutes: 30 }],
  ['an ISO duration', { type: 'string', format: 'duration' }, ['2', enter, enter, '5', enter, enter], 'P2DT5M'],
  ['a colour', { selector: { color_rgb: {} } }, ['#FF8000', enter], [255, 128, 0]],
  ['lines', { type: 'string', widget: 'textarea' }, ['ab', enter, 'd', up, backspace, 'A', ctrlD], 'Ab\nd'],
  ['pasted lines', { type: 'string', widget: 'textarea' }, [pasted(KEY), ctrlD], KEY],
  ['JSON', { selector: { object: {} } }, [pasted('{\n "a": [1]\n}'), enter], { a: [1] }],
  ['a text of an unknown kind', { selector: { entity: {} } }, ['light.a', enter], 'light.a'],
  ['JSON of an unknown kind', { selector: { novelty: {} } }, ['{"x":1}', enter, enter], { x: 1 }],
  ['a tuple', { type: 'tuple', items: [{ type: 'integer' }, { type: 'string' }] }, ['1', enter, 'a', enter], [1, 'a']],
  ['any value', { type: 'any' }, [down, enter, '5', enter], 5],
])('%s is asked for', async (_, descriptor, keys, value) => {
  const person = askForm({ fields: [{ name: 'it', required: true, ...descriptor }] });
  person.press(...keys);
  expect(await person.result).toEqual({ it: value });
});

test('what is optional can be left out', async () => {
  const schema = v.schema({
    a: String,
    b: v.int(),
    c: v.oneOf(['x']),
    d: [String],
    e: v.file(),
    f: { g: 1, h: String },
  });
  const person = askForm({ schema });
  person.press(enter.repeat(6));
  expect(await person.result).toEqual({});
});

test('a read-only field is shown and not asked', async () => {
  const schema = v.schema({ id: v.required(String, { readOnly: true }), name: v.required(String) });
  const person = askForm({ schema, initialValues: { id: 'abc-1' } });
  await person.answer('Name', 'x');
  expect(await person.result).toEqual({ id: 'abc-1', name: 'x' });
  await person.sees('◇  Id\n│  abc-1');
});

test('German has no English left, and reads numbers as German does', async () => {
  const schema = v.schema({ size: v.required(Number), on: v.required(Boolean), city: v.required(v.oneOf(cities)) });
  const person = askForm({ schema, messages: de, locale: 'de' });
  await person.answer('Size', 'x');
  await person.answer(/Geben Sie eine Zahl ein\n│ {2}Tab: später beantworten/, ctrlU, '1.500,25');
  await person.isAsked('○ Ja / ● Nein');
  person.press('j');
  await person.answer('Zum Suchen tippen');
  expect(await person.result).toEqual({ size: 1500.25, on: true, city: 'City 39' });
});

test('Arabic shows its values with no marks around them', async () => {
  const person = askForm({ schema: v.schema({ note: v.optional(String) }), messages: ar, locale: 'ar' });
  await person.answer('  Note (اختياري)', 'x');
  expect(await person.result).toEqual({ note: 'x' });
});

describe('a secret', () => {
  const stored = { name: 'token', type: 'string', secret: true, secretSet: true };

  test.each([
    ['typed', ['hunter2 ', enter], 'hunter2 '],
    ['pasted with its line end', [pasted('hunter2\n'), enter], 'hunter2'],
    ['pasted in several lines', [pasted(KEY)], KEY],
  ])('that is %s is never written to the terminal', async (_, keys, token) => {
    const person = askForm({ schema: v.schema({ token: v.required(String, { secret: true }), next: String }) });
    person.press(...keys, enter);
    expect(await person.result).toEqual({ token });
    expect(person.written()).not.toMatch(/hunter|c2Vj/);
  });

  test('of several lines is masked', async () => {
    const person = askForm({ schema: v.schema({ key: v.required(String, { secret: true, widget: 'textarea' }) }) });
    person.press(pasted(KEY));
    await person.isAsked('▪▪▪▪');
    person.press(ctrlD);
    expect(await person.result).toEqual({ key: KEY });
    expect(person.written()).not.toMatch(/BEGIN|c2Vj/);
  });

  test.each([
    ['Keep', [], {}],
    ['Replace', ['new', enter], { token: 'new' }],
    ['Remove', [], { token: null }],
  ])('that is stored: %s', async (choice, keys, input) => {
    const person = askForm({ fields: [stored] });
    await person.choose('A value is saved.', choice);
    person.press(...keys);
    expect(await person.result).toEqual(input);
  });

  test('in a row is not in the summary of that row', async () => {
    const schema = v.schema({ users: [{ name: String, password: v.required(String, { secret: true }) }] });
    const person = askForm({ schema, initialValues: { users: [{ name: 'ann', password: 'hunter2' }] } });
    await person.answer('1. ann, ••••••••');
    await person.result;
    expect(person.written()).not.toContain('hunter2');
  });

  test('that was typed ahead does not land in a field that is asked again', async () => {
    const person = askForm({ schema: v.schema({ port: v.required(v.port()), password: v.required(String) }) });
    person.press('x', enter, 'hunter2', enter);
    await person.isAsked('Enter a whole number');
    expect(person.written()).not.toContain('hunter2');
  });
});

describe('a file', () => {
  const path = join(folder, 'my notes.txt');
  writeFileSync(path, 'hello');

  test.each([path, `'${path}' `, path.replaceAll(' ', '\\ ')])('is read from the path %s', async (typed) => {
    const person = askForm({ fields: [{ name: 'it', type: 'file', required: true }] });
    person.press(typed, enter);
    expect(await person.result).toEqual({ it: { name: 'my notes.txt', type: 'text/plain', data: btoa('hello') } });
  });

  test.each([
    [join(folder, 'none.txt'), 'It could not be read'],
    [folder, 'Choose a file, not a folder'],
    ['/dev/zero', 'It could not be read'],
    [path, 'Choose a file of at most 4 bytes'],
  ])('at %s is refused', async (typed, reason) => {
    const person = askForm({ schema: v.schema({ it: v.required(v.file({ maxSize: 4 })) }) }, { columns: 200 });
    await person.answer('It', typed);
    await person.isAsked('was not taken');
    expect(person.question()).toContain(reason);
  });

  test('gives its text to a key', async () => {
    const keyPath = join(folder, 'a.pem');
    writeFileSync(keyPath, `\ufeff${KEY}`);
    const person = askForm({ schema: v.schema({ ca: v.required(String, { widget: 'file_text' }) }) });
    await person.choose('Ca', 'Read it from a file');
    await person.answer('The path of a file', keyPath);
    expect(await person.result).toEqual({ ca: KEY });
    await person.sees('5 lines');
  });
});

test('a required choice can be left empty with the optional section around it', async () => {
  const person = askForm({ schema: v.schema({ proxy: { kind: v.required(v.oneOf(['http', 'socks'])) } }) });
  await person.choose('Proxy › Kind', 'No value');
  expect(await person.result).toEqual({});
});

test('a long choice is broken at the edge, and goes on below its first word', async () => {
  const options = ['Send a test mail before anything is saved for good', 'Save'];
  const person = askForm({ schema: v.schema({ how: v.required(v.oneOf(options)) }) }, { columns: 40 });
  await person.isAsked('Save');
  expect(person.question()).toBe('◆  How\n│  ● Send a test mail before anything\n│    is saved for good\n│  ○ Save\n└');
});
