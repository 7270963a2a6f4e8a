// Bundles packages/element from its source: one script with everything in it, and one for each catalog.
import { readdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build as buildWithEsbuild } from 'esbuild';
import { build } from 'vite';
import { lexerOnly } from './lexer-only.mjs';
import { shadowStyles } from './styles.mjs';

/** @type {(path: string) => string} */
const sourceId = (path) => resolve('packages', path).replaceAll('\\', '/');

/** What only a form with a `schema` or with functions of its own can reach, and what takes its place. */
const STAND_INS = new Map([
  [sourceId('serialize/src/describe/root.ts'), sourceId('element/src/stand-ins/describer.ts')],
  [sourceId('form/src/live/answer-locally.ts'), sourceId('element/src/stand-ins/local-answers.ts')],
]);

/** @type {import('vite').Plugin} */
const standIns = {
  name: 'stand-ins',
  enforce: 'pre',
  load: (id) => (STAND_INS.has(id) ? `export * from ${JSON.stringify(STAND_INS.get(id))};` : null),
};

/**
 * In one file nothing loads later. Left as `import()`, each module behind one would be wrapped to run on demand.
 * @type {import('vite').Plugin}
 */
const staticImports = {
  name: 'static-imports',
  transform(code, id) {
    if (!id.startsWith(sourceId('.'))) return null;
    /** @type {string[]} */
    const imports = [];
    const rewritten = code.replace(/\bimport\((["']\.[^"']+["'])\)/g, (_, path) => {
      const name = `loaded${imports.length}`;
      imports.push(`import * as ${name} from ${path};`);
      return `Promise.resolve(${name})`;
    });
    return [rewritten, ...imports].join('\n');
  },
};

/**
 * The licences of this package and of each that the modules are from.
 * @type {(modules: string[]) => string}
 */
function notices(modules) {
  const folders = modules.flatMap((id) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(id) ?? []);
  const texts = ['.', ...new Set(folders)].map((folder) => {
    const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    if (!licence) throw new Error(`${name} is bundled, but has no licence file.`);
    return `${name} ${version}\n\n${readFileSync(`${folder}/${licence}`, 'utf8').trim()}`;
  });
  return `/*!\n${texts.join('\n\n\n').replaceAll('*/', '* /')}\n*/\n`;
}

/**
 * A script that runs as a classic one and as a module alike. It is ASCII, so its server need name no encoding.
 * @type {() => Promise<{ code: string, modules: string[] }>}
 */
export async function bundleElement() {
  const built = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [standIns, staticImports, lexerOnly],
    resolve: { alias: { react: 'preact/compat', 'react-dom': 'preact/compat' } },
    define: { FIELDWRIGHT_STYLES: JSON.stringify(shadowStyles()) },
    oxc: { jsx: { development: false } },
    build: {
      write: false,
      target: 'es2022',
      modulePreload: false,
      rolldownOptions: { input: sourceId('element/src/index.ts'), output: { format: 'iife', strict: true } },
    },
  });
  const [chunk] = /** @type {import('vite').Rolldown.RolldownOutput} */ (built).output;
  const modules = Object.entries(chunk.modules).flatMap(([id, { renderedLength }]) => (renderedLength ? [id] : []));
  return { code: asAscii(notices(modules) + chunk.code), modules };
}

/** @type {(code: string) => string} */
const asAscii = (code) =>
  code.replace(/[\u0080-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

/**
 * The catalogs are the entry points below `fieldwright/react` that are named by a language tag.
 * @type {() => { tag: string, source: string }[]}
 */
export function listCatalogs() {
  /** @type {Record<string, [string]>} */
  const paths = JSON.parse(readFileSync('tsconfig.json', 'utf8')).compilerOptions.paths;
  return Object.entries(paths).flatMap(([name, [source]]) => {
    const tag = /^fieldwright\/react\/([a-z]{2}(?:-\w+)*)$/.exec(name)?.[1];
    return tag ? [{ tag, source }] : [];
  });
}

/** @type {(catalog: { tag: string, source: string }) => Promise<string>} */
async function bundleCatalog({ tag, source }) {
  const contents = `
    import * as exported from ${JSON.stringify(source)};
    import { addCatalog } from './packages/element/src/catalogs.ts';
    addCatalog(${JSON.stringify(tag)}, Object.values(exported)[0]);`;
  const stdin = { contents, resolveDir: resolve('.') };
  const { outputFiles } = await buildWithEsbuild({ stdin, bundle: true, minify: true, format: 'iife', write: false });
  return outputFiles.map(({ text }) => text).join('');
}

/**
 * The files of `dist/element`, by name.
 * @type {() => Promise<Map<string, string>>}
 */
export async function elementFiles() {
  const files = new Map([['fieldwright.js', (await bundleElement()).code]]);
  for (const catalog of listCatalogs()) files.set(`lang/${catalog.tag}.js`, await bundleCatalog(catalog));
  return files;
}
