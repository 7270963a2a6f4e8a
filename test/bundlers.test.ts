// `fieldwright/zod` as a user builds it: from the built package, in a folder where only their own packages resolve.
import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import webpack from 'webpack';

// Outside the checkout, whose node_modules has every optional peer.
const folder = mkdtempSync(join(tmpdir(), 'fieldwright-bundlers-'));
const built = join(folder, 'fieldwright');
const node = async (...args) => (await promisify(execFile)(process.execPath, args)).stdout;

const PROGRAM = `
  import { serialize } from 'fieldwright/serialize';
  import { fromZod } from 'fieldwright/zod';
  import { z } from 'zod';

  const schema = fromZod(z.object({ at: z.date(), name: z.string().refine(async (name) => name !== 'root', 'Taken') }));
  schema['~standard'].validate({ at: '2026-03-01T08:30:00Z', name: 'root' }).then(({ issues }) => {
    console.log(serialize(schema).map(({ type }) => type).join(), issues.map(({ message }) => message).join());
  });
`;
const PRINTED = 'datetime,string Taken\n';

/** Each builds `entry` into the one file `name` of `outDir`, and gives its warnings. */
const BUNDLERS = {
  async esbuild({ app, entry, outDir, name, isModule }) {
    const { warnings } = await esbuild.build({
      absWorkingDir: app,
      entryPoints: [entry],
      outfile: join(outDir, name),
      bundle: true,
      format: isModule ? 'esm' : 'iife',
      logLevel: 'silent',
    });
    return warnings;
  },
  async Vite({ app, entry, outDir, name, isModule }) {
    const warnings = [];
    await vite.build({
      root: app,
      configFile: false,
      logLevel: 'silent',
      build: {
        outDir,
        lib: { entry, name: 'app', formats: [isModule ? 'es' : 'iife'], fileName: () => name },
        rolldownOptions: { onwarn: ({ message }) => warnings.push(message) },
      },
    });
    return warnings;
  },
  async webpack({ app, entry, outDir, name, isModule }) {
    const stats = await promisify(webpack)({
      mode: 'production',
      context: app,
      entry,
      output: { path: outDir, filename: name, module: isModule, iife: !isModule },
      experiments: { outputModule: isModule },
      optimization: { minimize: false },
      performance: false,
    });
    const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
    return [...errors, ...warnings];
  },
};

beforeAll(async () => {
  await node('scripts/build.mjs', join(built, 'dist'));
  cpSync('package.json', join(built, 'package.json'));
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

describe.each([
  ['Zod 4 alone', { zod: 'zod' }],
  ['Zod 3 alone', { zod: 'zod3' }],
  ['Zod 3 and zod-to-json-schema', { zod: 'zod3', 'zod-to-json-schema': 'zod-to-json-schema' }],
])('with %s', (title, peers) => {
  const app = join(folder, title.replaceAll(' ', '-'));
  const entry = join(app, 'main.mjs');

  beforeAll(() => {
    const install = (name, from) =>
      cpSync(from, join(app, 'node_modules', name), { recursive: true, dereference: true });
    mkdirSync(app);
    install('fieldwright', built);
    const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
    for (const name of Object.keys(dependencies)) install(name, join('node_modules', name));
    for (const [name, source] of Object.entries(peers)) install(name, join('node_modules', source));
    writeFileSync(join(app, 'package.json'), '{ "private": true }');
    writeFileSync(entry, PROGRAM);
  });

  test('Node runs it as it is', async () => {
    expect(await node(entry)).toBe(PRINTED);
  });

  describe.each(Object.keys(BUNDLERS))('%s', (bundler) => {
    test.each([
      ['module', 'bundle.mjs', true],
      ['script', 'bundle.cjs', false],
    ])('builds a %s that runs', async (kind, name, isModule) => {
      // Not under the app, so that the bundle can lean on none of its packages.
      const outDir = `${app}-${bundler}-${kind}`;
      expect(await BUNDLERS[bundler]({ app, entry, outDir, name, isModule })).toEqual([]);
      expect(await node(join(outDir, name))).toBe(PRINTED);
    });
  });
});
