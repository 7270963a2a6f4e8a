// In the source, one package imports another through a door: its index.ts or internal.ts. When esbuild splits code,
// all that lies behind a door comes with the first chunk, and Node loads all of it. So the built modules import each
// name from the module that defines it.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';

/** The compiler writes each of these statements on one line. */
const THROUGH_DOOR = /^(import|export) \{(.*)\} from '((?:\.\.\/)+[\w-]+\/src\/(?:index|internal)\.js)';$/gm;
const RE_EXPORT = /^export \{(.*)\} from '(\..*)';$/gm;

/** @type {(list?: string) => string[]} */
const namesIn = (list = '') => list.split(',').flatMap((name) => name.trim() || []);

/** @type {(door: string, name: string) => string} */
function homeOf(door, name) {
  const statements = [...readFileSync(door, 'utf8').matchAll(RE_EXPORT)];
  const path = statements.find(([, list]) => namesIn(list).includes(name))?.[2];
  return path ? join(dirname(door), path) : door;
}

/** @type {(file: string) => string} */
const bypassed = (file) =>
  readFileSync(file, 'utf8').replace(THROUGH_DOOR, (_, keyword, list, door) =>
    namesIn(list)
      .map((name) => {
        const home = homeOf(join(dirname(file), door), name.replace(/ as .*/, ''));
        return `${keyword} { ${name} } from '${relative(dirname(file), home).replaceAll(sep, '/')}';`;
      })
      .join('\n'),
  );

/** @type {(folder: string) => void} */
export function bypassDoors(folder) {
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    if (name.endsWith('.js')) writeFileSync(join(folder, name), bypassed(join(folder, name)));
  }
}
