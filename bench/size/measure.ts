import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, type Rolldown } from 'vite';

export interface Bundle {
  /** Gzipped bytes of the entry and of all that it imports statically. */
  first: number;
  /** Gzipped bytes of what it may import later. */
  later: number;
  /** The code that is loaded at first. */
  code: string;
}

const BUILT = '.cache/size';
let isBuilt = false;

/** Maps each entry point to a fresh build, since a bundle of the source has its modules in another order. */
function builtAliases() {
  if (!isBuilt) execFileSync(process.execPath, ['scripts/build.mjs', BUILT]);
  isBuilt = true;
  const { exports }: { exports: Record<string, { default?: string }> } = JSON.parse(
    readFileSync('package.json', 'utf8'),
  );
  return Object.entries(exports).flatMap(([name, { default: file }]) =>
    file
      ? [{ find: new RegExp(`^fieldwright${name.slice(1)}$`), replacement: resolve(file.replace('./dist', BUILT)) }]
      : [],
  );
}

/** Builds a module as a Vite app would for production, without React and the imports in `without`. */
export async function measure(source: string, without: RegExp[] = []): Promise<Bundle> {
  const entry = `${process.cwd()}/size-entry.js`;
  const { output } = (await build({
    configFile: false,
    logLevel: 'error',
    resolve: { alias: builtAliases() },
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [
      { name: 'entry', resolveId: (id) => (id === entry ? id : null), load: (id) => (id === entry ? source : null) },
    ],
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: {
        input: entry,
        external: [/^react(-dom)?(\/|$)/, ...without],
        preserveEntrySignatures: 'allow-extension',
      },
    },
  })) as Rolldown.RolldownOutput;
  const chunks = output.filter((file) => file.type === 'chunk');
  const first = new Set(chunks.filter((chunk) => chunk.isEntry));
  for (const { imports } of first) for (const chunk of chunks) if (imports.includes(chunk.fileName)) first.add(chunk);
  const size = (files: { code: string }[]) =>
    files.reduce((sum, { code }) => sum + gzipSync(code, { level: 9 }).length, 0);
  return {
    first: size([...first]),
    later: size(chunks.filter((chunk) => !first.has(chunk))),
    code: [...first].map((chunk) => chunk.code).join('\n'),
  };
}

export const THREE_FIELDS = `import * as v from 'fieldwright';
  export const person = v.schema({
    name: v.required(v.all(String, v.length({ min: 5 }))),
    age: v.required(v.all(v.int(), v.range({ min: 18 }))),
    hobby: v.optional(String, { default: 'not specified' }),
  });`;

export const FORM = `export { SchemaForm } from 'fieldwright/react';`;
