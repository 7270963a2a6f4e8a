import * as v from 'fieldwright';
import { expect, test } from 'vitest';
import { KEYS } from '../../../testing/terminal.js';
import { askForm } from './asking.js';

const { enter, escape: esc, ctrlU, ctrlC, tab, down } = KEYS;
const text = v.required(String);

test('a condition decides what is asked, also after a changed answer', async () => {
  const fields = [
    { name: 'tls', type: 'boolean', required: true },
    { name: 'ca', type: 'string', shownWhen: { at: ['tls'], is: [true] } },
    { name: 'name', type: 'string' },
  ];
  const person = askForm({ fields });
  await person.isAsked('Tls');
  person.press('y');
  await person.isAsked('Ca');
  person.press(esc);
  await person.isAsked('Tls');
  person.press('n');
  await person.answer('Name', 'a');
  expect(await person.result).toEqual({ tls: false, name: 'a' });
});

test('a union asks for the fields of its branch', async () => {
  const link = v.union('type', [{ type: 'usb' }, { type: 'serial', baud: v.required(v.int()) }]);
  const person = askForm({ schema: v.schema({ link: v.required(link) }) });
  await person.choose('Link', 'Serial');
  await person.answer('Link › Baud', '9600');
  expect(await person.result).toEqual({ link: { type: 'serial', baud: 9600 } });
});

test('rows are added, edited, moved and removed', async () => {
  const schema = v.schema({ hosts: [{ name: text }] });
  const person = askForm({ schema, initialValues: { hosts: [{ name: 'a' }, { name: 'b' }] } });
  await person.choose('Done', 'Add');
  await person.answer('Hosts 3 › Name', 'c');
  await person.choose('Done', '3. c');
  await person.choose('Hosts › 3. c', 'Move up');
  await person.choose('2. c', '1. a');
  await person.choose('Hosts › 1. a', 'Remove');
  await person.choose('1. c', '2. b');
  await person.choose('Hosts › 2. b', 'Edit');
  await person.answer('Hosts 2 › Name', '2');
  await person.choose('2. b2', 'Done');
  expect(await person.result).toEqual({ hosts: [{ name: 'c' }, { name: 'b2' }] });
});

test('Esc in a new row leaves no blank one', async () => {
  const person = askForm({ schema: v.schema({ labels: v.record(String, String) }) });
  await person.choose('Done', 'Add');
  person.press('a', enter, 'b', enter);
  await person.choose('a = b', 'Add');
  await person.isAsked('Labels 2 › Name');
  person.press(esc);
  await person.choose('a = b', 'Done');
  expect(await person.result).toEqual({ labels: { a: 'b' } });
});

test('a field that holds its own kind goes as deep as the person does', async () => {
  const tree = v.schema({ title: text, children: [v.lazy(() => tree)] });
  const person = askForm({ schema: tree });
  await person.answer('Title', 'a');
  await person.choose('Children', 'Add');
  await person.answer('Children 1 › Title', 'b');
  await person.choose('Children 1 › Children', 'Done');
  await person.choose('1. b', 'Done');
  expect(await person.result).toEqual({ title: 'a', children: [{ title: 'b' }] });
});

test('an error in a row or a section that was not opened is asked for alone', async () => {
  const schema = v.schema({
    hosts: [{ name: v.hostname(), note: String }],
    more: v.required(v.section({ a: String, b: text }, { collapsed: true })),
  });
  const person = askForm({ schema, initialValues: { hosts: [{ name: 'ok' }, { name: '-' }] } });
  await person.choose('Hosts', 'Done');
  await person.answer('Change these settings?');
  await person.answer(/Hosts 2 › Name\n.*Enter a host name/, ctrlU, 'b');
  await person.answer(/More › B\n.*Fill in/, 'x');
  expect(await person.result).toEqual({ hosts: [{ name: 'ok' }, { name: 'b' }], more: { b: 'x' } });
});

test('a refused answer is asked for alone, with what was typed', async () => {
  const onSubmit = ({ b }) => (b === 'bad' ? { errors: { b: 'That one is taken' } } : undefined);
  const person = askForm({ schema: v.schema({ a: text, b: text, c: text }), onSubmit });
  person.press('1', enter, 'bad', enter, '3', enter);
  await person.answer(/◆ {2}B\n.*That one is taken[\s\S]*bad█/, 'ge');
  expect(await person.result).toEqual({ a: '1', b: 'badge', c: '3' });
});

test('after a refusal of the whole, the person picks what to change', async () => {
  const onSubmit = ({ a }) => (a === '1' ? { errors: { base: 'cannot_connect' } } : undefined);
  const person = askForm({ schema: v.schema({ a: text, b: text }), onSubmit });
  person.press('1', enter, '2', enter);
  await person.sees('Cannot connect');
  await person.choose('What next?', 'Change an answer');
  await person.choose('◆  Change an answer', 'A');
  await person.answer('◆  A', '0');
  await person.choose('What next?', 'Submit');
  expect(await person.result).toEqual({ a: '10', b: '2' });
});

test('Tab puts off a question, which comes again at the end', async () => {
  const person = askForm({ schema: v.schema({ a: text, b: text }) });
  await person.answer('◆  A');
  await person.isAsked('Tab: answer later');
  person.press(tab);
  await person.answer('◆  B', '2');
  await person.answer('◆  A', '1');
  expect(await person.result).toEqual({ a: '1', b: '2' });
});

test('saved values come back as they were', async () => {
  const saved = { a: '', b: null, c: 'tab\there', d: [{ e: 1 }], f: 'x\r\ny', other: { kept: true } };
  const schema = v.schema(
    { a: String, b: v.maybe(String), c: String, d: [{ e: v.int() }], f: String },
    { extra: 'allow' },
  );
  const person = askForm({ schema, initialValues: saved });
  person.press(enter.repeat(4), KEYS.ctrlD, enter);
  expect(await person.result).toEqual(saved);
});

test('options are searched on the server, a page at a time, after what they depend on', async () => {
  const schema = v.schema({
    tables: v.required([String], { source: 'tables', dependsOn: ['base'] }),
    base: v.required(String, { source: 'bases' }),
  });
  const all = (base) => Array.from({ length: 500 }, (_, at) => `${base}_${at}`);
  const sources = {
    bases: () => ({ p: 'Public', s: 'Sales' }),
    tables: {
      search({ input, query = '', cursor = '0' }) {
        const found = all(input.base).filter((name) => name.includes(query));
        const end = Number(cursor) + 10;
        return { options: found.slice(Number(cursor), end), cursor: end < found.length ? `${end}` : undefined };
      },
      find: ({ input, values }) => all(input.base).filter((name) => values.includes(name)),
    },
  };
  const person = askForm({ schema, sources });
  await person.answer('◆  Base', 'sal');
  await person.isAsked('More than 10 matches');
  person.press(down.repeat(9));
  await person.isAsked('More than 20 matches');
  person.press(down.repeat(3), tab, '499', enter);
  await person.answer('(2) s_12, s_499');
  expect(await person.result).toEqual({ base: 's', tables: ['s_12', 's_499'] });
  await person.sees('◇  Base\n│  Sales');
});

test('options that fail can be tried again', async () => {
  let calls = 0;
  const sources = { it: () => (calls++ ? ['a'] : Promise.reject(new Error('down'))) };
  const person = askForm({ schema: v.schema({ it: v.required(String, { source: 'it' }) }), sources });
  await person.answer('could not be loaded');
  await person.answer('● a');
  expect(await person.result).toEqual({ it: 'a' });
});

test('a check refuses before the next question, and an action fills in a field', async () => {
  const person = askForm({
    schema: v.schema({ name: v.required(String, { check: 'free' }), port: v.int() }),
    checks: { free: ({ value }) => (value === 'taken' ? 'name_taken' : undefined) },
    actions: { detect: { needs: ['name'], run: () => ({ message: 'found_it', values: { port: 22 } }) } },
  });
  await person.answer('Name', 'taken');
  await person.answer('Name taken', '2');
  await person.answer('Port');
  await person.choose('What next?', 'Detect');
  await person.sees(/✓ {2}Found it[\s\S]*◇ {2}Port\n│ {2}22/);
  await person.choose('What next?', 'Submit');
  expect(await person.result).toEqual({ name: 'taken2', port: 22 });
});

test.each([
  ['Ctrl-C', (person) => person.press(ctrlC)],
  ['the end of the input', (person) => person.streams.input.end()],
])('%s rejects', async (_, stop) => {
  const person = askForm({ schema: v.schema({ a: text }) });
  await person.isAsked('◆  A');
  stop(person);
  await expect(person.result).rejects.toMatchObject({ name: 'AbortError' });
});
