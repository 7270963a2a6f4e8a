import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { elementFiles } from './bundle.mjs';

/**
 * Puts the scripts in the place of the compiler's modules, which import what the package does not depend on.
 * @type {(folder: string) => Promise<void>}
 */
export async function writeElement(folder) {
  for (const name of readdirSync(join(folder, 'src'), { recursive: true, encoding: 'utf8' })) {
    if (name.endsWith('.js')) rmSync(join(folder, 'src', name));
  }
  for (const [name, code] of await elementFiles()) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), code);
    // So that TypeScript can resolve the import of a catalog.
    if (name.startsWith('lang/')) writeFileSync(join(folder, name.replace(/js$/, 'd.ts')), 'export {};\n');
  }
}
