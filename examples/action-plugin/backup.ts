import { existsSync } from 'node:fs';
import { copyFile, mkdir, readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import * as v from 'fieldwright';
import { isDir } from 'fieldwright/node';
import type { Action } from './action.js';

const parameters = v.schema({ source: v.required(isDir()), target: v.required(String) });

/** Copies the files of a folder into a new one. A folder inside it makes the action fail, and be reverted. */
export const backup: Action<v.Output<typeof parameters>> = {
  name: 'backup',
  parameters,
  // This is what makes it safe for revert to delete the target.
  precondition: ({ target }) => (existsSync(target) ? { target: 'This exists already' } : undefined),
  async run({ source, target }, report, signal) {
    const names = await readdir(source);
    await mkdir(target, { recursive: true });
    for (const [index, name] of names.entries()) {
      signal.throwIfAborted();
      await copyFile(join(source, name), join(target, name));
      report((index + 1) / names.length);
    }
  },
  revert: ({ target }) => rm(target, { recursive: true, force: true }),
};
