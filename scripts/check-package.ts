// Installs the package outside the checkout, from a tarball and from a git URL, and uses it as a new user would.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { codeBlocks } from '../testing/markdown.js';

const folder = mkdtempSync(join(tmpdir(), 'fieldwright-package-'));
// What `npm run` and the test runner leave in the environment would steer the commands below.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local)|NODE_ENV|FORCE_COLOR)/.test(name),
  ),
);

function run(cwd: string, command: string, ...args: string[]): string {
  try {
    return execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    throw new Error(`${(error as Error).message}\n${(error as { stdout?: string }).stdout}`);
  }
}

const example = codeBlocks(readFileSync('README.md', 'utf8'))[0]?.code ?? '';
const promised = example.trim().split('\n').at(-1)?.replace('// ', '');

/** The entry points that must load with no optional peer installed. */
const STANDALONE = [
  'node',
  'compile',
  'json-schema',
  'flow',
  'flow/http',
  'request',
  'strings',
  'react/de',
  'react/fr',
  'react/es',
  'react/ja',
  'react/zh',
  'react/ar',
  'element',
  'element/lang/de',
];

/** A library that exports these must be able to write their types into its declaration file. */
const EXPORTED = `
  import { withJsonSchema } from 'fieldwright/json-schema';
  import { createFlowManager, defineFlow, form, memoryStore, next } from 'fieldwright/flow';
  export const wide = server.extend({
    a: v.section({ b: v.exclusive('g', v.any(v.oneOf(['x']), v.unordered([Number]))) }),
    c: v.all([v.union('k', [{ k: 1 }])], v.check(Boolean), v.toSet()),
    d: v.dict([['1', v.record(String, v.all(v.defaultTo(1), v.enumOf({ A: 1 })))]]),
    e: v.remove(v.lazy(() => v.exactSequence([v.setTo(1)]))),
  }).extend({ a: { more: String } });
  export const derived = [wide.partial(), wide.parse, wide.safeParse({}), withJsonSchema(server), serialize(wide), v.atLeastOne(['a'])] as const;
  export const checked = v.validated({ args: [server], returns: Number }, ({ port }) => port);
  export const step = form({ schema: server, submit: () => next('step') });
  export const makeManager = () => createFlowManager({ flows: [defineFlow({ handler: 'a', start: 'step', steps: { step } })], store: memoryStore() });
`;

/** Serves a flow, and answers it with the installed command. */
const COMMAND_TRIAL = `
  import { execFile } from 'node:child_process';
  import { writeFileSync } from 'node:fs';
  import { createServer } from 'node:http';
  import { text } from 'node:stream/consumers';
  import { promisify } from 'node:util';
  import { createEntry, createFlowManager, defineFlow, form, memoryStore } from 'fieldwright/flow';
  import { flowApi } from 'fieldwright/flow/http';
  const one = form({ schema: { pin: String, word: String }, submit: ({ input }) => createEntry({ title: 'A', data: input }) });
  const manager = createFlowManager({ flows: [defineFlow({ handler: 'a', start: 'one', steps: { one } })], store: memoryStore() });
  const api = flowApi(manager, { authenticate: () => 'user' });
  const server = createServer(async (request, response) => {
    const { url, method, headers } = request;
    const answer = await api.fetch(new Request('http://localhost' + url, { method, headers, body: (await text(request)) || undefined }));
    response.writeHead(answer.status).end(await answer.text());
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  writeFileSync('answers.yaml', 'one:\\n  pin: 0123\\n  word: $' + '{WORD}');
  const args = ['run', 'http://127.0.0.1:' + server.address().port, 'a', '--answers', 'answers.yaml'];
  await promisify(execFile)('node_modules/.bin/fieldwright', args, { env: { ...process.env, WORD: 'no' } });
  console.log(JSON.stringify((await manager.entries())[0].data));
  server.close();
`;

function tryCommand(app: string): void {
  writeFileSync(join(app, 'command.js'), COMMAND_TRIAL);
  const saved = run(app, process.execPath, 'command.js').trim();
  if (saved !== '{"pin":"0123","word":"no"}') throw new Error(`The command saved: ${saved}`);
  const version = run(app, 'npx', '--no', '--', 'fieldwright', '--version').trim();
  if (version !== JSON.parse(readFileSync('package.json', 'utf8')).version)
    throw new Error(`The command's version is: ${version}`);
  // Neither the code nor the types of runFlow may need @clack/prompts.
  run(app, 'npm', 'install', '--prefer-offline', '@types/node@20');
  writeFileSync(join(app, 'answers.ts'), "export { runFlow } from 'fieldwright/terminal';");
  run(app, 'npx', 'tsc', '--strict', '--module', 'nodenext', 'answers.ts');
  run(app, process.execPath, 'answers.js');
}

function tryOut(name: string, source: string): void {
  const app = join(folder, name);
  mkdirSync(app);
  writeFileSync(join(app, 'package.json'), '{ "type": "module", "private": true }');
  // The oldest TypeScript that users are promised, with the package's own declarations checked too.
  run(app, 'npm', 'install', '--prefer-offline', source, 'typescript@5.9');
  writeFileSync(
    join(app, 'example.ts'),
    `${example}${EXPORTED}${STANDALONE.map((entry) => `import 'fieldwright/${entry}';`).join('\n')}`,
  );
  run(app, 'npx', 'tsc', '--strict', '--declaration', '--module', 'nodenext', 'example.ts');
  const printed = run(app, process.execPath, 'example.js').replace(/\s+/g, ' ').trim();
  if (printed !== promised) throw new Error(`The README's example printed: ${printed}`);
  tryCommand(app);
  console.log(
    `From ${name}: the README's example type-checks and prints what it says, and the command saves an entry.`,
  );
}

try {
  run('.', 'npm', 'pack', '--pack-destination', folder);
  const tarball = join(folder, `${readdirSync(folder)[0]}`);
  run('.', 'npx', 'publint', 'run', tarball, '--strict');
  run(
    '.',
    'npx',
    'attw',
    tarball,
    '--profile',
    'esm-only',
    '--exclude-entrypoints',
    'react/styles.css',
    '--no-definitely-typed',
  );
  console.log('publint and are-the-types-wrong are clean.');
  tryOut('tarball', tarball);
  tryOut('git', `git+${pathToFileURL(resolve('.'))}`);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
