import { createFlowManager, memoryStore } from 'fieldwright/flow';
import { Hono } from 'hono';
import { expect, onTestFinished, test } from 'vitest';
import { serveLocally } from '../../testing/serve.js';
import { calendarFlow } from '../server/flows/calendar.js';
import { oauthServer } from '../server/oauth-server.js';

async function serve() {
  const { url, close } = await serveLocally(new Hono().route('/oauth', oauthServer()).fetch);
  const manager = createFlowManager({
    flows: [calendarFlow(() => `${url}/oauth/token`)],
    store: memoryStore(),
    callbackUrl: `${url}/api/callback`,
  });
  onTestFinished(() => manager.close().then(close));
  return { manager, flows: manager.forUser('a') };
}

/** The fields that the OAuth server has the browser post, once the person has allowed it. */
async function allow({ url }) {
  const page = await (await fetch(url, { method: 'POST', body: new URLSearchParams({ answer: 'allow' }) })).text();
  return Object.fromEntries([...page.matchAll(/name="(\w+)" value="(.*?)"/g)].map(([, ...field]) => field));
}

test('a renewed login replaces the token, and keeps the calendars', async () => {
  const { manager, flows } = await serve();
  const { flow_id } = await manager.callback(await allow(await flows.start('calendar')));
  await flows.submit(flow_id, { calendars: ['Work'] });
  const [before] = await flows.entries();
  await manager.callback(await allow(await flows.start('calendar', { entryId: before.id, step: 'renew' })));
  const { title, data } = await flows.entry(before.id);
  expect([title, data.calendars]).toEqual(['Work', ['Work']]);
  expect(data.token).toMatch(/^[\w-]{36}$/);
  expect(data.token).not.toBe(before.data.token);
});

test("a code does not work with another flow's verifier", async () => {
  const { manager, flows } = await serve();
  const [one, other] = [await allow(await flows.start('calendar')), await allow(await flows.start('calendar'))];
  expect(await manager.callback({ ...one, code: other.code })).toMatchObject({ errors: { base: 'access_denied' } });
});
