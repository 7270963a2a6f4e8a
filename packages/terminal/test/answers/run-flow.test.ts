import * as v from 'fieldwright';
import { createEntry, defineFlow, form, next } from 'fieldwright/flow';
import { AnswerError, runFlow } from 'fieldwright/terminal';
import { expect, test, vi } from 'vitest';
import { mail, managerOf, PASSWORD } from './flows.js';

const account = { host: 'a', password: PASSWORD };
const recipient = { address: 'a@example.com' };

function setUp(flow = mail) {
  const manager = managerOf(flow);
  const client = manager.forUser('user');
  const run = (answers, more = {}) => runFlow({ client, handler: flow.handler, answers, ...more });
  /** The message of a run that must fail, and leave neither a flow nor an entry. */
  async function refusal(answers, more = {}) {
    const error = await run(answers, more).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(AnswerError);
    expect([await client.list(), await client.entries()]).toEqual([[], []]);
    return error.message;
  }
  return { manager, client, run, refusal, data: async () => (await client.entries())[0]?.data };
}

test('forms, a menu, a step that comes twice, a task and a review lead to the entry', async () => {
  const { run, data } = setUp();
  const steps: unknown[] = [];
  const result = await run(
    { account, choose: 'recipient', recipient: [{ ...recipient, more: true }, { address: 'b@example.com' }] },
    { onStep: (step) => steps.push(step.step_id) },
  );
  expect(result).toMatchObject({ type: 'create_entry', title: 'Mail' });
  expect(await data()).toEqual({ ...account, port: 25, recipients: ['a@example.com', 'b@example.com'] });
  expect(steps).toEqual(['account', 'choose', 'recipient', 'recipient', 'send', 'check', 'name', undefined]);
});

test('an abort is a result', async () => {
  const result = await setUp().run({ account: { ...account, host: 'taken' }, choose: 'name' });
  expect(result).toMatchObject({ type: 'abort', reason: 'already_configured' });
});

const again = { ...recipient, more: true };

test.each([
  [{}, 'Step "account": host: An answer is required.\nStep "account": password: An answer is required.'],
  [{ account: { ...account, port: 70000 } }, 'Step "account": port: Enter a value from 1 to 65535.'],
  [{ account: { ...account, password: 'wrong' } }, 'Step "account": password: Invalid auth.'],
  [{ account: { ...account, prot: 1 } }, 'Step "account": prot: There is no such field. Did you mean "port"?'],
  [{ account: { ...account, zone: 1 } }, 'There is no such field. The fields are "host", "port", "password".'],
  [{ account: 'a' }, 'Step "account": Give the names of its fields'],
  [{ acount: account }, 'Step "acount": No such step has come. Did you mean "account"?'],
  [{ login: account }, 'Step "login": No such step has come. Did you mean "account"?'],
  [account, 'Step "host": This is a field of the step "account".'],
  [{ account }, 'This is a menu. Give the name of a choice. The options are "recipient", "sign_in", "name".'],
  [{ account, choose: 'nmae' }, 'Step "choose": There is no such choice. Did you mean "name"?'],
  [{ account, choose: 'name', nmae: { title: 'x' } }, 'Step "nmae": No such step has come. Did you mean "name"?'],
  [{ account, choose: 'name', name: {}, extra: {} }, 'Step "extra": No such step has come. The steps were'],
  [{ account, choose: 'recipient', recipient: again }, 'Step "recipient": It has come 2 times. Give it a list'],
  [{ account, choose: 'recipient', recipient: [recipient, again] }, 'It has 2 answers, of which 1 was asked for.'],
  [{ account: { ...account, host: 'full' }, choose: 'recipient', recipient }, 'Step "send": Cannot send.'],
  [{ account, choose: 'sign_in' }, 'Step "sign_in": It needs a person to go to login.example in a browser.'],
])('%j is refused, and nothing is left behind', async (answers, message) => {
  expect(await setUp().refusal(answers)).toContain(message);
});

test('a problem has its step, path and code, and the text from strings', async () => {
  const strings = { error: { invalid_auth: 'Wrong password' } };
  await expect(setUp().run({ account: { ...account, password: 'x' } }, { strings })).rejects.toMatchObject({
    problems: [{ step: 'account', path: ['password'], code: 'invalid_auth', message: 'Wrong password.' }],
  });
});

test('a secret that the server quotes is hidden, and its control characters do not get through', async () => {
  const error = await setUp()
    .run({ account: { host: 'echo', password: 'hunter2' } })
    .catch((thrown) => thrown);
  expect(error.message).toBe('Step "account": The login with *** failed\ufffd[2J.');
  expect(JSON.stringify([error, error.stack])).not.toContain('hunter2');
});

test("a menu's other choices may have answers, and any step may with allowUnused", async () => {
  expect((await setUp().run({ account, choose: 'name', recipient })).type).toBe('create_entry');
  expect((await setUp().run({ account, choose: 'name', extra: {} }, { allowUnused: true })).type).toBe('create_entry');
});

test('where the last step is not marked, an unused answer is reported after the save', async () => {
  const steps = { one: form({ submit: () => createEntry({ title: 'One', data: {} }) }) };
  const onUnused = vi.fn();
  await setUp(defineFlow({ handler: 'a', start: 'one', steps })).run({ one: true, other: {} }, { onUnused });
  expect(onUnused.mock.calls).toMatchObject([[{ step: 'other', code: 'unknown_step' }]]);
});

test('a loop that no answer moves on is ended', async () => {
  const steps = { ping: form({ submit: () => next('pong') }), pong: form({ submit: () => next('ping') }) };
  const { refusal } = setUp(defineFlow({ handler: 'a', start: 'ping', steps }));
  expect(await refusal({})).toContain('Step "ping": It has come 2 times.');
});

test('onExternal completes an external step, and its refusal ends the run', async () => {
  const { run, refusal, manager, data } = setUp();
  const callBack = (params) => ({
    onExternal: ({ url }) => manager.callback({ state: `${new URL(url).searchParams.get('state')}`, ...params }),
  });
  expect(await refusal({ account, choose: 'sign_in' }, callBack({}))).toBe('Step "sign_in": Denied.');
  await run({ account, choose: 'sign_in' }, callBack({ code: 'abc' }));
  expect(await data()).toMatchObject({ code: 'abc' });
});

test('an entry keeps what has no answer, its secret too, and opens at one step', async () => {
  const { run, data } = setUp();
  const entryId = (await run({ account: { ...account, port: 587 }, choose: 'name' })).result?.entry_id;
  await run({ account: { host: 'b' }, choose: 'name' }, { entryId });
  await run({ timeout: { timeout: 5 } }, { entryId, step: 'timeout' });
  expect(await data()).toEqual({ host: 'b', port: 587, password: PASSWORD, timeout: 5 });
});

test('a resumed flow stays open after a wrong answer, and takes the answers of the whole flow', async () => {
  const { run, client } = setUp();
  const { flow_id: flowId } = await client.start('mail');
  await expect(run({ account, choose: 'wrong' }, { flowId })).rejects.toThrow('no such choice');
  await expect(run({}, { flowId, handler: 'other' })).rejects.toThrow('is one of "mail"');
  expect((await run({ account, choose: 'name' }, { flowId })).type).toBe('create_entry');
});

test.each(['account', 'send'])('a signal at the step %s cancels the flow', async (at) => {
  const { run, client } = setUp();
  const controller = new AbortController();
  const onStep = ({ step_id }) => step_id === at && controller.abort(new Error('Enough'));
  const answers = { account: { ...account, host: 'slow' }, choose: 'recipient', recipient };
  await expect(run(answers, { signal: controller.signal, onStep })).rejects.toThrow('Enough');
  expect(await client.list()).toEqual([]);
});

test('a request that fails cancels the flow, unless it had saved the entry', async () => {
  const steps = { one: form({ schema: v.schema({}), submit: () => createEntry({ title: 'One', data: {} }) }) };
  const { run, client } = setUp(defineFlow({ handler: 'a', start: 'one', steps }));
  const lose = () => Promise.reject(new Error('Lost'));
  await expect(run({}, { client: { ...client, submit: lose } })).rejects.toThrow('Lost');
  expect(await client.list()).toEqual([]);
  const submit = (id, input) => client.submit(id, input).then(lose);
  expect((await run({}, { client: { ...client, submit } })).type).toBe('create_entry');
});

test('a refusal while a task is followed ends the run with that error', async () => {
  const { run, client } = setUp();
  const get = () => Promise.reject(Object.assign(new Error('Signed out'), { status: 401 }));
  const answers = { account: { ...account, host: 'slow' }, choose: 'recipient', recipient };
  await expect(run(answers, { client: { ...client, get, watch: undefined } })).rejects.toThrow('Signed out');
  expect(await client.list()).toEqual([]);
});
