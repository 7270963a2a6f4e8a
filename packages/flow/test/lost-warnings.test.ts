import * as v from 'fieldwright';
import { form, progress, updateEntry } from 'fieldwright/flow';
import { flowClient } from 'fieldwright/flow/client';
import { flowApi } from 'fieldwright/flow/http';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createSession } from '../../form/src/flow/session.js';
import { provideDatabases } from './databases.js';
import { deploy, openTab } from './deploy.js';
import { login, serverFlow } from './server-flow.js';

const { all } = provideDatabases();
const clash = (changed) => ({ errors: { base: 'entry_changed' }, description_placeholders: { changed } });

describe.each(all)('on %s', (_, empty) => {
  async function withEntry(options) {
    const { manager, flows } = await deploy(await empty(), [serverFlow(options)]);
    const entryId = (await (await openTab(flows, 'server')).send(login, { folder: 'Inbox' }, {})).result.entry_id;
    return {
      api: flowApi(manager, { authenticate: () => 'a' }),
      flows,
      entryId,
      open: (step) => openTab(flows, 'server', { entryId, step }),
      data: async () => (await flows.entry(entryId)).data,
      set: (data) => flows.updateEntry(entryId, () => ({ data })),
    };
  }

  test('a page whose warning was lost gets it at its retry, and saves only after that', async () => {
    const { api, entryId, set, data } = await withEntry();
    let losesAnswer = false;
    async function fetch(url, init) {
      const response = await api.fetch(new Request(url, init));
      if (losesAnswer) throw new TypeError('Failed to fetch');
      return response;
    }
    const options = {
      client: flowClient('https://app.example', { fetch }),
      handler: 'server',
      entryId,
      step: 'timeout',
    };
    const session = createSession({ current: options }, { read() {}, write() {} });
    onTestFinished(session.mount());
    await expect.poll(() => session.result && !session.isBusy).toBe(true);
    await set({ timeout: 1 });

    losesAnswer = true;
    await session.submit({ timeout: 2 });
    expect(session.failure).toBe('network_failed');
    losesAnswer = false;
    await session.submit({ timeout: 2 });
    // With no move, the form stays as it is, typed secrets and all.
    expect(session).toMatchObject({ result: clash('timeout'), moves: 1 });
    expect((await data()).timeout).toBe(1);
    await session.submit({ timeout: 2 });
    expect((await data()).timeout).toBe(2);
  });

  test("a repeated retry of a task does not replace another's save", async () => {
    let release;
    const released = new Promise((resolve) => {
      release = resolve;
    });
    const steps = { rename: progress({ run: () => released.then(() => updateEntry({ title: 'Mine' })) }) };
    const { flows, entryId, open } = await withEntry({ steps });
    const { flow_id, revision, clashes } = (await open('rename')).result;
    await flows.updateEntry(entryId, () => ({ title: 'Theirs' }));
    release();
    const step = () => flows.get(flow_id);
    /** A refusal is shown just before the task's lease is given up, and a retry in between does nothing. */
    const retry = (seen) => flows.submit(flow_id, {}, { revision, clashes: seen }).then(({ errors }) => errors ?? null);
    await expect.poll(step).toMatchObject({ ...clash('title'), clashes: 1 });
    await expect.poll(() => retry(clashes)).toBeNull();
    await expect.poll(step).toMatchObject({ ...clash('title'), clashes: 2 });
    await expect.poll(() => retry(2)).toBeNull();
    await expect.poll(step).toMatchObject({ type: 'create_entry', title: 'Mine' });
  });

  test('a validator that throws in between does not make a lost warning count as seen', async () => {
    function fragile(timeout) {
      if (timeout < 0) throw new TypeError('A bug.');
      return timeout;
    }
    const schema = v.schema({ timeout: v.all(Number, fragile) });
    const steps = { timeout: form({ schema, submit: ({ input }) => updateEntry({ data: input }) }) };
    const { flows, open, set } = await withEntry({ steps });
    const { result } = await open('timeout');
    const send = (timeout, { revision, clashes }) => flows.submit(result.flow_id, { timeout }, { revision, clashes });
    await set({ timeout: 1 });
    await send(2, result);
    const failed = await send(-1, result);
    expect(failed.errors).toEqual({ base: 'unknown' });
    expect(await send(2, failed)).toMatchObject(clash('timeout'));
  });

  test('a warning does not last through Back', async () => {
    const { flows, open, set } = await withEntry();
    const tab = await open();
    await set({ folder: 'Theirs' });
    await tab.send({}, { folder: 'Mine' }, {});
    tab.result = await flows.back(tab.result.flow_id);
    expect(await tab.send({}, {})).toMatchObject(clash('folder'));
  });

  test('a warning covers only the keys that it names', async () => {
    const { open, set, data } = await withEntry();
    const tab = await open('timeout');
    await set({ timeout: 1, isVerbose: true });
    expect(await tab.send({ timeout: 2 })).toMatchObject(clash('timeout'));
    expect(await tab.send({ timeout: 2, isVerbose: false })).toMatchObject(clash('isVerbose'));
    await tab.send({ timeout: 2, isVerbose: false });
    expect(await data()).toMatchObject({ timeout: 2, isVerbose: false });
  });

  test('a count that is no whole number is refused', async () => {
    const { api, open } = await withEntry();
    const url = `https://app.example/flow/${(await open('timeout')).result.flow_id}`;
    for (const text of ['', 'one', '-1', '1.5', '9'.repeat(30)]) {
      const response = await api.fetch(new Request(`${url}?clashes=${text}`, { method: 'POST' }));
      expect([response.status, await response.json()]).toEqual([400, { message: '`clashes` must be a whole number.' }]);
    }
  });
});
