import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { describe, expect, onTestFinished, test } from 'vitest';
import { provideDatabases } from './databases.js';
import { deploy, openTab } from './deploy.js';
import { login, serverFlow } from './server-flow.js';

const { all, durable } = provideDatabases();
const KEY = 'a key of at least thirty-two characters';
const changesOf = (onEntry) => onEntry.mock.calls.map(([change]) => change);

async function atLastStep(flows) {
  const tab = await openTab(flows, 'server');
  await tab.send(login, { folder: 'Inbox' });
  return tab;
}

describe.each(all)('on %s', (_, empty) => {
  /** Each of `faults` takes the place of one commit of an entry, and is given the real one. */
  async function deployFaulty() {
    const faults = [];
    const wrap = (store) => ({
      ...store,
      commit(changes) {
        const fault = changes.some(({ put, remove }) => (put ?? remove).kind === 'entry') && faults.shift();
        return fault ? fault(() => store.commit(changes)) : store.commit(changes);
      },
    });
    return { ...(await deploy(await empty(), [serverFlow()], { wrap, key: KEY })), faults };
  }
  const lost = () => Promise.reject(new Error('The connection is lost.'));

  const kinds = {
    'whose answer is lost': () => [(commit) => commit().then(lost)],
    'that never arrives': () => [lost],
    'that arrives after it was given up': () => {
      let late;
      const delay = (commit) => {
        late = commit;
        return lost();
      };
      return [delay, (commit) => late().then(commit)];
    },
  };
  test.for(Object.keys(kinds))('a commit %s is made, answered and announced once', async (kind) => {
    const { flows, faults, onEntry, onError } = await deployFaulty();
    const stumbling = (act) => {
      faults.push(...kinds[kind]());
      return act();
    };
    const tab = await atLastStep(flows);
    const entryId = (await stumbling(() => tab.send({}))).result.entry_id;
    await stumbling(() => flows.updateEntry(entryId, ({ data }) => ({ data: { port: data.port + 1 } })));
    expect(await flows.entries()).toMatchObject([{ id: entryId, data: { port: 2 } }]);
    await stumbling(() => flows.deleteEntry(entryId));
    expect(changesOf(onEntry)).toEqual(['created', 'updated', 'deleted']);
    expect([faults, onError.mock.calls]).toEqual([[], []]);
  });

  test.for([true, false])("another's write before the second look hides nothing (made: %s)", async (isMade) => {
    const { flows, faults, onEntry } = await deployFaulty();
    const entryId = (await (await atLastStep(flows)).send({})).result.entry_id;
    const add = () => flows.updateEntry(entryId, ({ data }) => ({ data: { port: data.port + 1 } }));
    faults.push(async (commit) => {
      if (isMade) await commit();
      await add();
      return lost();
    });
    await add();
    expect((await flows.entry(entryId)).data.port).toBe(3);
    expect(changesOf(onEntry)).toEqual(['created', 'updated', 'updated']);
  });
});

/** Stands before the test's PostgreSQL server, and once armed hangs up in place of passing on an answer to COMMIT. */
async function startProxy(location) {
  const url = new URL(location);
  const target = { host: url.hostname, port: Number(url.port) };
  const proxy = { isArmed: false, lostAnswers: 0 };
  const server = createServer((client) => {
    const database = connect(target);
    const hangUp = () => [client, database].map((socket) => socket.destroy());
    for (const socket of [client, database]) socket.on('error', hangUp).on('close', hangUp);
    client.pipe(database);
    database.on('data', (bytes) => {
      if (!proxy.isArmed || !bytes.includes('COMMIT\0')) return client.write(bytes);
      proxy.isArmed = false;
      proxy.lostAnswers++;
      hangUp();
    });
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  url.port = server.address().port;
  return { proxy, url: url.href };
}

test('PostgreSQL: a submit whose answer to COMMIT is cut off gets its entry, and onEntry fires', async () => {
  const { proxy, url } = await startProxy(await durable[1][1]());
  const { flows, onEntry } = await deploy(url, [serverFlow()]);
  const tab = await atLastStep(flows);
  proxy.isArmed = true;
  const entryId = (await tab.send({})).result.entry_id;
  const again = await openTab(flows, 'server', { entryId, step: 'timeout' });
  proxy.isArmed = true;
  expect(await again.send({ timeout: 5 })).toMatchObject({ type: 'create_entry' });
  expect(proxy.lostAnswers).toBe(2);
  expect(await flows.entries()).toMatchObject([{ id: entryId, data: { ...login, timeout: 5 } }]);
  expect(changesOf(onEntry)).toEqual(['created', 'updated']);
});
