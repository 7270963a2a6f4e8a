// What long runs of the keeping law's property test have found, each cut down to its cause.
import * as v from 'fieldwright';
import { fromJsonSchema } from 'fieldwright/json-schema';
import { fromZod } from 'fieldwright/zod';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import {
  anyObject,
  closed,
  eitherWay,
  gives,
  isX,
  isY,
  list,
  needsDefault,
  object,
  oneOf,
  secret,
  text,
  unfollowed,
  when,
} from './documents.js';
import { ways } from './model.js';

describe.each(Object.keys(ways))('as %s', (way) => {
  const submitted = async (document, saved) => (await ways[way](fromJsonSchema(document), saved)).submit();

  test.each([
    ["'' under a condition that reads a secret", unfollowed(gives({ ...text, format: 'date-time' })), { d: '' }],
    ['null under such a condition', unfollowed(gives({ ...text, format: 'email' })), { d: null }],
    [
      'a text where such a condition has a list',
      unfollowed(gives(object({ n: list({ enum: ['x'] }) }))),
      { d: { n: 'x' } },
    ],
    [
      'no default of a key that such a condition forbids',
      object({ a: secret, d: { ...text, default: 'x' } }, when(isX, {}, gives(false))),
      {},
    ],
    ['null under a condition on an undeclared key', object({}, when({ not: isX }, gives(text))), { a: 'x', d: null }],
    [
      'a value whose type a default would contradict',
      object({ a: { ...text, default: 'x' }, d: text }, when(isX, gives(list(text)))),
      { d: 'y' },
    ],
    [
      'no default of a tag that its branch excludes',
      oneOf(
        object({ t: { const: 'x', default: 'x' }, n: text }, { oneOf: [{ required: ['n'] }, { required: ['t'] }] }),
        text,
      ),
      { b: { n: 'y' } },
    ],
    ['null where another branch has a secret', oneOf(anyObject, object({ n: secret })), { b: { n: null } }],
    [
      'a secret where another branch has a section',
      oneOf(object({ n: object({ m: text }) }), object({ n: secret })),
      { b: { n: 'x' } },
    ],
    ['a row where another branch has a field', oneOf(anyObject, object({ n: { type: 'boolean' } })), { b: { n: [] } }],
    ['a row that another branch would refuse', oneOf(object({ n: closed }), anyObject), { b: { n: { m: 1 } } }],
    [
      'a key that another branch would refuse',
      oneOf(object({ n: closed }), object({ m: text })),
      { b: { n: { m: 1 } } },
    ],
    ['a secret that is an object in another case', eitherWay(object({ n: text }), secret), { a: 'y', d: 'z' }],
    ['an object that is a secret in another case', eitherWay(object({ n: text }), secret), { a: 'x', d: {} }],
    [
      'a secret list that starts with rows',
      object({ d: list(text, { minItems: 1, writeOnly: true }) }, { required: ['d'] }),
      { d: ['x'] },
    ],
    ...[undefined, 'z', { n: 'y' }].map((d) => [
      `${JSON.stringify(d)} where no case holds, and one is a secret and one a section`,
      object({ a: text }, { allOf: [when(isX, gives(needsDefault)), when(isY, gives(secret))] }),
      { a: 'z', ...(d && { d }) },
    ]),
    [
      'a section with a required default, which is a secret in another case',
      eitherWay(needsDefault, secret),
      { a: 'x', d: { n: 'y' } },
    ],
    ['no secret section that has a required default', object({ d: { ...needsDefault, writeOnly: true } }), {}],
    ...[
      [object({ n: text }), { n: 'x' }],
      [list(text, { minItems: 1 }), ['x']],
      [list([text, text]), ['x', 'y']],
      [list({ enum: ['x', 'y'] }), ['x', 'x']],
    ].map(([kind, d]) => [
      `${JSON.stringify(d)} where another branch has a secret`,
      oneOf(object({ d: secret }), object({ d: kind, e: text }, { required: ['d'] })),
      { b: { d } },
    ]),
    [
      'no default that a condition which reads a secret may refuse',
      object({ a: secret, d: { ...text, default: 'x' } }, when(isX, {}, gives({ minLength: 2 }))),
      {},
    ],
    [
      'a key that is a secret row of another branch',
      oneOf(
        object({ a: anyObject }, { required: ['a'], additionalProperties: secret }),
        object({ n: { type: 'integer' } }),
      ),
      { b: { n: 1 } },
    ],
    ['null in a secret that is not asked for', object({ a: text }, when(isX, gives(secret))), { d: null }],
    ['a section with nothing but a blank secret', object({ b: object({ n: secret }) }), { b: { n: '' } }],
    [
      'a secret that only one open branch has',
      object({ d: list([text, oneOf(object({ n: secret }), object({ m: text }, { required: ['m'] }))]) }),
      { d: ['x', { b: { n: 'y' } }] },
    ],
    [
      'a key beside a secret that is another branch’s tag',
      oneOf(object({ t: secret }), object({ t: { const: 'x' }, n: text }, { required: ['m'] })),
      { b: { t: 'x', n: 'y' } },
    ],
    [
      'any JSON, which a case would narrow',
      object({ a: text, d: {} }, when(isX, gives({ ...anyObject, additionalProperties: text }))),
      { d: { k: {} } },
    ],
  ])('%s', async (_, document, saved) => {
    const { value, errors } = await submitted(document, saved);
    expect(errors?.map(({ code }) => code)).toBeUndefined();
    expect(value).toEqual(saved);
  });

  test.each([
    ['a key that its conditions hide', object({ a: text }, when(isX, gives(text))), { d: 'y' }],
    ['an empty object', object({ d: object({ n: text }) }), { d: {} }],
    ['a read-only value in a list of lists', list(object({ n: { ...text, readOnly: true } })), [{ n: 'x' }]],
  ])('a default is added whole, with %s', async (_, item, row) => {
    expect(await submitted(object({ rows: list(item, { default: [row] }) }), {})).toEqual({ value: { rows: [row] } });
  });

  test('a row that its defaults make equal to another does not take what that one keeps', async () => {
    const document = object({ rows: list(object({ n: { ...text, default: 'x' } })) });
    const { value } = await submitted(document, { rows: [{}, { n: 'x', token: 'y' }] });
    expect(value).toEqual({ rows: [{ n: 'x' }, { n: 'x', token: 'y' }] });
  });

  test('a default that holds its own kind does not open level after level', async () => {
    const document = object({ name: text, left: { $ref: '#', default: {} }, right: { $ref: '#', default: {} } });
    expect(await submitted(document, { name: 'a' })).toEqual({ value: { name: 'a', left: {}, right: {} } });
  });

  test('the fixed items of a tuple keep their kinds when more follow', async () => {
    const document = object({ d: list([text, { type: 'integer' }], { additionalItems: { type: 'boolean' } }) });
    const form = await ways[way](fromJsonSchema(document), { d: ['80', 80, true, false] });
    expect(form.store.root.children[0].children.map(({ widget }) => widget)).toEqual([
      'string',
      'integer',
      'boolean',
      'boolean',
    ]);
    expect(await form.submit()).toEqual({ value: { d: ['80', 80, true, false] } });
  });

  test('a field keeps its width in each of its cases', async () => {
    const narrow = { ...text, 'x-fieldwright': { width: 0.5 } };
    const form = await ways[way](fromJsonSchema(object({ a: text, d: narrow }, when(isX, gives({ minLength: 2 })))), {
      a: 'x',
    });
    expect(form.store.root.children[1].descriptor).toMatchObject({ width: 0.5, lengthMin: 2 });
  });

  test('a field takes the default of its new case, also at the very first edit', async () => {
    const document = eitherWay({ type: 'integer' }, { enum: ['k', 'l'], default: 'l' });
    const form = await ways[way](fromJsonSchema(document), { a: 'x', d: 2 });
    form.store.change(form.store.root.children[0], { value: 'y' });
    expect(await form.submit()).toEqual({ value: { a: 'y', d: 'l' } });
  });

  test('a form is large by its saved rows too', async () => {
    const schema = fromJsonSchema(object({ rows: list(object({ a: text, b: text })) }));
    const isLarge = async (length) =>
      (await ways[way](schema, { rows: Array.from({ length }, () => ({ a: 'x' })) })).store.root.model.isLarge;
    expect([await isLarge(3), await isLarge(41)]).toEqual([false, true]);
  });
});

test('a row is not sent where it is a secret, though another branch has a plain field of its name', async () => {
  const document = oneOf(object({ n: text, m: text }, { required: ['m'] }), {
    ...anyObject,
    additionalProperties: secret,
  });
  const form = await ways.entry(fromJsonSchema(document), { b: { n: 'hunter2' } });
  expect(JSON.stringify(form.step)).not.toContain('hunter2');
  expect(await form.submit()).toEqual({ value: { b: { n: 'hunter2' } } });
});

test.each(['schema', 'entry'])(
  'as %s, a default does not stand in for a required key in picking a branch',
  async (way) => {
    const document = oneOf(object({ n: { ...text, default: 'x' } }, { required: ['n'] }), object({ m: text }));
    expect(await (await ways[way](fromJsonSchema(document), { b: {} })).submit()).toEqual({ value: { b: {} } });
  },
);

describe.each(Object.keys(ways))('as %s, a default comes back whole', (way) => {
  const fixed = { ...text, readOnly: true };
  const inBranch = { oneOf: [object({ kind: text, n: fixed })] };

  test.each([
    [
      'with a secret in it',
      object({ d: object({ m: { ...text, default: 'x' }, n: secret }, { default: { m: 'y', n: 'z' } }) }),
      { m: 'y', n: 'z' },
    ],
    ['with a read-only value, in a case', eitherWay(text, object({ n: fixed }, { default: { n: 'x' } })), { n: 'x' }],
    ['with one in a branch of a case', eitherWay(list(text), { ...inBranch, default: { n: 'x' } }), { n: 'x' }],
    [
      'with one in a branch of a row',
      object({ d: list(object({ m: inBranch }), { default: [{ m: { n: 'x', kind: 'y' } }] }) }),
      [{ m: { n: 'x', kind: 'y' } }],
    ],
  ])('%s', async (_, document, d) => {
    expect(await (await ways[way](fromJsonSchema(document), {})).submit()).toEqual({ value: { d } });
  });
});

describe.each(Object.keys(ways))('as %s, no default is added where it would', (way) => {
  const offered = { ...text, default: 'x' };
  const withOffer = (outcome) => object({ a: offered }, when({ required: ['a'] }, outcome));

  test.each([
    ['make a second branch fit', oneOf(object({}, { required: ['n'] }), object({ n: offered })), { b: {} }],
    [
      'call for another key of a branch',
      oneOf(list(text), object({ n: offered }, { dependencies: { n: ['m'] } })),
      { b: {} },
    ],
    ['bring a rule to a stored secret', withOffer(gives({ ...secret, minLength: 9 })), { d: 'short', note: 'kept' }],
  ])('%s', async (_, document, saved) => {
    expect(await (await ways[way](fromJsonSchema(document), saved)).submit()).toEqual({ value: saved });
  });
});

describe('a default that brings a rule which no descriptor says', () => {
  const document = (d) => object({ a: { ...text, default: 'x' } }, when({ required: ['a'] }, gives(d)));

  test('is left out once the server has refused it, and sent with a value that fits', async () => {
    const form = await ways.descriptors(fromJsonSchema(document({ type: 'integer', multipleOf: 2 })), { d: 3 });
    expect(await form.submit()).toEqual({ value: { d: 3 } });
    form.store.change(form.store.root.children[1], { value: 4 });
    expect(await form.submit()).toEqual({ value: { a: 'x', d: 4 } });
  });

  test('is not dropped to let through a secret that was typed', async () => {
    const form = await ways.entry(fromJsonSchema(document({ ...secret, not: { const: 'weak' } })), { d: 'strong' });
    form.store.change(form.store.root.children[1], { value: 'weak' });
    expect((await form.submit()).errors.map(({ field }) => field.descriptor.name)).toEqual(['d']);
  });
});

test('an item that is a secret in one case stays on the server, and comes back in another', async () => {
  const form = await ways.entry(fromJsonSchema(eitherWay(list([secret]), list({ enum: ['y'] }))), { d: ['y'] });
  expect(await form.submit()).toEqual({ value: { d: ['y'] } });
});

test.each(Object.keys(ways))('as %s, an edit adds to a branch no constant beside its tag', async (way) => {
  const branch = (kind, more) => object({ kind: { const: kind }, n: text, ...more }, { required: ['kind'] });
  const schema = fromJsonSchema(oneOf(branch('one'), branch('two', { c: { const: 'x' } })));
  const form = await ways[way](schema, { b: { kind: 'two', n: 'old' } });
  form.store.change(form.visible().at(-1), { value: 'new' });
  expect(await form.submit()).toEqual({ value: { b: { kind: 'two', n: 'new' } } });
});

test.each(Object.keys(ways))(
  "as %s, a section's default does not meet a condition that only the server follows",
  async (way) => {
    const section = {
      mode: v.optional(
        v.all(String, (mode) => mode.trim()),
        { default: 'on' },
      ),
      level: v.required(String, { visible: { field: 'mode', value: 'on' } }),
    };
    const form = await ways[way](v.schema({ name: String, section: v.maybe(section) }), { name: 'x' });
    expect(await form.submit()).toEqual({ value: { name: 'x' } });
  },
);

test.each(['schema', 'descriptors'])('as %s, null is a blank in a tuple that may be longer or shorter', async (way) => {
  const form = await ways[way](fromJsonSchema(object({ pair: list([text, text]) })), { pair: null });
  expect(await form.submit()).toEqual({ value: {} });
});

test.each(Object.keys(ways))(
  'as %s, the defaults of a section do not set off a sameAs that only the server checks',
  async (way) => {
    const section = {
      mode: v.optional(
        v.all(String, (mode) => mode.trim()),
        { default: 'on' },
      ),
    };
    const schema = v.schema({
      name: String,
      first: section,
      second: v.optional({ mode: String }, { sameAs: 'first' }),
    });
    expect(await (await ways[way](schema, { name: 'x' })).submit()).toEqual({ value: { name: 'x' } });
  },
);

test('a blank row in the default of a section that was not saved is not asked for', async () => {
  const rows = v.optional([v.all(v.maybe(v.int()), v.range({ min: 1 }))], { default: [null] });
  const form = await ways.schema(v.schema({ name: String, section: { rows } }), { name: 'x' });
  expect(await form.submit()).toEqual({ value: { name: 'x' } });
});

test.each(Object.keys(ways))(
  'as %s, a value without its tag gets no default that makes it of two branches',
  async (way) => {
    const document = oneOf(
      object({ kind: { const: 'one' }, a: text }, { required: ['a'] }),
      object({ kind: { const: 'two' }, a: { ...text, default: 'x' } }),
    );
    expect(await (await ways[way](fromJsonSchema(document), { b: {} })).submit()).toEqual({ value: { b: {} } });
  },
);

test.each(Object.keys(ways))(
  'as %s, a default does not call for a saved field that only the server can judge',
  async (way) => {
    const dependencies = { a: { properties: { d: { ...text, format: 'date-time' } }, required: ['d'] } };
    const schema = fromJsonSchema(object({ a: { ...text, default: 'y' } }, { dependencies }));
    expect(await (await ways[way](schema, { d: '80' })).submit()).toEqual({ value: { d: '80' } });
  },
);

test.each(Object.keys(ways))('as %s, options that are secrets in another branch open their own', async (way) => {
  const pair = object({ kind: { const: 'one' }, a: list([text, secret]), b: secret }, { additionalProperties: false });
  const options = object({ a: list({ enum: ['x', 'y'] }) }, when({}, { required: ['d'] }));
  const saved = { n: { a: ['x', 'y', 'y'], b: 'x', d: {} } };
  const schema = fromJsonSchema(object({ n: { oneOf: [pair, options] } }));
  expect(await (await ways[way](schema, saved)).submit()).toEqual({ value: saved });
});

test.each(Object.keys(ways))('as %s, a default does not move a value to a branch that drops its keys', async (way) => {
  const first = v.schema({ id: v.required(String) }, { extra: 'remove' });
  const schema = v.schema({ a: v.any(first, { name: String, id: v.optional(String, { default: 'x' }) }) });
  expect(await (await ways[way](schema, { a: { name: 'n' } })).submit()).toEqual({
    value: { a: { name: 'n', id: 'x' } },
  });
});

test.each(Object.keys(ways))(
  'as %s, a field of Zod that waits for a default which is secret comes back',
  async (way) => {
    const key = z.string().default('x').meta({ secret: true });
    const region = z
      .string()
      .optional()
      .meta({ visible: { field: 'key', operator: 'exists' } });
    const form = await ways[way](fromZod(z.object({ login: z.object({ key, region }) })), { login: { region: 'a' } });
    expect(await form.submit()).toEqual({ value: { login: { key: 'x', region: 'a' } } });
  },
);
