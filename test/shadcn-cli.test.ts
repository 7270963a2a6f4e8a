// shadcn's own CLI copies the kit from the built package into an app, which then type-checks and builds.
import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { serveLocally } from '../testing/serve.js';

// Inside the checkout, so that the apps find React, Tailwind and the rest.
const folder = resolve('.cache/shadcn-cli');
const built = join(folder, 'package');
const STAND_INS = 'kits/shadcn/stand-ins';
const COMPONENTS = 'alert badge button checkbox field input input-group progress radio-group select slider textarea';

const MAIN = (components) => `
  import './index.css';
  import * as v from 'fieldwright';
  import { ConfigFlow, flowClient, SchemaForm } from 'fieldwright/react';
  import { createRoot } from 'react-dom/client';
  import { shadcnKit } from '${components}/fieldwright/kit';

  createRoot(document.body).render(
    <>
      <SchemaForm schema={v.schema({ host: v.required(String) })} onSubmit={({ host }) => alert(host)} {...shadcnKit} />
      <ConfigFlow client={flowClient('/api')} handler="mail" {...shadcnKit} />
    </>,
  );
`;

const VITE_CONFIG = `
  import tailwind from '@tailwindcss/vite';
  export default { plugins: [tailwind()], resolve: { tsconfigPaths: true } };
`;

/** As strict as Vite's template, and more. */
const COMPILER_OPTIONS = {
  strict: true,
  noUncheckedIndexedAccess: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  verbatimModuleSyntax: true,
  erasableSyntaxOnly: true,
  target: 'ES2022',
  module: 'ESNext',
  moduleResolution: 'bundler',
  jsx: 'react-jsx',
  skipLibCheck: true,
  noEmit: true,
  types: ['vite/client'],
};

let registry;
let requests;
/** The stand-ins that the registry serves, each from the first of these folders that has it. */
let served;

const standIn = (name, folders) => folders.map((each) => join(STAND_INS, each, name)).find(existsSync);

/** Takes the place of shadcn/ui's registry. */
function answer(request) {
  const { pathname } = new URL(request.url);
  requests.push(pathname);
  const name = basename(pathname, '.json');
  const path = standIn(`${name}.tsx`, served);
  if (!path) return new Response(null, { status: 404 });
  const file = { path: `ui/${name}.tsx`, type: 'registry:ui', content: readFileSync(path, 'utf8') };
  return Response.json({ name, type: 'registry:ui', files: [file] });
}

/** Runs a tool of this checkout in an app, and gives what it printed. */
async function run(app, tool, ...args) {
  const env = { PATH: process.env.PATH, NO_COLOR: '1', REGISTRY_URL: `${registry.url}/r`, npm_config_offline: 'true' };
  const command = [resolve('node_modules', tool), ...args];
  const { stdout } = await promisify(execFile)(process.execPath, command, { cwd: app, env }).catch((error) => {
    throw new Error(`${error.message}${error.stdout}`);
  });
  return stdout;
}

function write(app, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(app, path)), { recursive: true });
    writeFileSync(join(app, path), typeof content === 'string' ? content : JSON.stringify(content));
  }
}

/** An app as `shadcn init` leaves it. `ui` is where its components go, below `src`, for which `root` is the alias. */
function createApp({ style, root = '@', components = 'components', ui = 'components/ui' }) {
  const app = join(folder, style);
  const aliases = { components: `${root}/${components}`, ui: `${root}/${ui}`, utils: `${root}/lib/utils` };
  const read = (name) => readFileSync(join(STAND_INS, name), 'utf8').replaceAll("'@/", `'${root}/`);
  write(app, {
    'package.json': { type: 'module', dependencies: { fieldwright: '*', 'lucide-react': '*', tailwindcss: '^4' } },
    'components.json': { style, tsx: true, tailwind: { config: '', css: 'src/index.css', baseColor: '' }, aliases },
    'tsconfig.json': {
      compilerOptions: { ...COMPILER_OPTIONS, paths: { [`${root}/*`]: ['./src/*'] } },
      include: ['src'],
    },
    'vite.config.js': VITE_CONFIG,
    'index.html': '<script type="module" src="/src/main.tsx"></script>',
    'src/main.tsx': MAIN(aliases.components),
    'src/index.css': `@import "tailwindcss" source(none);\n@source "./**/*.{ts,tsx}";\n${read('theme.css')}`,
    'src/lib/utils.ts': read('utils.ts'),
  });
  for (const name of ['styled.tsx', 'classes.ts', 'button-variants.ts'])
    write(app, { [join('src', ui, '..', name)]: read(name) });
  cpSync(built, join(app, 'node_modules/fieldwright'), { recursive: true });
  return app;
}

const add = (app, item) =>
  run(app, 'shadcn/dist/index.js', 'add', '--yes', `./node_modules/fieldwright/dist/shadcn/${item}.json`);

async function expectToBuild(app, components = 'components') {
  expect(readdirSync(join(app, 'src', components, 'fieldwright'))).toEqual(readdirSync('kits/shadcn/fieldwright'));
  expect(await run(app, 'typescript/bin/tsc')).toBe('');
  await run(app, 'vite/bin/vite.js', 'build');
  const assets = join(app, 'dist/assets');
  const stylesheet = readdirSync(assets).find((name) => name.endsWith('.css'));
  // A class that only the kit has.
  expect(readFileSync(join(assets, stylesheet), 'utf8')).toContain('.wrap-anywhere');
}

beforeAll(async () => {
  rmSync(folder, { recursive: true, force: true });
  cpSync('package.json', join(built, 'package.json'));
  await promisify(execFile)(process.execPath, ['scripts/build.mjs', join(built, 'dist')]);
  registry = await serveLocally(answer);
});
afterAll(() => registry?.close());
beforeEach(() => {
  requests = [];
  served = [];
});

test.for([
  { style: 'radix-nova', folders: ['ui'] },
  { style: 'base-nova', folders: ['base-ui', 'ui'], root: '~', components: 'parts', ui: 'design/atoms' },
])('in a $style app, the kit comes with the components that it uses', { timeout: 180_000 }, async (options) => {
  served = options.folders;
  const app = createApp(options);
  await add(app, 'fieldwright');
  expect(requests.sort()).toEqual(
    COMPONENTS.split(' ')
      .map((name) => `/r/styles/${options.style}/${name}.json`)
      .sort(),
  );
  await expectToBuild(app, options.components);
});

test('an app that has the components adds the offline item without a request', { timeout: 180_000 }, async () => {
  const app = createApp({ style: 'new-york' });
  cpSync(join(STAND_INS, 'ui'), join(app, 'src/components/ui'), { recursive: true });
  const printed = await add(app, 'fieldwright-offline');
  expect(requests).toEqual([]);
  expect(printed).toContain(COMPONENTS.replaceAll(' ', ', '));
  await expectToBuild(app);
});
