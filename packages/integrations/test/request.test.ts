import * as v from 'fieldwright';
import { toCamelCase, validateRequest } from 'fieldwright/request';
import { fromZod } from 'fieldwright/zod';
import { expect, test } from 'vitest';
import { z } from 'zod';

const request = (body, type = 'application/json', query = '') =>
  new Request(`https://app.example/${query}`, { method: 'POST', body, headers: type ? { 'content-type': type } : {} });
const query = (text, definition, options) =>
  validateRequest(request(null, null, `?${text}`), { query: definition }, options);
const user = v.schema({
  user_name: v.required(String),
  home_town: { zip_code: v.int() },
  role: v.optional(String, { default: 'guest' }),
  by_room: v.record(String, { max_load: Number }),
});

test('a pointer is percent-encoded, as in section 6 of RFC 6901', async () => {
  const pointers = {
    'a/b': '#/a~1b',
    'c%d': '#/c%25d',
    'e^f': '#/e%5Ef',
    'g|h': '#/g%7Ch',
    'i\\j': '#/i%5Cj',
    'k"l': '#/k%22l',
    ' ': '#/%20',
    'm~n': '#/m~0n',
    '#ü😀': '#/%23%C3%BC%F0%9F%98%80',
    '\ud800': '#/%EF%BF%BD',
  };
  const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(pointers) };
  const { response } = await validateRequest(new Request('http://localhost', init), { json: v.record(String, Number) });
  const { errors } = await response.json();
  expect(Object.fromEntries(errors.map(({ path, pointer }) => [path[0], pointer]))).toEqual(pointers);
});

test('gives each part typed, and lists the errors of all parts in one problem document', async () => {
  const schemas = { params: { id: v.int() }, query: { dry: Boolean }, json: user };
  const good = await validateRequest(request('{"user_name":"a"}', undefined, '?dry=true'), schemas, {
    params: { id: '7' },
  });
  expect(good.data).toEqual({ params: { id: 7 }, query: { dry: true }, json: { user_name: 'a', role: 'guest' } });

  const { response } = await validateRequest(
    request('{"home_town":{"zip_code":"1"}}', undefined, '?dry=maybe'),
    schemas,
    { params: { id: 'x' } },
  );
  expect([response.status, response.headers.get('content-type')]).toEqual([422, 'application/problem+json']);
  expect(await response.json()).toMatchObject({
    status: 422,
    title: 'Unprocessable Content',
    errors: [
      { in: 'params', path: ['id'], code: 'type' },
      { in: 'query', path: ['dry'] },
      { in: 'json', path: ['user_name'], code: 'required' },
      { in: 'json', pointer: '#/home_town/zip_code', message: 'must be an integer' },
    ],
  });
});

test.each([
  ['a=1&a=2', [v.int()], [1, 2]],
  ['a=1', v.all([v.int()], v.unique()), [1]],
  ['a=1&a=x', v.multiSelect([1, 'x']), [1, 'x']],
  ['a=1&a=1', v.exactSequence([String, Number]), ['1', 1]],
  ['a=on', true, true],
  ['a=5', v.all(v.defaultTo(1), v.int()), 5],
  ['a=x', v.all(v.length({ max: 3 }), [String]), ['x']],
  ['a=', v.coerce(String), ''],
  ['a=', v.all(v.strip(), v.email()), undefined],
  ['a=007', String, '007'],
  ['a=9600', v.oneOf([9600]), 9600],
  ['a=5', v.any('auto', v.port()), 5],
  ['a=', String, ''],
  ['a=', v.optional(v.coerce(v.int()), { default: 1 }), 1],
  ['a=%C3%A9+100%', String, 'é 100%'],
])('reads the query %s', async (text, definition, a) => {
  expect((await query(text, { a: definition })).data).toEqual({ query: { a } });
});

test.each([
  ['z.date()', z.date()],
  ['z.coerce.date()', z.coerce.date()],
  ['z.iso.datetime()', z.iso.datetime()],
  ['z.iso.time()', z.iso.time()],
])('a blank for %s is absent', async (_, since) => {
  expect((await query('since=', fromZod(z.object({ since: since.optional() })))).data).toEqual({ query: {} });
});

test.each([
  ['a=1&a=2', 422],
  ['a=0x10', 422],
  ['__proto__=1', 422],
  ['a=%E9', 400],
])('refuses the query %s', async (text, status) => {
  expect((await query(text, { a: v.int() })).response.status).toBe(status);
});

test("a union's key says how the other keys are read", async () => {
  const search = v.union('by', [
    { by: 'id', value: v.int() },
    { by: 'name', value: [String] },
  ]);
  expect((await query('by=id&value=5', search)).data.query.value).toBe(5);
  expect((await query('by=name&value=5', search)).data.query.value).toEqual(['5']);
});

test('a multipart field that is not UTF-8 is refused, not mended', async () => {
  const body = Buffer.from('--x\r\nContent-Disposition: form-data; name="a"\r\n\r\ncafé\r\n--x--\r\n', 'latin1');
  const { response } = await validateRequest(request(body, 'multipart/form-data; boundary=x'), { form: { a: String } });
  expect((await response.json()).detail).toBe('A field of the form is not valid UTF-8.');
});

test('reads both kinds of form, with files', async () => {
  const form = {
    n: Number,
    on: v.optional(Boolean, { default: false }),
    file: v.instance(File),
    none: v.instance(File),
  };
  const body = new FormData();
  body.set('n', '1.5');
  body.set('file', new File(['hello'], 'a.txt'));
  const { data } = await validateRequest(request(body, null), { form });
  expect([data.form.n, data.form.on, await data.form.file.text()]).toEqual([1.5, false, 'hello']);
  expect((await validateRequest(request(new URLSearchParams('on=on&n='), null), { form })).data).toEqual({
    form: { on: true },
  });
  expect((await validateRequest(request('torn', 'multipart/form-data; boundary=x'), { form })).response.status).toBe(
    400,
  );
});

test.each([
  ['malformed JSON', '{"user_name": hunter2', undefined, 400],
  ['no body', null, undefined, 400],
  ['a body past the limit', JSON.stringify({ user_name: 'a'.repeat(99) }), undefined, 413],
  ['another type', '{}', 'text/plain', 415],
])('%s', async (_, body, type, status) => {
  const { response } = await validateRequest(request(body, type), { json: user }, { limit: 99 });
  const text = await response.text();
  expect([response.status, JSON.parse(text).status, text.includes('hunter2')]).toEqual([status, status, false]);
});

const marked = '\ufeff{"user_name":"é"}';
test.each([
  ['UTF-8', Buffer.from(marked)],
  ['UTF-16LE', Buffer.from(marked, 'utf16le')],
  ['UTF-16BE', Buffer.from(marked, 'utf16le').swap16()],
])('reads %s with a byte-order mark', async (_, body) => {
  expect((await validateRequest(request(body), { json: user })).data.json.user_name).toBe('é');
});

test('a PATCH has nothing required and no defaults', async () => {
  const patch = request('{"home_town":{}}', 'application/merge-patch+json');
  expect((await validateRequest(patch, { json: user.partial() })).data).toEqual({ json: { home_town: {} } });
});

test("camelCase maps to the schema's keys and back, and leaves a record's keys alone", async () => {
  const wire = {
    userName: 'a',
    homeTown: { zipCode: 1 },
    role: 'b',
    byRoom: { living_room: { maxLoad: 1 }, backYard: {} },
  };
  const send = (body) => validateRequest(request(JSON.stringify(body)), { json: user }, { camelCase: true });
  const { data } = await send(wire);
  expect(data.json).toEqual({
    user_name: 'a',
    home_town: { zip_code: 1 },
    role: 'b',
    by_room: { living_room: { max_load: 1 }, backYard: {} },
  });
  expect(toCamelCase(user, data.json)).toEqual(wire);
  expect((await send({ byRoom: { living_room: { maxLoad: '' } } })).errors.map(({ path }) => path)).toEqual([
    ['userName'],
    ['byRoom', 'living_room', 'maxLoad'],
  ]);
  expect((await send({ userName: 'a', user_name: 'b' })).errors).toMatchObject([
    { code: 'extra_key', path: ['userName'] },
  ]);
  expect((await query('pageSize=5', { page_size: v.int() }, { camelCase: true })).data).toEqual({
    query: { page_size: 5 },
  });
});

test("waits for another library's asynchronous schema, converted or not", async () => {
  const name = z.object({ name: z.string().refine(async (text) => text !== 'root', 'Taken') });
  for (const json of [name, fromZod(name)]) {
    expect((await validateRequest(request('{"name":"a"}'), { json })).data).toEqual({ json: { name: 'a' } });
    const { errors } = await validateRequest(request('{"name":"root"}'), { json });
    expect(errors).toMatchObject([{ in: 'json', path: ['name'], message: 'Taken' }]);
  }
  const bug = new Error('a bug');
  const broken = fromZod(z.string().refine(() => Promise.reject(bug)));
  await expect(validateRequest(request('"a"'), { json: broken })).rejects.toBe(bug);
});

test('reads the date and the bigint of a converted schema from a query', async () => {
  const { data } = await query(
    'id=9007199254740993&since=2026-03-01',
    fromZod(z.object({ id: z.bigint(), since: z.date() })),
  );
  expect(data.query).toEqual({ id: 9007199254740993n, since: new Date('2026-03-01T00:00:00Z') });
});
