import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { getRequestListener } from '@hono/node-server';
import express from 'express';
import { createEntry, defineFlow, external, reject } from 'fieldwright/flow';
import { flowApi } from 'fieldwright/flow/http';
import { describe, expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../../../testing/browser.js';
import { serveLocally } from '../../../testing/serve.js';
import { provideDatabases } from './databases.js';
import { deploy } from './deploy.js';

const { all } = provideDatabases();

const signIn = defineFlow({
  handler: 'sign_in',
  start: 'authorize',
  steps: {
    authorize: external({
      url: ({ token, codeChallenge }) => `https://idp.example/?state=${token}&challenge=${codeChallenge}`,
      callback: ({ params, codeVerifier }) =>
        params.code ? createEntry({ title: 'a', data: { params, codeVerifier } }) : reject({ base: 'denied' }),
    }),
  },
});

const queryOf = ({ url }) => Object.fromEntries(new URL(url).searchParams);

async function atExternalStep(location = 'memory', authenticate = () => undefined) {
  const { manager, flows } = await deploy(location, [signIn]);
  const api = flowApi(manager, { authenticate });
  const started = await flows.start('sign_in');
  const post = (body, headers) =>
    api.fetch(new Request('https://app.example/callback', { method: 'POST', body, headers }));
  return { api, flows, started, post, ...queryOf(started), saved: async () => (await flows.entries())[0]?.data };
}

describe.each(all)('on %s', (_, empty) => {
  test("a posted callback works once, with the verifier of its own attempt's challenge", async () => {
    const { flows, started, state, challenge, post, saved } = await atExternalStep(await empty());
    await post(new URLSearchParams({ state, error: 'access_denied' }));
    const again = await flows.get(started.flow_id);
    const second = queryOf(again);
    expect(second.challenge).not.toBe(challenge);
    expect((await post(new URLSearchParams({ state, code: 'old' }))).status).toBe(404);

    const params = { state: second.state, code: 'a+b ü&=' };
    expect((await post(new URLSearchParams(params))).status).toBe(200);
    const { codeVerifier, ...rest } = await saved();
    expect(rest).toEqual({ params });
    expect(codeVerifier).toMatch(/^[\w-]{43}$/);
    expect(createHash('sha256').update(codeVerifier).digest('base64url')).toBe(second.challenge);
    expect(JSON.stringify([started, again])).not.toContain(codeVerifier);
    expect((await post(new URLSearchParams(params))).status).toBe(404);
  });
});

test('a body of another type or past the limits is refused, and does not use the token up', async () => {
  const { state, post, saved } = await atExternalStep();
  const many = Array.from({ length: 100 }, (_, index) => [`field${index}`, '']);
  expect((await post(JSON.stringify({ state, code: 'a' }), { 'content-type': 'application/json' })).status).toBe(415);
  expect((await post(new URLSearchParams({ state, code: 'a'.repeat(2 ** 20) }))).status).toBe(413);
  expect((await post(new URLSearchParams([['state', state], ...many]))).status).toBe(413);
  await post(new URLSearchParams(`state=${state}&code=first&code=second`));
  expect((await saved()).params.code).toBe('first');
});

test("a callback and a JSON request get through Express's body parsers", async () => {
  const { api, state, saved } = await atExternalStep('memory', () => 'a');
  const listener = getRequestListener(api.fetch, { overrideGlobalObjects: false });
  const server = express().use(express.json(), express.urlencoded()).all('/api/*path', listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  const post = (path, body, headers) =>
    fetch(`http://127.0.0.1:${server.address().port}/api${path}`, { method: 'POST', body, headers });
  await post('/callback', new URLSearchParams({ state, code: 'a b' }));
  expect((await saved()).params.code).toBe('a b');
  const started = await post('/flow', '{ "handler": "sign_in" }', { 'content-type': 'application/json' });
  expect(await started.json()).toMatchObject({ type: 'external' });
});

test('in Chromium, a form that another site posts is taken only from the user of the SameSite cookie', async () => {
  const { api, state, saved } = await atExternalStep('memory', ({ headers }) => headers.get('cookie')?.split('=')[1]);
  const app = await serveLocally(api.fetch);
  const form = `<form method="post" action="${app.url}/callback"><input name="state" value="${state}">
    <input name="code" value="&quot;&gt;&lt;b&gt;ü"><input name="submit"><button>Allow</button></form>`;
  const provider = await serveLocally(
    () => new Response(form, { headers: { 'content-type': 'text/html; charset=utf-8' } }),
  );
  const browser = await launchBrowser();
  onTestFinished(() => Promise.all([app, provider, browser].map((each) => each.close())));
  const page = await browser.newPage();
  async function allowAs(user, answer) {
    await page.context().addCookies([{ name: 'user', value: user, url: app.url, sameSite: 'Lax' }]);
    await page.goto(provider.url.replace('127.0.0.1', 'localhost'));
    await page.getByRole('button').click();
    await page.getByText(answer).waitFor();
  }
  await allowAs('b', 'This link did not work');
  expect(await saved()).toBeUndefined();
  await allowAs('a', 'You can close this tab');
  expect((await saved()).params).toEqual({ state, code: '"><b>ü', submit: '' });
});
