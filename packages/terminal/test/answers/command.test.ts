// biome-ignore-all lint/suspicious/noTemplateCurlyInString: it is how the command names a variable
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { build } from 'esbuild';
import * as v from 'fieldwright';
import { flowApi } from 'fieldwright/flow/http';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { type Served, serveLocally } from '../../../../testing/serve.js';
import { mail, managerOf, PASSWORD, single } from './flows.js';

mkdirSync('.cache', { recursive: true });
const folder = resolve(mkdtempSync('.cache/command-'));
const manager = managerOf(mail, single(v.schema({ key: v.required(String, { widget: 'file_text' }) })));
const api = flowApi(manager, {
  authenticate: ({ headers }) => headers.get('authorization')?.match(/^Bearer (user-.*)/)?.[1],
});
let server: Served;
let users = 0;

const OTHER_PAGES = {
  page: () => new Response('<html>', { headers: { 'content-type': 'text/html' } }),
  json: () => Response.json({ ok: true }),
  missing: () => new Response('Not found', { status: 404 }),
  moved: () => new Response(null, { status: 302, headers: { location: '/login?next=a' } }),
  broken: ({ headers }) => Response.json({ message: `\x1b[2J\x9b${headers.get('authorization')}` }, { status: 500 }),
};

beforeAll(async () => {
  server = await serveLocally((request) =>
    (OTHER_PAGES[`${new URL(request.url).pathname.split('/')[1]}`] ?? api.fetch)(request),
  );
  const entryPoints = ['packages/terminal/src/cli/main.ts'];
  await build({
    entryPoints,
    outdir: folder,
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
  });
});

afterAll(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

/** Starts the command as a user of its own. Standard input stays open unless there is `input`. */
function start(args: string[], { input = undefined as string | undefined, user = `user-${users++}` } = {}) {
  const env = { ...process.env, TOKEN: user, MAIL_PASSWORD: PASSWORD };
  const child = spawn(process.execPath, [join(folder, 'main.js'), ...args], { env });
  if (input !== undefined) child.stdin.end(input);
  const flows = manager.forUser(user);
  const ended = Promise.all([once(child, 'exit'), text(child.stdout), text(child.stderr)]);
  return Object.assign(
    ended.then(([[code], stdout, stderr]) => ({ code, stdout, stderr, flows, user })),
    { child, flows },
  );
}

const LOGIN = ['--header', 'Authorization: Bearer ${TOKEN}'];
const run = (input: string, more: string[] = [], user?: string) =>
  start(['run', `${server.url}/api`, 'mail', ...LOGIN, '--answers', '-', ...more], { input, user });
const answers = (host: string, rest = 'choose: name') =>
  `account:\n  host: ${host}\n  password: \${MAIL_PASSWORD}\n${rest}\n`;
const SENDING = 'choose: recipient\nrecipient: { address: a@example.com }';

test('it saves an entry, says so in words or as JSON, and changes it at one step', async () => {
  const { code, stdout, stderr, flows, user } = await run(answers('no', SENDING));
  const [entry] = await flows.entries();
  expect({ code, stdout, stderr }).toEqual({ code: 0, stdout: `Mail is saved. Its id is ${entry?.id}.\n`, stderr: '' });
  const changed = await run(
    '{"timeout":{"timeout":5}}',
    ['--entry', `${entry?.id}`, '--step', 'timeout', '--json'],
    user,
  );
  expect(JSON.parse(changed.stdout)).toEqual({ ok: true, entry_id: entry?.id, title: 'Mail', unused: [] });
  expect((await flows.entries())[0]?.data).toMatchObject({ host: 'no', password: PASSWORD, timeout: 5 });
});

const JSON_TEXT = '{\r\n\t"only": {\r\n\t\t"key": { "file": "schlüssel.pem" }\r\n\t}\r\n}\r\n';

test.each([
  ['utf8.json', Buffer.from(`\ufeff${JSON_TEXT}`)],
  ['utf16.txt', Buffer.from(`\ufeff${JSON_TEXT}`, 'utf16le')],
  ['unmarked', Buffer.from('only:\r  key: { file: schlüssel.pem }\r', 'utf16le').swap16()],
])('it reads %s, and finds a file beside it', async (name, bytes) => {
  writeFileSync(join(folder, 'schlüssel.pem'), 'KEY');
  writeFileSync(join(folder, name), bytes);
  const { flows, stderr } = await start(['run', server.url, 'single', ...LOGIN, '--answers', join(folder, name)]);
  expect([stderr, (await flows.entries())[0]?.data]).toEqual(['', { key: 'KEY' }]);
});

test('a refused answer exits with 1, without its secret, and leaves no flow', async () => {
  const { code, stdout, stderr, flows } = await run(answers('echo'), ['--json']);
  expect([code, stderr]).toEqual([1, 'Step "account": The login with *** failed\ufffd[2J.\n']);
  expect(JSON.parse(stdout)).toMatchObject({ ok: false, error: 'answers', problems: [{ step: 'account', path: [] }] });
  expect(stdout).not.toContain(PASSWORD);
  expect(await flows.list()).toEqual([]);
});

test('an abort exits with 3', async () => {
  const { code, stdout, stderr } = await run(answers('taken'), ['--json']);
  expect([code, JSON.parse(stdout).reason]).toEqual([3, 'already_configured']);
  expect(stderr).toContain('This is already set up.');
});

test('a resumed flow is finished, or left open with its id', async () => {
  const { flow_id: id } = await manager.forUser('user-resuming').start('mail');
  expect((await run('{}', ['--flow', id], 'user-resuming')).stderr).toContain(`pass --flow ${id}`);
  expect((await run(answers('a'), ['--flow', id], 'user-resuming')).code).toBe(0);
});

test('a time-out and a signal each cancel the flow', async () => {
  const late = await run(answers('slow', SENDING), ['--timeout', '0.5']);
  expect([late.code, await late.flows.list()]).toEqual([124, []]);
  const running = run(answers('slow', SENDING));
  await expect.poll(running.flows.list).toMatchObject([{ step_id: 'send' }]);
  running.child.kill('SIGTERM');
  expect([(await running).code, await running.flows.list()]).toEqual([130, []]);
});

test('--wait-for-browser goes on once the other site has called back', async () => {
  const running = run(answers('a', 'choose: sign_in'), ['--wait-for-browser']);
  await expect.poll(running.flows.list).toMatchObject([{ step_id: 'sign_in' }]);
  const { url } = Object(await running.flows.get(`${(await running.flows.list())[0]?.flow_id}`));
  await manager.callback({ state: `${new URL(url).searchParams.get('state')}`, code: 'abc' });
  expect(await running).toMatchObject({ code: 0, stderr: `Open this in a browser: ${url}\n` });
});

test.each([
  ['page', 'is not a flow API: its answer is not JSON'],
  ['json', 'is not a flow API: its answer is not a step'],
  ['missing', 'is not a flow API: it has no route /flow'],
  ['moved', 'redirects to /login. '],
  ['broken', 'answered with HTTP 500. \ufffd[2J\ufffd***.'],
])('the address /%s exits with 4', async (path, message) => {
  const { code, stderr } = await start(['run', `${server.url}/${path}`, 'mail', ...LOGIN, '--answers', '-'], {
    input: '{}',
  });
  expect([code, stderr]).toEqual([4, expect.stringContaining(message)]);
});

test('a server that is away, and one that wants a login, exit with 4', async () => {
  const gone = await serveLocally(api.fetch);
  gone.close();
  const ask = (url: string) => start(['run', url, 'mail', '--answers', '-'], { input: '{}' });
  expect(await ask(gone.url)).toMatchObject({
    code: 4,
    stderr: `${gone.url} could not be reached. Nothing listens there.\n`,
  });
  expect(await ask(server.url)).toMatchObject({ code: 4, stderr: expect.stringMatching(/HTTP 401.*--header/) });
});

test.each([
  ['run URL mail', 'There is no terminal to ask in.'],
  ['run URL', 'Usage:'],
  ['run URL mail --answer a', 'Did you mean --answers?'],
  ['run URL mail --answers nowhere.yaml', 'nowhere.yaml: There is no such file.'],
  ['run URL mail --answers - --entry=', '--entry is empty.'],
  ['run URL mail --strings nowhere.json', 'nowhere.json: There is no such file.'],
  ['run URL mail --strings README.md', 'README.md: It is not valid JSON.'],
  ['run URL mail --strings tsconfig.json', 'tsconfig.json: It must hold only texts by key'],
  ['run URL mail --step a', '--step needs --entry.'],
  ['run URL mail --header hunter2', 'A header is written as'],
  ['run URL mail --header Authorization: hunter2', 'a header needs quotes'],
  ['run URL mail --header Key:${UNSET_KEY}', 'UNSET_KEY is not set'],
  ['run http://a:hunter2@127.0.0.1 mail', 'cannot hold a login'],
  ['run localhost/api mail', 'must start with http'],
])('%s exits with 2, and waits for no input', async (line, message) => {
  const { code, stderr } = await start(line.replace('URL', server.url).split(' '));
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(stderr).not.toContain('hunter2');
});

test('a misspelt handler and an unknown entry are named', async () => {
  const misspelt = await start(['run', server.url, 'mial', ...LOGIN, '--answers', '-'], { input: '{}' });
  expect(misspelt).toMatchObject({ code: 2, stderr: 'There is no flow "mial". Did you mean "mail"?\n' });
  expect(await run('{}', ['--entry', 'abc'])).toMatchObject({ code: 2, stderr: 'There is no entry abc of "mail".\n' });
});
