// Cases of the keeping law that its property test is unlikely to draw, in each way that a form gets a saved value.
import { fromJsonSchema } from 'fieldwright/json-schema';
import { describe, expect, test } from 'vitest';
import { isMasked } from '../../serialize/src/internal.js';
import { createItem } from '../src/store/create.js';
import { createRecordRow } from '../src/store/structures/record.js';
import { pathOf, ways } from './model.js';

const object = (properties, more) => ({ type: 'object', properties, ...more });
const text = { type: 'string' };

const secret = { ...text, airbyte_secret: true };
const list = (items) => ({ type: 'array', items });
const dataUrl = { ...text, format: 'data-url' };
const html = 'data:text/html;name=a.html;base64,YWJj';

async function open(way, document, saved) {
  const form = await ways[way](fromJsonSchema(document), saved);
  const at = (...path) => form.visible().find((field) => `${pathOf(field)}` === `${path}`);
  const set = (path, value) => form.store.change(at(...path), { value });
  return { ...form, at, set };
}

describe.each(Object.keys(ways))('as %s', (way) => {
  test.each([
    ['an integer past 2^53', { type: 'integer' }, 1e18],
    ['a text where an object is only implied', { properties: { b: text } }, 'one'],
    ['a text where a list is only implied', { items: text }, 'one'],
    ['an empty reference', { ...text, format: 'uri-reference', default: '/' }, ''],
    ['an empty text whose format is not enforced', { ...text, format: 'url' }, ''],
    ['a file that is not of its media type', { ...dataUrl, contentMediaType: 'image/png' }, html],
    ['a file that its control would not take', { ...dataUrl, 'ui:options': { accept: '.png' } }, html],
    ['a list of such files', list({ ...dataUrl, contentMediaType: 'image/png' }), [html]],
    ['such a file as an alternative', { anyOf: [list(text), { ...dataUrl, contentMediaType: 'image/png' }] }, html],
  ])('%s comes back', async (_, property, a) => {
    const form = await open(way, object({ a: property }), { a });
    expect(await form.submit()).toEqual({ value: { a } });
  });

  test('emptying a section keeps its keys that have no field', async () => {
    const form = await open(way, object({ user: object({ name: text }) }), { user: { name: 'a', token: 'x' } });
    form.set(['user', 'name'], undefined);
    expect(await form.submit()).toEqual({ value: { user: { token: 'x' } } });
  });

  const either = (a) => object({ a, b: text }, { oneOf: [{ required: ['a'] }, { required: ['b'] }] });

  test.each([
    ['a list', list(text), ['x'], { children: [] }],
    ['a text that may be null', { type: ['string', 'null'] }, 'x', { value: undefined }],
    ['a box', { type: 'boolean' }, true, { value: undefined }],
  ])('%s that is emptied gives way to the key that excludes it', async (_, property, a, change) => {
    const form = await open(way, either(property), { a });
    form.store.change(form.at('a'), change);
    form.set(['b'], 'y');
    expect(await form.submit()).toEqual({ value: { b: 'y' } });
  });

  test('a blank that was saved gives way too, once it is refused', async () => {
    const form = await open(way, either(text), { a: '' });
    form.set(['b'], 'y');
    if (way !== 'schema') expect(await form.submit()).toMatchObject({ errors: [{ code: 'exactly_one' }] });
    expect(await form.submit()).toEqual({ value: { b: 'y' } });
  });

  test('an unticked box no longer asks for what depends on it', async () => {
    const document = object({ tls: { type: 'boolean' }, cert: text }, { dependencies: { tls: ['cert'] } });
    const form = await open(way, document, { tls: true, cert: 'c' });
    form.set(['tls'], undefined);
    form.set(['cert'], undefined);
    expect(await form.submit()).toEqual({ value: {} });
  });
});

describe('a secret without a key of its own, in a reconfigured entry', () => {
  const byPattern = { patternProperties: { '^key_': secret } };
  const places = [
    ['beside fields', object({ name: text }, { additionalProperties: secret }), { name: 'plain', k: 'hunter2' }],
    ['by a pattern', object({ name: text }, byPattern), { name: 'plain', key_a: 'hunter2' }],
    [
      'by one of two patterns',
      object({ name: text }, { patternProperties: { '^key_': secret, '^n_': { type: 'integer' } } }),
      { name: 'plain', key_a: 'hunter2' },
    ],
    [
      'by a pattern that a field fits',
      object({ name: text, key_a: text }, byPattern),
      { name: 'plain', key_a: 'hunter2' },
    ],
    ['in a map', { type: 'object', additionalProperties: secret }, { k: 'hunter2' }],
    ['in an open map', { type: 'object', ...byPattern }, { key_a: 'hunter2' }],
    ['in a list', object({ keys: list(secret) }), { keys: ['hunter2', 'hunter3'] }],
    ['in a tuple', object({ login: list([text, secret]) }), { login: ['plain', 'hunter2'] }],
    [
      'that is an object',
      object({ keys: list(object({ id: text }, { writeOnly: true })) }),
      { keys: [{ id: 'hunter2' }] },
    ],
  ];
  const nested = places.map(([name, document, saved]) => [
    `${name}, further in`,
    object({ in: document }),
    { in: saved },
  ]);

  test.each([...places, ...nested])('%s stays on the server, is masked, and is kept', async (_, document, saved) => {
    const form = await open('entry', document, saved);
    const sent = JSON.stringify(form.step);
    expect([sent.includes('hunter'), sent.includes('plain')]).toEqual([false, JSON.stringify(saved).includes('plain')]);
    const stored = form.visible().filter((field) => field.stored);
    expect([...new Set(stored.map((field) => isMasked(field.descriptor)))]).toEqual([true]);
    expect(await form.submit()).toEqual({ value: saved });
  });

  test('outlasts a change to its neighbours', async () => {
    const form = await open(
      'entry',
      object({
        login: list([text, secret]),
        keys: list(secret),
        map: { type: 'object', additionalProperties: secret },
      }),
      { login: ['a', 'hunter1'], keys: ['hunter2', 'hunter3'], map: { a: 'hunter4' } },
    );
    const [keys, map] = [form.at('keys'), form.at('map')];
    form.set(['login', 0], 'b');
    form.store.change(keys, { children: [createItem(keys, 'new'), keys.children[1]] });
    form.store.change(map, { children: [...map.children, createRecordRow(map, ['b', 'new'])] });
    expect(await form.submit()).toEqual({
      value: { login: ['b', 'hunter1'], keys: ['new', 'hunter3'], map: { a: 'hunter4', b: 'new' } },
    });
  });
});
