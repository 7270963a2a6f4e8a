import { readFileSync } from 'node:fs';
import { createEntry, external } from 'fieldwright/flow';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { provideDatabases, runSql } from './databases.js';
import { deploy } from './deploy.js';
import { login, serverFlow } from './server-flow.js';

const { durable } = provideDatabases();
afterEach(() => vi.useRealTimers());

const reauth = external({
  url: () => 'https://idp.example/',
  callback: ({ codeVerifier }) => createEntry({ title: 'a', data: { codeVerifier } }),
});

describe.each(durable)('on %s, a flow that afe9fcf left open', (_, empty) => {
  // The dump is what that release wrote, and is never written again.
  async function resume(user) {
    vi.setSystemTime('2026-12-20T12:05Z');
    const location = await empty();
    const { manager } = await deploy(location, [serverFlow(), serverFlow({ handler: 'sign_in', steps: { reauth } })]);
    await runSql(location, readFileSync(new URL('open-flows-afe9fcf.sql', import.meta.url), 'utf8'));
    const flows = manager.forUser(user);
    const [{ flow_id }] = await flows.list();
    return { manager, flows, flow_id, data: async () => (await flows.entries())[0].data };
  }

  test('finishes a reconfigure', async () => {
    const { flows, flow_id, data } = await resume('alone');
    expect(await flows.submit(flow_id, {})).toMatchObject({ type: 'create_entry' });
    expect(await data()).toEqual({ ...login, port: 2, folder: 'Inbox' });
  });

  test('tells of each difference from an entry that has changed since, and then finishes', async () => {
    const { flows, flow_id, data } = await resume('overtaken');
    expect(await flows.submit(flow_id, {})).toMatchObject({
      errors: { base: 'entry_changed' },
      description_placeholders: { changed: 'port, password' },
    });
    expect((await data()).password).toBe('second-secret');
    expect(await flows.submit(flow_id, {})).toMatchObject({ type: 'create_entry' });
    expect(await data()).toEqual({ ...login, port: 2, folder: 'Inbox' });
  });

  test('finishes a sign-in, with an empty verifier', async () => {
    const { manager, flows, flow_id, data } = await resume('away');
    await manager.callback({ state: new URL((await flows.get(flow_id)).url).searchParams.get('state') });
    expect(await data()).toEqual({ codeVerifier: '' });
  });
});
