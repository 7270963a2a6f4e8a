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
const STANDALONE = ['node', 'compile', 'json-schema', 'flow', 'flow/http', 'request', 'react/de'];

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
  console.log(`From ${name}: the README's example type-checks and prints what it says.`);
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
