import * as v from 'fieldwright';
import { createEntry, defineFlow, form, next, progress, updateEntry } from 'fieldwright/flow';
import { flowClient } from 'fieldwright/flow/client';
import { flowApi } from 'fieldwright/flow/http';
import { describe, expect, test, vi } from 'vitest';
import { provideDatabases } from './databases.js';
import { deploy, openTab } from './deploy.js';
import { login, serverFlow } from './server-flow.js';

const { all } = provideDatabases();
const saved = { ...login, folder: 'Inbox' };
const clash = (changed) => ({ errors: { base: 'entry_changed' }, description_placeholders: { changed } });

test('a definition names the entry step or the summary that is wrong', () => {
  expect(() => serverFlow({ entrySteps: ['nowhere'] })).toThrow('there is no step "nowhere"');
  expect(() => serverFlow({ entrySteps: 'timeout' })).toThrow('must be a list of step names');
  expect(() => serverFlow({ summary: {} })).toThrow('must be a function');
});

describe.each(all)('on %s', (_, empty) => {
  async function withEntry(options, others = []) {
    const deployed = await deploy(await empty(), [serverFlow(options), ...others]);
    const { flows } = deployed;
    const created = await (await openTab(flows, 'server')).send(login, { folder: 'Inbox' }, {});
    const entryId = created.result.entry_id;
    deployed.onEntry.mockClear();
    return {
      ...deployed,
      entryId,
      open: (step) => openTab(flows, 'server', { entryId, step }),
      data: async () => (await flows.entry(entryId)).data,
      set: (data) => flows.updateEntry(entryId, () => ({ data })),
    };
  }

  describe('entry steps', () => {
    test('change one setting over HTTP, which the summary shows and the whole wizard keeps', async () => {
      const { manager, entryId, open, data, onEntry } = await withEntry();
      const api = flowApi(manager, { authenticate: () => 'a' });
      const client = flowClient('https://app.example', { fetch: (url, init) => api.fetch(new Request(url, init)) });
      const tab = await openTab(client, 'server', { entryId, step: 'timeout' });
      expect(tab.result).toMatchObject({ step_id: 'timeout', can_go_back: false });
      const summary = { address: 'one.example:1', timeout: '30' };
      expect(await tab.send({ timeout: 30 })).toMatchObject({ type: 'create_entry', result: { summary } });
      expect(await client.entries()).toMatchObject([{ entry_id: entryId, title: 'one.example', summary }]);
      expect(JSON.stringify(await client.entries())).not.toContain('secret');
      expect(onEntry.mock.calls).toMatchObject([['updated', { data: { ...saved, timeout: 30 } }]]);

      await (await open()).send({ port: 2 }, {}, {});
      expect(await data()).toEqual({ ...saved, port: 2, timeout: 30 });
      await expect(client.start('server', { entryId, step: 5 })).rejects.toMatchObject({ status: 400 });
    });

    test("open only a listed step, of the user's own entry, with the handler that made it", async () => {
      const { manager, flows, entryId } = await withEntry({}, [serverFlow({ handler: 'other' })]);
      const refusal = (...args) => flows.start(...args).catch(({ status }) => status);
      expect(await refusal('server', { entryId, step: 'confirm' })).toBe(400);
      expect(await refusal('server', { step: 'timeout' })).toBe(400);
      expect(await refusal('other', { entryId, step: 'timeout' })).toBe(404);
      const stranger = manager.forUser('b');
      await expect(stranger.start('server', { entryId, step: 'timeout' })).rejects.toMatchObject({ status: 404 });
      await expect(stranger.updateEntry(entryId, () => ({ title: 'Mine' }))).rejects.toMatchObject({ status: 404 });
      expect(await flows.list()).toEqual([]);
    });

    test('renew a login, over a token that was refreshed meanwhile', async () => {
      const { manager, open, set, data } = await withEntry();
      const { result } = await open('reauth');
      await set({ token: 'refreshed', cursor: 7 });
      await manager.callback({ state: new URL(result.url).searchParams.get('state'), code: 'renewed' });
      expect(await data()).toEqual({ ...saved, token: 'renewed', cursor: 7 });
    });

    test('end when their entry is deleted, and keep no copy of it', async () => {
      const { flows, store, entryId, open } = await withEntry();
      const tab = await open('timeout');
      await flows.deleteEntry(entryId);
      expect((await store.get(tab.result.flow_id)).body).not.toContain('secret');
      expect(await tab.send({ timeout: 1 })).toMatchObject({ type: 'abort', reason: 'entry_removed' });
      expect(await flows.entries()).toEqual([]);
    });

    test('updateEntry in a flow with no entry is reported, and saves nothing', async () => {
      const { flows, onError } = await deploy(await empty(), [serverFlow({ start: 'timeout' })]);
      expect(await (await openTab(flows, 'server')).send({ timeout: 1 })).toMatchObject({
        errors: { base: 'unknown' },
      });
      expect(onError.mock.calls[0][0].message).toContain('Use createEntry()');
      expect(await flows.entries()).toEqual([]);
    });
  });

  test('a summary that gives a part of the data is reported, and the entry is still listed', async () => {
    const { flows, onError } = await withEntry({ summary: ({ data }) => ({ all: data }) });
    const listed = await flows.entrySummaries();
    expect(listed.map(({ title, summary }) => [title, summary])).toEqual([['one.example', undefined]]);
    expect(onError.mock.calls[0][0].message).toContain('"all" must be a text');
  });

  describe('updateEntry from code', () => {
    test('loses none of many simultaneous changes', async () => {
      const { flows, entryId, data, onEntry } = await withEntry();
      const count = () => flows.updateEntry(entryId, (entry) => ({ data: { count: (entry.data.count ?? 0) + 1 } }));
      await Promise.all(Array.from({ length: 12 }, count));
      expect(await data()).toEqual({ ...saved, count: 12 });
      expect(onEntry).toHaveBeenCalledTimes(12);
    });

    test('removes a key, renames, or leaves the entry alone, and refuses what it would drop', async () => {
      const { flows, entryId, data, onEntry } = await withEntry();
      const update = (change) => flows.updateEntry(entryId, change);
      await update(() => undefined);
      await expect(update(() => ({ title: 'a', port: 2 }))).rejects.toThrow('not "port"');
      await expect(update((entry) => ({ ...entry, uniqueId: 'new' }))).rejects.toThrow('not "uniqueId"');
      await expect(update(() => ({ data: { at: new Date() } }))).rejects.toThrow("The entry's data");
      await expect(update({ title: 'a' })).rejects.toThrow('needs a function');
      expect(onEntry).not.toHaveBeenCalled();
      const renamed = await update((entry) => ({ ...entry, title: 'Work', data: { folder: undefined } }));
      expect([renamed.title, await data()]).toEqual(['Work', login]);
    });
  });

  describe('two tabs on one entry', () => {
    test('keep the port of one and the host of the other', async () => {
      const { flows, entryId, open } = await withEntry();
      const [first, second] = [await open(), await open()];
      await first.send({ port: 2 }, { retry: { times: 3 } }, {});
      await second.send({ host: 'two.example' }, { retry: { pause: 4 } }, {});
      const { title, data } = await flows.entry(entryId);
      expect(title).toBe('two.example');
      expect(data).toEqual({ ...saved, host: 'two.example', port: 2, retry: { times: 3, pause: 4 } });
    });

    test.for([0, 1, 2])('keep passwords replaced after %i of the three steps, and after the next', async (done) => {
      const { open, data } = await withEntry();
      const answers = [{}, { folder: 'Sent' }, {}];
      const slow = await open();
      await slow.send(...answers.slice(0, done));
      await (await open()).send({ password: 'second-secret' }, {}, {});
      await slow.send(answers[done]);
      expect(await data()).toMatchObject({ password: 'second-secret' });
      await (await open('password')).send({ password: 'third-secret' });
      expect(await slow.send(...answers.slice(done + 1))).toMatchObject({ type: 'create_entry' });
      expect(await data()).toEqual({ ...saved, folder: 'Sent', password: 'third-secret' });
    });

    test('keep both over a reload and Back, and when they save at the same moment', async () => {
      const { flows, open, data, set } = await withEntry();
      const [first, second] = [await open(), await open()];
      await first.send({ port: 2 });
      await set({ folder: 'Archive', cursor: 7 });
      await flows.back(first.result.flow_id);
      first.result = await flows.get(first.result.flow_id);
      await first.send({}, {});
      await second.send({ password: 'second-secret' }, {});
      await Promise.all([first.send({}), second.send({})]);
      expect(await data()).toEqual({ ...login, port: 2, password: 'second-secret', folder: 'Archive', cursor: 7 });
    });

    test('that change the same values tell the second, which keeps its input and may then save', async () => {
      const { open, data, set, onEntry } = await withEntry();
      const [first, second] = [await open(), await open()];
      await first.send({ password: 'second-secret', port: 2 }, { tags: ['a'] }, {});
      const told = await second.send({ password: 'third-secret' }, { tags: ['b'] }, {});
      expect(told).toMatchObject({ step_id: 'confirm', ...clash('password, tags') });
      expect(JSON.stringify(told)).not.toContain('-secret');
      expect(await data()).toMatchObject({ password: 'second-secret', tags: ['a'] });
      expect(onEntry).toHaveBeenCalledOnce();

      await set({ tags: ['c'] });
      expect(await second.send({})).toMatchObject(clash('tags'));
      await second.send({});
      expect(await data()).toEqual({ ...saved, port: 2, password: 'third-secret', tags: ['b'] });
    });

    test('at one entry step keep different settings, and tell of the same one', async () => {
      const { open, data, set } = await withEntry();
      await set({ timeout: 1, isVerbose: false });
      const [first, second, third] = [await open('timeout'), await open('timeout'), await open('timeout')];
      await first.send({ timeout: 2 });
      await second.send({ isVerbose: true });
      expect(await third.send({ timeout: 3 })).toMatchObject(clash('timeout'));
      expect([third.shown().timeout, await data()]).toEqual([3, { ...saved, timeout: 2, isVerbose: true }]);
      await third.send({});
      expect(await data()).toEqual({ ...saved, timeout: 3, isVerbose: true });
    });

    test('keep a new title, and tell of two', async () => {
      const { flows, entryId, open } = await withEntry();
      const [first, second, wizard] = [await open('rename'), await open('rename'), await open()];
      await first.send({ title: 'Work' });
      await wizard.send({ port: 2 }, {}, {});
      expect(await second.send({ title: 'Home' })).toMatchObject(clash('title'));
      expect(await flows.entry(entryId)).toMatchObject({ title: 'Work', data: { port: 2 } });
      expect(await second.send({})).toMatchObject({ title: 'Home' });
    });

    const moved = { host: 'two.example', password: login.password };
    const rotated = { password: 'second-secret' };
    test.for([
      ['password', rotated, moved],
      ['host', moved, rotated],
    ])('never put a secret beside a host that it was not typed for: a new %s', async ([changed, early, late]) => {
      const { open, data } = await withEntry({ dependsOn: ['host'] });
      const [first, second] = [await open(), await open()];
      await second.send(late, {});
      await first.send(early, { folder: 'Sent' }, {});
      expect(await second.send({})).toMatchObject(clash(changed));
      await second.send({});
      expect(await data()).toEqual({ ...saved, folder: 'Sent', ...late });
    });

    test("a task whose save would undo another's is reverted, and runs again when asked", async () => {
      const revert = vi.fn();
      const steps = {
        confirm: form({
          submit: ({ state, entry }) => (entry ? next('work') : createEntry({ title: 'a', data: state })),
        }),
        work: progress({ run: ({ state }) => createEntry({ title: 'a', data: state }), revert }),
      };
      const { flows, entryId, data, set } = await withEntry({ steps });
      const tab = await openTab(flows, 'server', { entryId });
      await set({ port: 3 });
      const { flow_id } = await tab.send({ port: 2 }, {}, {});
      await expect.poll(() => flows.get(flow_id)).toMatchObject(clash('port'));
      expect([revert.mock.calls.length, (await data()).port]).toEqual([1, 3]);
      await expect.poll(() => flows.submit(flow_id, {})).toMatchObject({ type: 'create_entry' });
      expect((await data()).port).toBe(2);
    });
  });

  test('a wizard of one form keeps what another tab has saved, and so does one that ends in updateEntry', async () => {
    const schema = v.schema({ host: v.required(String), port: v.required(Number) });
    const oneForm = (handler, save) =>
      defineFlow({ handler, start: 'only', steps: { only: form({ schema, submit: save }) } });
    const create = ({ input }) => createEntry({ title: `${input.host}:${input.port}`, data: input });
    const update = (context) => (context.entry ? updateEntry({ data: context.input }) : create(context));
    const { flows } = await deploy(await empty(), [oneForm('create', create), oneForm('update', update)]);
    for (const handler of ['create', 'update']) {
      const entryId = (await (await openTab(flows, handler)).send({ host: 'a', port: 1 })).result.entry_id;
      const [first, second] = [await openTab(flows, handler, { entryId }), await openTab(flows, handler, { entryId })];
      await first.send({ port: 2 });
      await second.send({ host: 'b' });
      expect((await flows.entry(entryId)).data).toEqual({ host: 'b', port: 2 });
    }
  });
});
