import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { startServer } from '../../testing/processes.js';
import { readConfigFile } from '../plugin-config/read-file.js';

const folder = mkdtempSync(join(tmpdir(), 'fieldwright-'));
afterAll(() => rmSync(folder, { recursive: true }));

const run = (example, ...args) =>
  spawnSync(process.execPath, ['--import=tsx', `examples/${example}/main.ts`, ...args], { encoding: 'utf8' });

function saved(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

test('rest-api', async () => {
  const server = await startServer('examples/rest-api/main.ts', { TOKEN: 'secret', ORIGIN: 'https://app.example' });
  onTestFinished(() => server.stop());
  const send = (method, path, body, authorization = 'Bearer secret') =>
    fetch(server.found + path, {
      method,
      body: JSON.stringify(body),
      headers: { authorization, origin: 'https://app.example', 'content-type': 'application/json' },
    });

  expect((await send('GET', '/sensors', undefined, 'Bearer wrong')).status).toBe(401);
  expect((await send('OPTIONS', '/sensors', undefined, '')).headers.get('access-control-allow-origin')).toBe(
    'https://app.example',
  );
  expect((await (await send('POST', '/sensors', { room: 'moon' })).json()).errors).toHaveLength(2);
  await send('POST', '/sensors', { name: 'Soil', room: 'garden', interval: 5 });
  await send('POST', '/sensors', { name: 'Smoke', room: 'attic' });
  await send('PATCH', '/sensors/1', { name: 'Pond' });
  const listed = await (await send('GET', '/sensors?room=garden&room=kitchen')).json();
  expect(listed).toEqual([{ id: 1, name: 'Pond', room: 'garden', interval: 5 }]);

  const { paths } = await (await fetch(`${server.found}/openapi.json`)).json();
  const fits = new Ajv2020().compile(paths['/sensors'].get.responses[200].content['application/json'].schema);
  expect([fits(listed), fits([{ id: 1 }])]).toEqual([true, false]);
});

test('plugin-config prints the merged result, or readable errors', () => {
  expect(JSON.parse(run('plugin-config').stdout).log).toEqual({ level: 'info', file: 'terrace.log' });
  const { status, stderr } = run(
    'plugin-config',
    saved('bad.json', '{"name": "a", "mqtt": {"hots": "b", "port": 0, "password": 12345}}'),
  );
  expect([status, ...stderr.trim().split('\n').slice(1)]).toEqual([
    1,
    'mqtt.host: is required',
    'mqtt.port: must be a port number from 1 to 65535 (got 0)',
    'mqtt.password: must be a string',
    'mqtt.hots: is not a known key; did you mean "host"?',
  ]);
});

const yaml = readFileSync('examples/plugin-config/config.yaml', 'utf8');
test.each([
  ['a byte-order mark', Buffer.from(`\ufeff${yaml}`)],
  ['UTF-16 with Windows line ends', Buffer.from(`\ufeff${yaml.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['UTF-16BE with no mark', Buffer.from(yaml, 'utf16le').swap16()],
])('plugin-config reads %s', (_, bytes) => {
  expect(readConfigFile(saved('config', bytes))).toMatchObject({ name: 'Café terrace', mqtt: { port: 8883 } });
});

test('plugin-config does not guess at a code page', () => {
  expect(() => readConfigFile(saved('config', Buffer.from(yaml, 'latin1')))).toThrow('Save it as UTF-8');
});

test('action-plugin runs, refuses by its precondition, and reverts', () => {
  const [source, target, second] = ['source', 'target', 'second'].map((name) => join(folder, name));
  mkdirSync(source);
  saved('source/a.txt', 'a');
  expect(run('action-plugin', source, target).stdout).toMatch(/"name":"source"[\s\S]*Done/);
  expect(run('action-plugin', source, target).stdout).toContain('{"target":"This exists already"}');
  expect(readdirSync(target)).toEqual(['a.txt']);
  mkdirSync(join(source, 'inner'));
  expect([run('action-plugin', source, second).status, existsSync(second)]).toEqual([1, false]);
});
