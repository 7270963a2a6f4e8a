import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = new URL('../', import.meta.url);
const { paths }: { paths: Record<string, [string]> } = JSON.parse(
  readFileSync(new URL('tsconfig.json', root), 'utf8'),
).compilerOptions;

/** For Vite: maps each entry point, and each import of the shadcn/ui kit, to its source, as tsconfig.json does. */
export const sourceAliases = Object.entries(paths).map(([name, [path]]) => ({
  find: new RegExp(`^${name.replace('*', '(.+)')}$`),
  replacement: fileURLToPath(new URL(path.replace('*', '$$1'), root)),
}));
