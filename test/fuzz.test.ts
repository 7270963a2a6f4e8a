// Each parser that we wrote gives a clean result or an error of ours, whatever it is given.
import fc from 'fast-check';
import * as v from 'fieldwright';
import { flowClient } from 'fieldwright/flow/client';
import { fromJsonSchema, toJsonSchema } from 'fieldwright/json-schema';
import { validateRequest } from 'fieldwright/request';
import { deserialize, serialize } from 'fieldwright/serialize';
import { renderToStaticMarkup } from 'react-dom/server';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { toNode } from '../packages/core/src/internal.js';
import { decodeFile } from '../packages/form/src/files/decode.js';
import { englishFiles } from '../packages/form/src/messages/en-files.js';
import { parseNumber } from '../packages/form/src/parsing/any-number.js';
import { isoTextOf } from '../packages/form/src/parsing/date.js';
import { readDate, spellingOf, zoneOf } from '../packages/form/src/parsing/date-spelling.js';
import { durationOf, unitsOf } from '../packages/form/src/parsing/duration.js';
import { isoDurationOf, readDuration } from '../packages/form/src/parsing/iso-duration.js';
import { formatNumber, parsePlainNumber } from '../packages/form/src/parsing/number.js';
import { createFormStore } from '../packages/form/src/store/form-store.js';
import { createInUse } from '../packages/form/src/store/in-use.js';
import { renderMarkdown } from '../packages/react-form/src/texts/markdown.js';
import { heldFile, restoreStored, withAllSecrets } from '../packages/serialize/src/internal.js';
import { markdownOf } from '../packages/serialize/src/json-schema/from/shape/html.js';
import { withLiteralMarks } from '../packages/serialize/src/json-schema/from/shape/marks.js';
import { DEMANDS } from '../packages/serialize/src/read/key-demands.js';
import { schemasWithInputs } from '../testing/arbitraries.js';
import { anyJson, damaged, fuzzRuns, textOf, unlessRefused } from '../testing/fuzz.js';
import { fuzz, words } from './fuzzing.js';

vi.setConfig({ testTimeout: 60_000 + 20 * fuzzRuns.numRuns });
vi.spyOn(console, 'warn').mockImplementation(() => {});
const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
afterAll(() => vi.restoreAllMocks());

function expectVerdict(schema, input) {
  const { success, errors } = schema.safeParse(input);
  expect(success || errors.length > 0).toBe(true);
}

describe('descriptors', () => {
  const selectors = [
    { number: { min: 0, max: 9, step: 1 } },
    { select: { options: ['a', { value: 'b', label: 'B' }], multiple: true } },
    { country: { countries: ['DE'] } },
    { constant: { value: 1, label: 'a' } },
    { text: { type: 'email' } },
    { duration: { enable_day: true } },
    { location: { radius: true } },
    { datetime: {} },
  ].map((selector) => [{ name: 'a', selector, default: 'a', description: { suggested_value: 1 } }]);
  const samples = fc.oneof(
    { weight: 3, arbitrary: schemasWithInputs.map(({ schema }) => serialize(schema)) },
    { weight: 1, arbitrary: fc.constantFrom(...selectors) },
  );
  const others = words('name default description value message sameAs exclusive inclusive accept maxSize extra');
  const descriptors = damaged(samples, [...DEMANDS.keys(), ...others]);

  fuzz('give a schema or a SchemaError', descriptors, anyJson, (fields, value) => {
    // The body of a recursion is bound on first use, so its mistakes show only then.
    unlessRefused(v.SchemaError, () => {
      const schema = deserialize(fields);
      for (const input of [value, {}, { a: value, b: value, c: value }]) expectVerdict(schema, input);
    });
  });

  test.each([
    { type: 'select', options: [['a', { toString: 1 }]] },
    { type: 'string', afterChecks: [{ toString: 1 }] },
    { type: 'string', visible: { field: 'b', operator: [{ toString: 1 }] } },
    { selector: { number: { min: ' ', max: [{ toString: 1 }] } } },
  ])('%j is no exception', (field) => {
    expect(() => unlessRefused(v.SchemaError, () => deserialize([{ name: 'a', ...field }]))).not.toThrow();
  });

  fuzz('give a form that can be submitted', descriptors, async (fields) => {
    const handlers = { current: { onSubmit() {} } };
    const store = createFormStore({ fields, idPrefix: 'a', handlers, load: async () => ({ default: createInUse }) });
    await store.submit();
    const faults = logged.mock.calls.splice(0).flat();
    expect(faults.filter((fault) => !(fault instanceof v.SchemaError))).toEqual([]);
  });
});

describe('JSON Schemas', () => {
  const keywords = words(
    '$ref $id $anchor $schema $defs type enum const default properties required items prefixItems additionalProperties ' +
      'patternProperties propertyNames dependencies allOf anyOf oneOf not if then pattern format minimum multipleOf ' +
      'maxLength contains title description examples enumNames ui:options x-fieldwright x-fieldwright-file',
  );
  const samples = schemasWithInputs.map(({ schema }) => toJsonSchema(schema));

  test('a title that is no text is left out', () => {
    expect(serialize(fromJsonSchema({ enum: ['a', 'b'], enumNames: [{ toString: 1 }, 'B'] })).options).toEqual([
      ['a', 'a'],
      ['b', 'B'],
    ]);
  });

  fuzz('give a schema or a SchemaError', damaged(samples, keywords), anyJson, (document, value) => {
    const schema = unlessRefused(v.SchemaError, () => fromJsonSchema(document));
    if (!schema) return;
    unlessRefused(v.SchemaError, () => serialize(schema));
    for (const input of [value, {}, { a: value, b: value, c: value }]) expectVerdict(schema, input);
  });
});

describe('dates and times', () => {
  const directives = [...'YymdjHIMSfpzZbBaA%q'].map((letter) => `%${letter}`);
  const formats = fc.oneof(
    textOf([...directives, ...'-:./ T([\\%é'], 7),
    fc.constantFrom('%Y-%m-%d', '%H:%M', '%Y-%m-%dT%H:%M:%S%z', '%d %b %y', '%I:%M %p', '%Y %j'),
  );
  const instants = fc.date({ noInvalidDate: true, min: new Date('0001-01-01'), max: new Date('9999-12-31') });
  const texts = fc.oneof(
    textOf(words('2024 0000 02 29 31 12 24 60 1 - : T Z +01:00 . Feb PM 2024-02-29 12:30'), 8),
    fc.tuple(instants, fc.constantFrom(10, 16, 19, 24)).map(([date, length]) => date.toISOString().slice(0, length)),
  );

  fuzz('a format gives a rule or a SchemaError', formats, texts, (format, text) => {
    const schema = unlessRefused(v.SchemaError, () => v.schema(v.datetime({ format })));
    if (schema) expectVerdict(schema, text);
  });

  fuzz(
    'a control shows a saved value or declines',
    formats,
    fc.oneof(texts, anyJson),
    fc.boolean(),
    (format, value, unchecked) => {
      const spelling = spellingOf({ format, unchecked }, value);
      expect(`${isoTextOf(value)} ${spelling?.text} ${spelling && zoneOf(spelling)}`).not.toContain('NaN');
    },
  );

  fuzz('what is typed gives a value or an error', formats, texts, (format, text) => {
    const spelling = spellingOf({ format }, undefined);
    if (!spelling || !text) return;
    const { value, error } = readDate(spelling, text, false);
    expect(!value).toBe(!!error);
  });

  const durations = fc.oneof(
    textOf(['P', 'PT', ...'TDHMSW01:.-', '30', '9'.repeat(22), '9'.repeat(400)], 6),
    fc.stringMatching(/^P(\d{1,24}D)?T(\d{1,24}H)?(\d{1,3}M)?(\d{1,3}S)?$/),
  );

  fuzz('an ISO duration reads back as it is written', durations, (text) => {
    const units = readDuration(text);
    if (units) expect(readDuration(isoDurationOf({ value: units }).value)).toMatchObject(units);
  });

  const parts = fc.dictionary(fc.constantFrom('days', 'hours', 'seconds'), anyJson);

  fuzz('any other duration gives numbers or an error', fc.oneof(durations, parts, anyJson), (saved) => {
    const field = { selector: { duration: {} } };
    const { value = {}, error } = durationOf(field, unitsOf(field, saved));
    expect(!!error || Object.values(value).every(Number.isFinite)).toBe(true);
  });
});

describe('numbers', () => {
  const texts = textOf(
    [..."0179.,'’ -+eE−٣٫٬１。𝟗", '000', '234', 'e308', 'e-400', '9'.repeat(17), '0x', 'Infinity'],
    7,
  );
  const locales = fc.constantFrom('en', 'de', 'fr', 'de-CH', 'ar-EG', 'hi', 'ja');

  fuzz('what is typed gives a finite number or an error', texts, locales, fc.boolean(), (text, locale, isInteger) => {
    const parsed = parseNumber(text, locale, isInteger);
    const { value } = parsed;
    expect(parsePlainNumber(text, isInteger) ?? parsed).toEqual(parsed);
    if (value === undefined) return;
    expect(isInteger ? Number.isSafeInteger(value) : Number.isFinite(value)).toBe(true);
    expect(parseNumber(formatNumber(value, locale), locale, isInteger)).toEqual({ value });
  });

  fuzz('a rule gives a finite number or an error', fc.oneof(texts, anyJson), (text) => {
    for (const rule of [v.coerce(Number), v.coerce(v.int())]) {
      const { data = 0 } = v.schema(rule).safeParse(text);
      expect(Number.isFinite(data)).toBe(true);
    }
    expectVerdict(v.schema(v.decimal({ precision: 4, scale: 2 })), text);
  });
});

fuzz(
  'addresses get a verdict',
  textOf([...'a1.:-_@[]%/"\\', '::', '255', 'http://', 'xn--', 'example.com']),
  (text) => {
    for (const rule of [v.email, v.url, v.fqdnUrl, v.host, v.hostname, v.ip]) expectVerdict(v.schema(rule()), text);
  },
);

describe('event streams', () => {
  /** The steps in a stream that arrives in pieces of this many bytes. */
  async function stepsIn(text, size) {
    const bytes = Buffer.from(text);
    const pieces = Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) =>
      bytes.subarray(at * size, (at + 1) * size),
    );
    const client = flowClient('/api', { fetch: async () => new Response(ReadableStream.from(pieces)) });
    const steps = [];
    for await (const step of client.watch('a', new AbortController().signal)) steps.push(step);
    return steps;
  }
  const sizes = fc.integer({ min: 1, max: 40 });
  const step = '{"type":"progress","flow_id":"a"}';

  fuzz(
    'give steps or our own error',
    textOf(['data:', 'data: ', '\n', '\n\n', '\r\n', ':', step, 'null', '1', '{', '[]']),
    sizes,
    async (text, size) => {
      const outcome = await stepsIn(text, size).catch((error) => error);
      if (Array.isArray(outcome)) expect(outcome.filter((each) => typeof each?.type !== 'string')).toEqual([]);
      else expect(outcome.message).toBe('The event stream holds something that is no step of a flow.');
    },
  );

  const titles = fc.array(fc.string({ unit: 'grapheme' }), { maxLength: 3 });
  const lineEnds = fc.constantFrom('\n', '\r\n', '\r');

  fuzz(
    'give the same steps however they are cut and their lines end',
    titles,
    lineEnds,
    sizes,
    async (texts, end, size) => {
      const steps = texts.map((title) => ({ type: 'form', title }));
      const events = steps.map((each) => `: comment${end}data:${end}${end}data: ${JSON.stringify(each)}${end}${end}`);
      expect(await stepsIn(events.join(''), size)).toEqual(steps);
    },
  );
});

describe('files', () => {
  const starts = fc.constantFrom([], [0xff, 0xfe], [0xfe, 0xff], [0xef, 0xbb, 0xbf], [0x30, 0x82], [0x30, 0xff]);

  fuzz('bytes give text or a known error', starts, fc.uint8Array({ maxLength: 24 }), (start, rest) => {
    const { value, error } = decodeFile(Uint8Array.of(...start, ...rest));
    if (error) expect(englishFiles).toHaveProperty(error.code);
    else expect(value.isWellFormed() && !value.includes('\0')).toBe(true);
  });

  const urls = textOf(['data:', ...words('data:,  image/png ;name= ;base64 ;base64, , % %C3 %ff = == YWJj A')]);
  const objects = fc.record({
    name: fc.oneof(urls, anyJson),
    type: fc.oneof(urls, anyJson),
    data: fc.oneof(urls, anyJson),
  });
  const inUrl = fromJsonSchema({ format: 'data-url', 'x-fieldwright-file': { accept: '.png,image/*', maxSize: 3 } });

  fuzz('a held one has a size or none, and gets a verdict', fc.oneof(urls, objects), (held) => {
    const { size = 0 } = heldFile(held);
    expect(Number.isInteger(size) && size >= 0).toBe(true);
    for (const schema of [inUrl, v.schema(v.file({ accept: '.png,image/*' }))]) expectVerdict(schema, held);
  });
});

describe('descriptions', () => {
  const tags = words('a b i code p ul li br script').flatMap((name) => [`<${name}>`, `</${name}>`]);
  const marks = [...'*_`[]()<>!|\\#-&;" \n', '**', '```', '> ', '1. ', '|-|', '{name}', '&#0;', '&#x110000;', '&amp;'];
  const links = ['<a href="', '">', '](', 'javascript:a', 'java&#115;cript:a', 'https://a.example', '<img src=a>', 'a'];
  const drawn = words('p strong em del blockquote li ul ol br table thead tbody tr th td code pre a');

  fuzz('are drawn with harmless elements and links only', textOf([...tags, ...marks, ...links], 24), (text) => {
    for (const source of [text, markdownOf(withLiteralMarks(text))]) {
      const html = renderToStaticMarkup(renderMarkdown(source, { name: 'javascript:<script>' }));
      for (const [, tag] of html.matchAll(/<(\w+)/g)) expect(drawn).toContain(tag);
      expect(html).not.toMatch(/ href="\s*javascript:/i);
    }
  });

  test.each([500, 8000])('nested %i times are drawn as plain text', (levels) => {
    expect(renderToStaticMarkup(renderMarkdown(`${'>'.repeat(levels)}a`, {}))).toBe(`<p>${'&gt;'.repeat(levels)}a</p>`);
  });
});

describe('requests', () => {
  const fields = { a: v.int(), b: [Boolean], c_d: v.oneOf([1, 'x']), e: v.date() };
  const pieces = words('a b cD e = & % %ff %C3%BC + 1 true { } [ ] " : , "a": --x\r\n --x-- \r\n\r\n');
  const bodies = textOf([...pieces, 'Content-Disposition: form-data; name="a"']);
  const types = fc.constantFrom(
    'application/json',
    'application/x-www-form-urlencoded',
    'multipart/form-data; boundary=x',
  );

  fuzz('give data or a problem document', bodies, bodies, types, fc.boolean(), async (query, body, type, camelCase) => {
    const request = new Request(`http://localhost/?${query}`, {
      method: 'POST',
      headers: { 'content-type': type },
      body,
    });
    const schemas = { query: fields, [type.endsWith('json') ? 'json' : 'form']: fields };
    const { response } = await validateRequest(request, schemas, { camelCase });
    const { status = 400, errors = [] } = (await response?.json()) ?? {};
    expect([400, 422]).toContain(status);
    for (const { pointer } of errors) expect(pointer).toMatch(/^#([\w~.!$&'()*+,;=:@/?-]|%[\dA-F]{2})*$/);
  });

  const node = toNode({
    rows: [{ id: v.optional(String, { readOnly: true }), key: v.optional(String, { secret: true }) }],
  });
  const stored = { rows: [{ id: 'a', key: 'b' }] };
  const paths = fc.array(fc.oneof(fc.constantFrom('rows', 0, '0', 'key', 'length'), anyJson), { maxLength: 3 });
  const references = fc.oneof(
    paths.map((path) => JSON.stringify(path)),
    anyJson,
  );

  fuzz('a reference leads to what is stored or to nothing', references, references, ($origin, $secret) => {
    const answer = withAllSecrets(node, { rows: [{ $origin, key: { $secret } }] }, stored);
    expect([undefined, 'a']).toContain(restoreStored(node, answer, stored, 'all').rows[0].id);
  });
});
