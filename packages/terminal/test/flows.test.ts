import * as v from 'fieldwright';
import { abort, createEntry, defineFlow, external, form, next, progress, reject } from 'fieldwright/flow';
import { flowClient } from 'fieldwright/flow/client';
import { promptFlow } from 'fieldwright/terminal';
import { expect, test } from 'vitest';
import { KEYS } from '../../../testing/terminal.js';
import { backupFlow, plan, server, strings, toReview } from '../../flow/test/wizard-flow.js';
import { resumeCommandOf } from '../src/flow/resume-command.js';
import { askFlow, serve } from './asking.js';

const { enter, escape: esc, ctrlU, ctrlC } = KEYS;
const flowOf = (steps) => defineFlow({ handler: 'test', start: Object.keys(steps)[0], steps });
const done = () => createEntry({ title: 'It', data: {} });

async function startedAt(answers) {
  const served = serve(backupFlow());
  let result = await served.flows.start('backup');
  for (const answer of answers) result = await served.flows.submit(result.flow_id, answer);
  return { ...served, flowId: result.flow_id, strings };
}

test('a refusal asks for its field alone, and Back shows the earlier answers', async () => {
  const person = askFlow({ ...serve(backupFlow()), strings });
  await person.sees('Your server\n│  Step 1 of 4 · Connection');
  person.press('down.example', enter, enter, 'hunter2', enter);
  await person.answer(/Address\n.*unreachable/, ctrlU, 'db.example');
  await person.choose('Choice', 'Through a tunnel');
  await person.isAsked('Gateway');
  person.press(esc);
  await person.choose('What next?', 'Back: Connection');
  await person.answer('db.example█');
  await person.answer('Port');
  await person.choose('A value is saved.', 'Keep');
  await person.isAsked('Choice');
  person.press(esc);
  await person.choose('What next?', 'Cancel');
  expect(await person.result).toMatchObject({ type: 'abort', reason: 'cancelled' });
  await person.sees('Setup was cancelled.');
});

test('a review lists the answers, and leads to a step to edit', async () => {
  const served = await startedAt(toReview);
  const person = askFlow(served);
  await person.sees(/Address: db.example[\s\S]*Password: Set, and not shown[\s\S]*Limits\n│ {4}Size: 1500 MB/);
  await person.choose('What next?', 'Edit: Plan');
  await person.choose('Every', 'Every week');
  person.press(enter.repeat(3));
  await person.choose('What next?', 'Finish');
  expect(await person.result).toMatchObject({ type: 'create_entry', title: 'db.example' });
  expect(await served.saved()).toEqual({ ...server, gateway: 'gate.example', ...plan, every: 'w' });
});

test('a stored secret is asked for again when its host changes', async () => {
  const schema = v.schema({
    host: v.required(String),
    password: v.required(String, { secret: true, dependsOn: ['host'] }),
  });
  const served = serve(
    flowOf({ login: form({ schema, submit: ({ input }) => createEntry({ title: 'a', data: input }) }) }),
  );
  const { flow_id } = await served.flows.start('test');
  const { result } = await served.flows.submit(flow_id, { host: 'a', password: 'old' });
  const person = askFlow({ ...served, entryId: result.entry_id });
  await person.answer('Host', 'b');
  await person.answer('Enter this again', 'new');
  await person.result;
  expect(await served.saved()).toEqual({ host: 'ab', password: 'new' });
});

test('a task shows its progress, and can be tried again', async () => {
  let fail;
  const run = ({ report }) => {
    if (fail) return done();
    report(0.5);
    return new Promise((resolve) => {
      fail = () => resolve(reject({ base: 'disk_full' }));
    });
  };
  const person = askFlow(serve(flowOf({ copy: progress({ run }) })));
  await person.sees(/█{15}░{15} 50%/);
  fail();
  await person.sees('Disk full');
  await person.choose('What next?', 'Try again');
  expect(await person.result).toMatchObject({ type: 'create_entry' });
});

test('an external step shows its address in one piece, and goes on by itself', async () => {
  const url = ({ token }) => `https://login.example/authorize?state=${token}`;
  const served = serve(flowOf({ login: external({ url, callback: done }) }));
  const person = askFlow(served, { columns: 40 });
  await person.sees('Waiting for login.example');
  const [, state] = /^https:\/\/login.example\/authorize\?state=(\S+)$/m.exec(person.screen());
  await served.fetch(new Request(`http://app.test/callback?state=${state}`));
  expect(await person.result).toMatchObject({ type: 'create_entry' });
});

test('a step with no fields is confirmed, and an abort gives its reason', async () => {
  const served = serve(flowOf({ sure: form({ submit: () => abort('too_old', { version: '9' }) }) }));
  const person = askFlow({ ...served, strings: { abort: { too_old: 'Version **{version}** is too old.' } } });
  await person.choose('What next?', 'Next');
  expect(await person.result).toMatchObject({ type: 'abort', reason: 'too_old' });
  await person.sees('Version 9 is too old.');
});

test('a request that fails loses nothing', async () => {
  const schema = v.schema({ a: String });
  const served = serve(
    flowOf({ one: form({ schema, submit: ({ input }) => next('two', input) }), two: form({ submit: done }) }),
  );
  let failures = 1;
  const submit = (...args) => (failures-- > 0 ? Promise.reject(new TypeError('away')) : served.client.submit(...args));
  const person = askFlow({ ...served, client: { ...served.client, submit } });
  await person.answer('◆  A', 'x');
  await person.sees('The server could not be reached.');
  await person.choose('What next?', 'Next');
  await person.sees('├  Two');
  expect(person.screen().match(/◇ {2}A/g)).toHaveLength(1);
});

test('Home Assistant’s external step waits for the person', async () => {
  const base = { flow_id: '1', handler: 'hue' };
  const later = [
    { ...base, type: 'external_done' },
    { ...base, type: 'create_entry', title: 'Hue' },
  ];
  const client = {
    start: async () => ({ ...base, type: 'external', step_id: 'auth', url: 'https://hue.example/' }),
    get: async () => later.shift(),
  };
  const person = askFlow({ client, handler: 'hue' });
  await person.choose('What next?', 'I am done');
  expect(await person.result).toMatchObject({ title: 'Hue' });
});

test('a flow that cannot be opened says why', async () => {
  const person = askFlow({ ...serve(backupFlow()), handler: 'bakup' });
  await expect(person.result).rejects.toThrow(/The flow "bakup" could not be opened: .*\(HTTP 404\)/);
});

test('a flow that is gone is not started anew', async () => {
  const person = askFlow({ ...serve(backupFlow()), flowId: 'gone' });
  expect(await person.result).toMatchObject({ type: 'abort', reason: 'expired' });
});

test('a program may name its own command to go on with', async () => {
  const served = await startedAt([]);
  const person = askFlow({ ...served, resumeCommand: (id) => `acme setup ${id}` });
  await person.isAsked('Address');
  person.press(ctrlC);
  await expect(person.result).rejects.toMatchObject({ name: 'AbortError' });
  await person.sees(`\nacme setup ${served.flowId}`);
});

test('the command has no login, and nothing that a shell would run', () => {
  expect(resumeCommandOf('https://me:pw@a.test/api?key=k', 'a b', "$(x)'")).toBe(
    `fieldwright run https://a.test/api 'a b' --flow '$(x)'\\'''`,
  );
  expect(resumeCommandOf('local', 'a', '1')).toBeUndefined();
});

test('with no terminal it says so, and starts nothing', async () => {
  const client = flowClient('http://app.test', { fetch: () => expect.unreachable() });
  await expect(promptFlow({ client, handler: 'a' })).rejects.toThrow('There is no terminal to ask in.');
});
