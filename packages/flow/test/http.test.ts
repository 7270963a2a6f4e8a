import { once } from 'node:events';
import { getRequestListener } from '@hono/node-server';
import express from 'express';
import { createFlowManager, memoryStore } from 'fieldwright/flow';
import { flowApi } from 'fieldwright/flow/http';
import { flowClient } from 'fieldwright/react';
import { Hono } from 'hono';
import { expect, onTestFinished, test } from 'vitest';
import { account, mailFlow, toEnd, toMenu, toTask, walk } from './mail-flow.js';

function serve(options) {
  const manager = createFlowManager({ flows: [mailFlow()], store: memoryStore(), ...options });
  const api = flowApi(manager, { authenticate: (request) => request.headers.get('x-user') });
  const answers = [];
  const send = async (path, init) => {
    const response = await api.fetch(new Request(new URL(path, 'https://app.example'), { duplex: 'half', ...init }));
    answers.push(response.clone().text());
    return response;
  };
  return { api, send, answers, client: flowClient('/api', { fetch: send, headers: { 'x-user': 'a' } }) };
}

const post = (body, headers) => ({
  method: 'POST',
  body,
  headers: { 'x-user': 'a', 'content-type': 'application/json', ...headers },
});

test('authenticate is required', () => {
  expect(() => flowApi({}, {})).toThrow('needs `authenticate`');
});

test("no user is 401, and another user's flow or entry is 404", async () => {
  const { client, send } = serve();
  const entry_id = (await walk(client, toEnd)).result.entry_id;
  const flow = `/flow/${(await walk(client, toMenu)).flow_id}`;
  const owned = [
    ['GET', flow],
    ['POST', flow],
    ['POST', `${flow}/back`],
    ['GET', `${flow}/events`],
    ['DELETE', flow],
    ['DELETE', `/entry/${entry_id}`],
  ];
  for (const [method, path] of [
    ...owned,
    ['GET', '/flow'],
    ['POST', '/flow'],
    ['GET', '/entry'],
    ['GET', '/flow_handlers'],
  ]) {
    expect((await send(path, { method })).status, path).toBe(401);
  }
  const headers = { 'x-user': 'b' };
  for (const [method, path] of owned) expect((await send(path, { method, headers })).status, path).toBe(404);
  expect((await send('/flow', post(JSON.stringify({ handler: 'mail', entry_id }), headers))).status).toBe(404);
  for (const path of ['/flow', '/entry']) expect(await (await send(path, { headers })).json()).toEqual([]);
  expect([(await client.list()).length, (await client.entries()).length]).toEqual([1, 1]);
  await client.deleteEntry(entry_id);
  expect(await client.entries()).toEqual([]);
});

test('ids are 128 bits that vary in every place', async () => {
  const { client } = serve();
  const ids = await Promise.all(Array.from({ length: 20 }, async () => (await client.start('mail')).flow_id));
  for (let at = 0; at < 32; at++) expect(new Set(ids.map((id) => id.match(/[\da-f]/g)[at])).size).toBeGreaterThan(2);
});

test('no answer or event holds a secret', async () => {
  const { client, send, answers } = serve();
  const { flow_id } = await walk(client, [{ ...account, password: 'hunter-wrong' }, ...toMenu]);
  await client.back(flow_id);
  await client.back(flow_id, { draft: {} });
  await client.submit(flow_id, { password: ['hunter2'], pasword: 'hunter2' }).catch(() => {});
  await send(`/flow/${flow_id}`, post('{"password": hunter2}'));
  await send(`/flow/${flow_id}/events`, { headers: { 'x-user': 'a' } });
  await client.start('mail', { entryId: (await walk(client, toEnd)).result.entry_id });
  await Promise.all([client.entries(), client.list()]);
  const all = (await Promise.all(answers)).join();
  expect([all.includes('mail.example'), all.includes('hunter')]).toEqual([true, false]);
});

const endless = () => new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(65536)) });

test.each([
  ['a form post', () => post('host=a', { 'content-type': 'application/x-www-form-urlencoded' }), 415],
  ['JSON as text/plain', () => post('{}', { 'content-type': 'text/plain' }), 415],
  ['malformed JSON', () => post('{"host":'), 400],
  ['Latin-1', () => post(Buffer.from('{"host":"é","password":"p"}', 'latin1')), 400],
  ['a list', () => post('[]'), 400],
  ['100,000 levels', () => post('['.repeat(1e5) + ']'.repeat(1e5)), 400],
  ['over 1 MiB', () => post(JSON.stringify({ host: 'a'.repeat(2 ** 20) })), 413],
  ['a body with no end', () => post(endless()), 413],
  ['a malformed If-Match', () => post(JSON.stringify(account), { 'if-match': 'x' }), 400],
  ['an old revision', () => post(JSON.stringify(account), { 'if-match': '"0"' }), 409],
  ['a byte-order mark', () => post(`\ufeff${JSON.stringify(account)}`, { 'if-match': '1' }), 200],
])('%s', async (_, init, status) => {
  const { client, send } = serve();
  const response = await send(`/flow/${(await client.start('mail')).flow_id}`, init());
  expect([response.status, response.headers.get('cache-control')]).toEqual([status, 'no-store']);
});

test('too many open flows is 429, and an unknown handler 404', async () => {
  const { client } = serve({ maxOpenFlows: 1 });
  await client.start('mail');
  await expect(client.start('mail')).rejects.toMatchObject({ status: 429 });
  await expect(client.start('constructor')).rejects.toMatchObject({ status: 404 });
});

test('events tell of a task that ended before anyone looked', async () => {
  const { client } = serve();
  const { flow_id } = await walk(client, toTask);
  await expect.poll(async () => (await client.get(flow_id)).type).toBe('form');
  const steps = [];
  for await (const result of client.watch(flow_id, new AbortController().signal)) steps.push(result.step_id);
  expect(steps).toEqual(['save']);
});

test('the callback needs no header, and works once', async () => {
  const { client, send } = serve();
  const { url, flow_id } = await walk(client, [...toMenu, { next_step_id: 'login' }]);
  const { state, redirect_uri } = Object.fromEntries(new URL(url).searchParams);
  expect(redirect_uri).toBe('https://app.example/api/callback');
  const statuses = [];
  for (const method of ['HEAD', 'GET', 'GET'])
    statuses.push((await send(`${redirect_uri}?state=${state}&code=c`, { method })).status);
  expect([statuses, (await client.get(flow_id)).step_id]).toEqual([[405, 200, 404], 'save']);
});

test.each([
  ['Hono', (api) => getRequestListener(new Hono().all('/x/flow/*', (context) => api.fetch(context.req.raw)).fetch)],
  ['Hono, with the prefix stripped', (api) => getRequestListener(new Hono().mount('/x/flow', api.fetch).fetch)],
  ['Express', (api) => express().all('/x/flow/*path', getRequestListener(api.fetch))],
  [
    'a route handler in the style of Next.js',
    ({ fetch: handler }) => getRequestListener((request) => handler(request, { params: {} })),
  ],
])('mounts in %s', async (_, listenerOf) => {
  const server = express().use(listenerOf(serve().api)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const client = flowClient(`http://127.0.0.1:${server.address().port}/x/flow/`, {
    headers: async () => ({ 'x-user': 'a' }),
  });
  expect((await walk(client, toEnd)).type).toBe('create_entry');
  expect(await client.entries()).toMatchObject([{ title: 'mail.example', state: 'loaded' }]);
});
