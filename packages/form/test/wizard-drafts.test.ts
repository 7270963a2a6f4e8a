import * as v from 'fieldwright';
import { next } from 'fieldwright/flow';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { backupFlow, plan, serveFlow, server } from '../../flow/test/wizard-flow.js';
import { unsentFrom } from '../src/internal.js';
import { openPage } from './wizard-page.js';

beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
afterEach(() => vi.useRealTimers());

async function pause() {
  await vi.advanceTimersByTimeAsync(1000);
  await new Promise(setImmediate);
}

async function opened({ changes, answers, ...options } = {}) {
  const served = await serveFlow(backupFlow(changes), answers);
  const page = await openPage(served, options);
  const reload = async () => (await openPage(served, { storage: page.storage })).form();
  return { served, page, reload, form: await page.form() };
}

function deferred() {
  let resolve;
  const promise = new Promise((given) => {
    resolve = given;
  });
  return { promise, resolve };
}

/** Keeps the drafts from the server until `release` is called. */
function delayedDrafts() {
  const { promise, resolve } = deferred();
  return { release: resolve, through: ({ route }, send) => (route === 'POST /draft' ? promise.then(send) : send()) };
}

test('typing is saved once after a pause, valid or not, and is there after a reload', async () => {
  const { page, form, reload } = await opened();
  await pause();
  form.type('host', 'db');
  form.type('host', 'db.exa');
  form.type('port', 99999);
  expect(page.drafts()).toEqual([]);
  await pause();
  page.session.drafts.flush();
  await pause();
  expect(page.drafts()).toHaveLength(1);
  const { field } = await reload();
  expect([field('host').value, field('port').value]).toEqual(['db.exa', 99999]);
});

test('a prefilled field that was emptied stays empty', async () => {
  const { form, reload } = await opened({ changes: { server: { suggested: () => ({ host: 'old', port: 1 }) } } });
  form.type('host', undefined);
  await pause();
  const { field } = await reload();
  expect([field('host').value, field('port').value]).toEqual([undefined, 1]);
});

test('text that is no value yet comes back as it was typed', async () => {
  const { form, reload } = await opened();
  form.type('port', undefined, { draft: '54x', problem: { code: 'type' } });
  await pause();
  expect((await reload()).field('port')).toMatchObject({ draft: '54x', problem: { code: 'type' } });
});

const secret = (definition) => v.optional(definition, { secret: true });

test.each([
  ['a field', { key: secret(String) }, 'key'],
  ['a field that only its name masks', { api_token: v.optional(String) }, 'api_token'],
  ['a field in a section', { login: v.section({ key: secret(String) }) }, 'login.key'],
  ['a field of a secret section', { login: secret({ name: String }) }, 'login.name'],
  ['a field of a row', { users: [{ name: String, key: secret(String) }] }, 'users.0.key'],
  ['a repetition', { key: secret(String), again: v.optional(String, { sameAs: 'key' }) }, 'again'],
])('a secret in %s is in no draft, no bookmark and no record', async (_, fields, path) => {
  const suggested = () => ({ users: [{ name: 'first' }] });
  const { served, page, form } = await opened({
    changes: { server: { schema: { host: String, ...fields }, suggested } },
  });
  form.type('host', 'db.example');
  expect(form.field(path).children).toEqual([]);
  form.type(path, 'hunter2');
  await pause();
  form.type(path, undefined, { draft: 'hunter3', problem: { code: 'type' } });
  await pause();
  expect(await served.stored()).toContain('db.example');
  expect(JSON.stringify([page.requests, [...page.storage], await served.stored()])).not.toContain('hunter');
  expect(JSON.stringify([...page.storage])).not.toContain('db.example');
});

test("a program's own form gives its input, and the secrets are taken out of that", async () => {
  const { page, reload } = await opened();
  page.session.drafts.note(unsentFrom(page.session.result.data_schema, server));
  await pause();
  expect(JSON.parse(page.drafts()[0].body).draft).toEqual({ host: server.host, port: server.port });
  expect((await reload()).field('host').value).toBe(server.host);
});

test('the server drops a secret that a client has put in a draft', async () => {
  const { id, flows, stored } = await serveFlow(backupFlow());
  await flows.draft(id, server, { unread: [{ path: ['password'], draft: 'hunter3' }] });
  expect(await stored()).toContain(server.host);
  expect(await stored()).not.toContain('hunter');
});

test.each(['the open page', 'a reloaded page'])('stored secrets stay with their rows, in %s', async (where) => {
  const users = ['a', 'b', 'c'].map((name) => ({ name, key: `key of ${name}` }));
  const submit = vi.fn(() => next('route'));
  const schema = { users: [{ name: String, key: secret(String) }] };
  const { page, served } = await opened({ changes: { server: { schema, suggested: () => ({ users }), submit } } });
  const rowsIn = ({ result }) => result.data_schema[0].description.suggested_value;
  const [first, , third] = rowsIn(page.session);
  page.session.drafts.note(unsentFrom(page.session.result.data_schema, { users: [third, first] }));
  await pause();
  expect(page.drafts()).toHaveLength(1);
  if (where === 'the open page') await page.session.submit({ users: [third, first] });
  else await (await (await openPage(served)).form()).submit();
  expect(submit.mock.calls[0][0].input.users).toEqual([users[2], users[0]]);
});

test.each([
  ['other.example', []],
  [server.host, [server]],
])('a draft with the host %s leaves a stored secret bound to its own host', async (host, submitted) => {
  const submit = vi.fn(() => next('route'));
  const schema = { host: String, port: Number, password: v.required(String, { secret: true, dependsOn: ['host'] }) };
  const { served, form } = await opened({ changes: { server: { schema, suggested: () => server, submit } } });
  for (const typed of ['other.example', host]) {
    form.type('host', typed);
    await pause();
  }
  const reloaded = await (await openPage(served)).form();
  expect(reloaded.field('host').value).toBe(host);
  await reloaded.submit();
  expect(submit.mock.calls.map(([{ input }]) => input)).toEqual(submitted);
});

test('drafts that race a submit or Back never make it fail, and never reach another step', async () => {
  for (let lead = 0; lead < 60; lead++) {
    const { id, flows, result } = await serveFlow(backupFlow(), [server, { next_step_id: 'plan' }]);
    const { revision } = result;
    const drafts = Promise.allSettled([1, 2].map((sequence) => flows.draft(id, plan, { revision, sequence })));
    for (let turn = 0; turn < lead; turn++) await Promise.resolve();
    const moved = await (lead % 2 ? flows.back(id, { revision }) : flows.submit(id, plan, { revision }));
    await drafts;
    expect(moved.step_id).toBe(lead % 2 ? 'route' : 'check');
    expect(await flows.get(id)).toEqual(moved);
  }
});

test('of two drafts the later one stays, whichever arrives last', async () => {
  const served = await serveFlow(backupFlow());
  await served.flows.draft(served.id, { host: 'later' }, { sequence: 2 });
  await served.flows.draft(served.id, { host: 'earlier' }, { sequence: 1 });
  expect((await (await openPage(served)).form()).field('host').value).toBe('later');
});

test('what is typed while a step runs is saved after its rejection, and the error of the changed field goes', async () => {
  const running = deferred();
  const submit = ({ reject }) => running.promise.then(() => reject({ host: 'unreachable', port: 'closed' }));
  const { served, page, form } = await opened({ changes: { server: { submit } } });
  for (const [name, value] of Object.entries(server)) form.type(name, value);
  const submitted = form.submit();
  await vi.waitUntil(() => page.session.isBusy);
  form.type('host', 'second.example');
  await pause();
  expect(page.drafts()).toEqual([]);
  running.resolve();
  await submitted;
  await pause();
  const reloaded = await openPage(served);
  expect(reloaded.session.result.errors).toEqual({ port: 'closed' });
  expect((await reloaded.form()).field('host').value).toBe('second.example');
});

test('a page that is left sends its draft at once, and the next page waits for it', async () => {
  const { release, through } = delayedDrafts();
  const { served, page, form } = await opened({ through });
  form.type('host', 'last words');
  page.session.drafts.flush();
  const overtaking = (_, send) => send().finally(release);
  const reloaded = await openPage(served, { storage: page.storage, through: overtaking });
  expect(page.drafts()).toMatchObject([{ keepalive: true }]);
  expect(reloaded.requests.length).toBeGreaterThan(1);
  expect((await reloaded.form()).field('host').value).toBe('last words');
});

test('a draft that never arrives does not keep the next page from opening', async () => {
  const { page, form, reload } = await opened(delayedDrafts());
  form.type('host', 'lost');
  page.session.drafts.flush();
  expect((await reload()).field('host').value).toBeUndefined();
});

test('a draft that fails is not shown as a failure, and is sent again on leaving', async () => {
  const through = vi.fn((_, send) => send());
  const { page, form, reload } = await opened({ through });
  through.mockRejectedValueOnce(new TypeError('Failed to fetch'));
  form.type('host', 'db.example');
  await pause();
  expect(page.session.failure).toBeUndefined();
  page.session.drafts.flush();
  expect((await reload()).field('host').value).toBe('db.example');
});

test('a server with no route for drafts is asked once, and its flow goes on', async () => {
  const through = ({ route }, send) => (route === 'POST /draft' ? new Response(null, { status: 404 }) : send());
  const { page, form } = await opened({ through });
  for (const [name, value] of Object.entries(server)) {
    form.type(name, value);
    await pause();
  }
  expect(page.drafts()).toHaveLength(1);
  expect(page.session).toMatchObject({ failure: undefined, result: { step_id: 'server' } });
  await form.submit();
  expect(page.session.result.step_id).toBe('route');
});

test('files that would make a draft too large are left out of it, and the text is kept', async () => {
  const { form, reload } = await opened({
    changes: { server: { schema: { host: String, a: v.file(), b: v.file() } } },
  });
  form.type('host', 'db.example');
  for (const name of ['a', 'b']) form.type(name, { name: 'a.txt', type: 'text/plain', data: 'A'.repeat(600_000) });
  await pause();
  const { field } = await reload();
  expect([field('host').value, field('a').value]).toEqual(['db.example', undefined]);
});

test.each([
  [{}, '`draft` is missing.'],
  [{ draft: {}, sequence: 1.5 }, '`sequence` must be a whole number.'],
  [{ draft: {}, unread: [{}] }, '`unread` must be a list of at most 100 objects, each with a `path`.'],
])('the draft %j is refused, with the cause', async (body, message) => {
  const { id, backend } = await serveFlow(backupFlow());
  const init = { method: 'POST', body: JSON.stringify(body), headers: { 'content-type': 'application/json' } };
  const response = await backend(new Request(`http://localhost/api/flow/${id}/draft`, init));
  expect([response.status, (await response.json()).message]).toEqual([400, message]);
});
