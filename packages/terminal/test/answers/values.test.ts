// biome-ignore-all lint/suspicious/noTemplateCurlyInString: it is how an answers file names a variable
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as v from 'fieldwright';
import { createEntry, defineFlow, form, next } from 'fieldwright/flow';
import { fromJsonSchema } from 'fieldwright/json-schema';
import { runFlow } from 'fieldwright/terminal';
import { afterAll, expect, test } from 'vitest';
import { expander } from '../../src/cli/environment.js';
import { parseAnswers } from '../../src/cli/parse-answers.js';
import { managerOf, single } from './flows.js';

const directory = mkdtempSync(join(tmpdir(), 'fieldwright-answers-'));
afterAll(() => rmSync(directory, { recursive: true }));

const variables = { TRICKY: 'a: "b" #${C}\n$&', PORT: '8080', YES: 'true', EMPTY: '' };
const parse = (text: string) =>
  parseAnswers(
    text,
    'a.yaml',
    expander(variables, () => {}),
  );

/** What is saved after each answer in turn, the later ones changing the entry; or the error's message. */
async function saved(
  schema,
  answers: string | string[],
  { step = {}, ...more }: Record<string, object | boolean> = {},
) {
  const client = managerOf(single(v.schema(schema), step as object)).forUser('user');
  try {
    for (const answer of [answers].flat()) {
      const entryId = (await client.entries())[0]?.id;
      await runFlow({ client, handler: 'single', answers: parse(`only: ${answer}`), directory, entryId, ...more });
    }
  } catch (error) {
    return (error as Error).message.replace('Step "only": ', '');
  }
  return (await client.entries())[0]?.data;
}

test.each(['[x]', '{ toString: 1 }'])('%s is refused where a constant, a tag or an option is wanted', async (text) => {
  expect(await saved({ a: 'x' }, `{ a: ${text} }`)).toBe('a: It can only be "x".');
  expect(await saved({ a: v.union('t', [{ t: 'x' }, { t: 'y' }]) }, `{ a: { t: ${text} } }`)).toBe(
    'a.t: Choose one of the options. The options are "x", "y".',
  );
  expect(await saved({ a: v.oneOf(['x', 'y']) }, `{ a: ${text} }`)).toContain('The options are "x", "y".');
});

test('an entry is saved without the defaults of a section that would break its rule', async () => {
  const keys = { login: v.optional({ user: v.optional(String, { default: 'admin' }) }), token: String, name: String };
  const schema = v.schema(keys, { rules: [v.rule(['login', 'token'], ({ login, token }) => !(login && token))] });
  const start = ({ entry }) => (entry ? next('edit') : createEntry({ title: '', data: { token: 't' } }));
  const edit = form({ schema, submit: ({ input }) => createEntry({ title: '', data: input }) });
  const client = managerOf(defineFlow({ handler: 'a', start, steps: { edit } })).forUser('user');
  const entryId = (await client.start('a')).result.entry_id;
  await runFlow({ client, handler: 'a', entryId, answers: { edit: { name: 'mine' } } });
  expect((await client.entry(entryId)).data).toEqual({ token: 't', name: 'mine' });
});

const TRAPS =
  'no NO off y true False 0123 1.10 08:00 1e3 0x1F 0o7 +49 -0 1_000 .inf .NaN 2024-01-02 12345678901234567890';

test.each(TRAPS.split(' '))('%s reaches a text field as it is written, wherever that is', async (text) => {
  const schema = { a: String, b: [String], c: v.record(String, String), d: v.oneOf([text, 'other']) };
  expect(await saved(schema, `{ a: ${text}, b: [${text}], c: { ${text}: ${text} }, d: ${text} }`)).toEqual({
    a: text,
    b: [text],
    c: { [text]: text },
    d: text,
  });
  expect(parse(`%YAML 1.1\n---\na: [no, 08:00, 2024-01-02]`)).toEqual({ a: ['no', '08:00', '2024-01-02'] });
});

const tagged = v.union('kind', [
  { kind: 'basic', user: v.required(String) },
  { kind: 'token', token: v.required(String, { secret: true }), scope: v.optional(String) },
]);

test.each([
  [Number, '1.10', 1.1],
  [Number, '1e3', 1000],
  [v.int(), '0123', 123],
  [v.int(), '"${PORT}"', 8080],
  [Boolean, 'no', false],
  [Boolean, 'false', false],
  [Boolean, 'True', true],
  [Boolean, '"${YES}"', true],
  [v.oneOf([1, 2]), '2', 2],
  [v.any(Number, String), '1.10', '1.10'],
  [v.any(Number, String), '7', 7],
  [v.any(Boolean, [String]), '[1.10]', ['1.10']],
  [v.maybe(Number), '~', null],
  [v.maybe(String), 'null', null],
  [v.maybe({ b: String }), '{ b: 1 }', { b: '1' }],
  [v.exactSequence([String, Number]), '[1.10, 1.10]', ['1.10', 1.1]],
  [v.anything(), '{ b: [1.50, true, 007, ~] }', { b: [1.5, true, '007', null] }],
  [[String], '[]', []],
  [v.multiSelect(['1.10', '1.1']), '[1.10]', ['1.10']],
  [tagged, '{ kind: token, token: 1.10 }', { kind: 'token', token: '1.10' }],
  [String, '"${TRICKY}"', variables.TRICKY],
  [String, '"$${PORT} $PORT $$ ${EMPTY:-x}:${PORT:-1}"', '${PORT} $PORT $$ x:8080'],
])('the field decides what an answer is: row %#', async (definition, text, value) => {
  expect(await saved({ a: v.required(definition) }, `{ a: ${text} }`)).toEqual({ a: value });
});

test.each([
  [String, '~', 'a: This could be a text or no value. Put it in quotes, or write null.'],
  [String, '[b]', 'a: Give a text.'],
  [v.date(), '15.03.2024', 'a: Enter a complete, valid date. Its format is %Y-%m-%d.'],
  [Boolean, 'maybe', 'a: Give true or false.'],
  [v.int(), '12345678901234567890', 'a: Enter a whole number.'],
  [[String], 'b', 'a: Give a list.'],
  [[{ host: String }], '[{ host: a }, { hots: b }]', 'a[1].hots: There is no such field. Did you mean "host"?'],
  [v.oneOf(['starttls', 'none']), 'STARTLS', 'a: Choose one of the options. Did you mean "starttls"?'],
  [v.oneOf({ de: 'Germany' }), 'Germany', 'a: Choose one of the options. Did you mean "de"?'],
  ['fixed', 'other', 'a: It can only be "fixed".'],
  [tagged, '{ kind: tokn }', 'a.kind: Choose one of the options. Did you mean "token"?'],
  [tagged, '{ kind: basic }', 'a.user: An answer is required.'],
  [
    v.any({ host: String }, { socket: String }),
    '{ sokcet: a }',
    /^a.sokcet: There is no such field. Did you mean "socket"/,
  ],
])('a wrong answer is named by its path: row %#', async (definition, text, message) => {
  expect(await saved({ a: v.required(definition) }, `{ a: ${text} }`)).toMatch(message);
});

test('a condition follows an answer that comes after it, and a hidden answer is not dropped in silence', async () => {
  const schema = { ca: v.required(String, { visible: { field: 'tls', value: true } }), tls: v.optional(Boolean) };
  expect(await saved(schema, '{ ca: x, tls: true }')).toEqual({ ca: 'x', tls: true });
  expect(await saved(schema, '{ tls: true }')).toBe('ca: An answer is required.');
  expect(await saved(schema, '{ tls: false }')).toEqual({ tls: false });
  expect(await saved(schema, '{ ca: x }')).toMatch(/^ca: The other answers hide this field/);
  expect(await saved(schema, '{ ca: x }', { allowUnused: true })).toEqual({});
});

test('an open object takes other keys, but not a near miss', async () => {
  const schema = fromJsonSchema({ type: 'object', properties: { timeout: { type: 'integer' } } });
  expect(await saved(schema, '{ timeout: 1, other: 2 }')).toEqual({ timeout: 1, other: 2 });
  expect(await saved(schema, '{ timout: 1 }')).toMatch(/^timout: Did you mean "timeout"\?/);
});

test('a read-only field takes only the value that it has', async () => {
  const schema = { id: v.required(String, { default: 'a', readOnly: true }) };
  expect(await saved(schema, '{ id: a }')).toEqual({ id: 'a' });
  expect(await saved(schema, '{ id: b }')).toBe('id: This cannot be changed.');
});

test('in an entry, a section is merged, a list is replaced with its secrets, and null clears', async () => {
  const key = v.optional(String, { secret: true });
  const schema = { proxy: v.section({ host: String, port: Number }), rows: [{ host: String, key }], key, auth: tagged };
  const first = '{ proxy: { host: a, port: 1 }, rows: [{ host: a, key: k }], key: k, auth: { kind: token, token: t } }';
  expect(
    await saved(schema, [first, '{ proxy: { port: 2 }, rows: [{ host: b }], key: null, auth: { scope: s } }']),
  ).toEqual({
    proxy: { host: 'a', port: 2 },
    rows: [{ host: 'b' }],
    auth: { kind: 'token', token: 't', scope: 's' },
  });
});

test('a sourced value is confirmed by the server, and a near miss is named', async () => {
  const schema = { table: v.required(String, { source: 'tables' }) };
  const step = { sources: { tables: () => ['orders', '2024'] } };
  expect(await saved(schema, '{ table: 2024 }', { step })).toEqual({ table: '2024' });
  expect(await saved(schema, '{ table: order }', { step })).toBe('table: This is not on offer. Did you mean "orders"?');
});

test('a file is given by its path, within the limits of its field', async () => {
  writeFileSync(join(directory, 'a.png'), Buffer.from([1, 2, 3]));
  writeFileSync(join(directory, 'key.pem'), Buffer.from('\ufeffKEY\n', 'utf16le'));
  const schema = {
    logos: [v.file({ accept: 'image/*' })],
    key: v.optional(String, { widget: 'file_text' }),
    store: v.optional(v.file(), { secret: true }),
  };
  expect(await saved(schema, '{ logos: [a.png], key: { file: key.pem } }')).toEqual({
    logos: [{ name: 'a.png', type: 'image/png', data: 'AQID' }],
    key: 'KEY\n',
  });
  expect(await saved(schema, '{ key: key.pem }')).toEqual({ key: 'key.pem' });
  expect(await saved(schema, '{ logos: [key.pem] }')).toMatch(/^logos\[0\]: key.pem was not taken. .*image/);
  expect(await saved(schema, '{ logos: [b.png] }')).toBe(`logos[0]: There is no file ${join(directory, 'b.png')}.`);
  expect(await saved(schema, '{ store: hunter2 }')).toBe('store: There is no file at that path.');
});

test('anchors, aliases and merges are followed', () => {
  expect(parse('a: &a { x: b, y: c }\nb: { y: d, <<: *a }')).toEqual({ a: { x: 'b', y: 'c' }, b: { x: 'b', y: 'd' } });
});

test.each([
  ['a:\n  b: ${UNSET}', 'a.yaml, line 2: The environment variable UNSET is not set.'],
  ['a: ${EMPTY}', 'EMPTY is empty'],
  ['a: ${constructor}', 'is not set'],
  ['a: hunter2${', 'write "$${"'],
  ['a: *hunter2', 'must name an anchor'],
  ['a: !hunter2', 'is a tag'],
  ['a: &hunter2', 'is read as empty'],
  ['a: #hunter2', 'is read as empty'],
  ['a: @hunter2', 'single quotes'],
  ['a: { b:hunter2 }', 'A colon needs a space'],
  ['a: { b: x,hunter2 }', 'a text with a comma needs quotes'],
  ['a: { b: ${PORT} }', 'quotes'],
  ['{ "a": "C:\\hunter2" }', 'backslash'],
  ['{\n// hunter2\n"a": 1 }', 'line 2: JSON has no comments'],
  ['```yaml\na: hunter2\n```', 'line 1: Remove the ```'],
  ['a:\n  b:\u00a0hunter2\n  c: d', 'line 2: It has a no-break space'],
  ['// hunter2\n{\n"a": 1 }', 'line 1: JSON has no comments'],
  ['a:\n\tb: hunter2', 'not tabs'],
  ['a: 1\na: 2', 'line 2: This key stands twice'],
  ['a: 1\n---\nb: 2', 'second document'],
  ['- hunter2', 'a key for each step'],
  ['a: &a [*a]', 'nested more than'],
  [
    [...'bcdefgh']
      .map((name, at) => `${name}: &${name} [${`${at ? `*${'bcdefgh'[at - 1]}` : 'x'},`.repeat(9)}]`)
      .join('\n'),
    'more than 200000 values',
  ],
])('the file %j is refused without being quoted', (text, message) => {
  expect(() => parse(text)).toThrow(message);
  expect(() => parse(text)).not.toThrow('hunter2');
});
