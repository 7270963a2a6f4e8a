import { expect, test } from 'vitest';
import { accessibilityViolations } from '../../../testing/browser.js';
import { inStrictPage, json, SCRIPT } from './site.js';

const open = inStrictPage();
const fields = [
  { name: 'host', type: 'string', required: true },
  { name: 'port', type: 'integer', default: 25 },
];
const tag = (more = '') => `<fieldwright-form src="/fields" action="/save" ${more}></fieldwright-form>`;
const page = (text, status = 200) => new Response(text, { status, headers: { 'content-type': 'text/html' } });
const toLogin = () => new Response(null, { status: 302, headers: { location: '/login' } });

test('it posts JSON with its headers, says so until the next edit, and tells the page', async () => {
  const heard = [];
  const hear = (answer) => async (request) => {
    heard.push([request.headers.get('x-csrftoken'), await request.text()]);
    return Response.json(answer);
  };
  const form = await open(SCRIPT + tag(json('headers', { 'X-CSRFToken': 'one' })), {
    fields: hear(fields),
    save: hear({ id: 7 }),
  });
  await form.field('Host').fill('a');
  await form.page.locator('fieldwright-form').evaluate((element) => {
    element.headers = async () => ({ 'X-CSRFToken': 'two' });
  });
  await form.submit();
  expect(heard).toEqual([
    ['one', ''],
    ['two', '{"host":"a","port":25}'],
  ]);
  expect((await form.events())[0].detail).toEqual({ input: { host: 'a', port: 25 }, answer: { id: 7 } });
  const status = () => form.page.getByRole('status').textContent();
  await expect.poll(status).toBe('Your settings are saved.');
  await form.field('Host').fill('b');
  await expect.poll(status).toBe('');
});

test.each([200, 400])('a refusal with status %i stands at its field', async (status) => {
  const errors = ["value must be at most 9 for dictionary value @ data['port']"];
  const form = await open(SCRIPT + tag(json('values', { host: 'a' })), {
    fields,
    save: () => Response.json({ errors }, { status }),
  });
  await form.press('Submit');
  await form.expectFocus(form.field('Port'));
  expect([await form.descriptionOf(form.field('Port')), await form.events()]).toEqual(['value must be at most 9', []]);
});

test('a post that fails says why, loses nothing, and can be sent again', async () => {
  const routes = { fields, login: () => page('Sign in') };
  const form = await open(SCRIPT + tag(), routes);
  await form.field('Host').fill('kept');
  for (const [save, text] of [
    [() => Response.json({ message: 'Traceback' }, { status: 500 }), 'That did not go through'],
    [() => page('CSRF', 403), 'Sign in to continue.'],
    [() => page('', 413), 'too much to send'],
    [toLogin, 'Sign in to continue.'],
    [() => Response.json({ message: 'It is taken' }, { status: 409 }), 'It is taken'],
  ]) {
    routes.save = save;
    await form.press('Submit');
    await expect.poll(form.alerts).toEqual([expect.stringContaining(text)]);
  }
  await form.page.route('**/save', (route) => route.abort(), { times: 1 });
  await form.press('Submit');
  await expect.poll(form.alerts).toEqual([expect.stringContaining('could not be reached')]);
  expect([await form.events(), form.faults.splice(0).length]).toEqual([[], 5]);
  routes.save = () => new Response(null, { status: 204 });
  expect(await form.submit()).toEqual({ host: 'kept', port: 25 });
});

test.each([
  ['an error', () => page('', 500), 'answered 500'],
  ['a page', () => page('Hello'), 'did not answer with JSON'],
  ['other JSON', { message: 'Hello' }, 'must give a list of fields'],
  ['a list of other things', [1], 'gave no descriptors'],
])('%s in place of descriptors is shown, logged with its cause, and tried again', async (_, answer, cause) => {
  const routes = { fields: answer };
  const form = await open(SCRIPT + tag(), routes);
  await expect.poll(form.alerts).toEqual([expect.stringContaining('Something went wrong')]);
  expect(form.faults.splice(0)).toEqual([expect.stringContaining(cause)]);
  expect(await accessibilityViolations(form.page)).toEqual([]);
  routes.fields = fields;
  await form.press('Try again');
  await form.field('Host').waitFor();
});

test('new values, a new action and a time out of the page keep what is typed; a new src starts afresh', async () => {
  const form = await open(SCRIPT + tag(), { fields, other: [{ name: 'room', type: 'string' }], second: {} });
  const element = await form.page.locator('fieldwright-form').elementHandle();
  await form.field('Host').fill('typed');
  await element.evaluate((each) => each.remove());
  await element.evaluate((each) => {
    Object.assign(each, { values: { host: 'late', port: 26 }, action: '/second' });
    document.body.append(each);
  });
  await expect.poll(() => form.field('Port').inputValue()).toBe('26');
  expect(await form.submit()).toEqual({ host: 'typed', port: 26 });
  await element.evaluate((each) => each.setAttribute('src', '/other'));
  await form.field('Room').waitFor();
});

test('two on a page keep their labels, errors and events apart', async () => {
  const form = await open(SCRIPT + tag('id="a"') + tag('id="b"'), { fields, save: {} });
  const [a, b] = ['#a', '#b'].map((id) => form.page.locator(id));
  await b.getByText('Host').click();
  await form.page.keyboard.type('second\n');
  await form.role('button', 'Submit', a).click();
  await form.expectFocus(form.field('Host', a));
  await expect.poll(form.events).toMatchObject([{ from: 'b', detail: { input: { host: 'second' } } }]);
  expect(await b.getByRole('alert').count()).toBe(0);
});
