import { copyFileSync, existsSync, mkdtempSync, readdirSync, readFileSync, readlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { sqliteStore } from 'fieldwright/flow/sqlite';
import { expect, test } from 'vitest';
import { openStore } from '../../../testing/open-store.js';
import { provideDatabases } from './databases.js';
import { deploy, openTab } from './deploy.js';
import { login, serverFlow } from './server-flow.js';

const { folder, durable } = provideDatabases();
const newPath = () => join(mkdtempSync(join(folder, 'store-')), 'flows.db');
const filesBeside = (path) => readdirSync(dirname(path)).map((name) => join(dirname(path), name));

/** Saves two entries, deletes one, and closes the store. */
async function useAndClose(path) {
  const { flows, store, manager } = await deploy(path, [serverFlow()]);
  const save = async (password) => (await openTab(flows, 'server')).send({ ...login, password }, { folder: 'a' }, {});
  await save('kept-secret');
  await flows.deleteEntry((await save('deleted-secret')).result.entry_id);
  await manager.close();
  await store.close();
}

async function expectWholeAndClean(path) {
  const bytes = filesBeside(path).map((file) => readFileSync(file, 'latin1'));
  expect(['kept-secret', 'deleted-secret'].filter((secret) => bytes.join().includes(secret))).toEqual(['kept-secret']);
  const copy = newPath();
  copyFileSync(path, copy);
  expect(await (await deploy(copy, [serverFlow()])).flows.entries()).toMatchObject([
    { data: { password: 'kept-secret' } },
  ]);
}

test('SQLite: after close the one file has every entry, and no deleted secret', async () => {
  const path = newPath();
  await useAndClose(path);
  expect(filesBeside(path)).toEqual([path]);
  await expectWholeAndClean(path);
});

test('SQLite: the same holds while another store has the file open, and that one goes on', async () => {
  const path = newPath();
  const other = await deploy(path, [serverFlow()]);
  await useAndClose(path);
  await expectWholeAndClean(path);
  expect(await other.flows.entries()).toHaveLength(1);
});

test.runIf(existsSync('/proc/self/fd'))('SQLite: close lets go of the file', async () => {
  const path = newPath();
  const isHeld = () =>
    readdirSync('/proc/self/fd')
      .map((number) => `/proc/self/fd/${number}`)
      .some((link) => existsSync(link) && readlinkSync(link).startsWith(path));
  const store = await sqliteStore(path);
  await store.list('entry');
  expect(isHeld()).toBe(true);
  await store.close();
  expect(isHeld()).toBe(false);
});

test.for(durable)('%s: a closed store refuses work, and may be closed again', async ([, empty]) => {
  const store = await openStore(await empty());
  await store.close();
  await expect(store.list('entry')).rejects.toThrow(/is closed|after calling end/);
  await store.close();
});
