import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';

/** Gives what a program printed, also in the error if it fails. */
export const run = (cwd: string, command: string, ...args: string[]): Promise<string> =>
  promisify(execFile)(command, args, { cwd }).then(
    ({ stdout }) => stdout,
    ({ message, stdout }) => Promise.reject(new Error(`${message}${stdout}`)),
  );

/** Packs a build of its own, since other tests may be reading dist/, and unpacks that into the app. */
export async function installPackage(app: string): Promise<void> {
  const packed = join(app, 'node_modules/.packed');
  const installed = join(app, 'node_modules/fieldwright');
  for (const folder of [packed, installed]) mkdirSync(folder, { recursive: true });
  const { scripts: _, ...manifest } = JSON.parse(readFileSync('package.json', 'utf8'));
  writeFileSync(join(packed, 'package.json'), JSON.stringify(manifest));
  await run('.', process.execPath, 'scripts/build.mjs', join(packed, 'dist'));
  const tarball = (await run(packed, 'npm', 'pack', '--silent')).trim();
  await run(installed, 'tar', '-xzf', join(packed, tarball), '--strip-components=1');
  rmSync(packed, { recursive: true });
}
