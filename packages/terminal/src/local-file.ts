import { readFile, stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { basename } from 'node:path';
import type { OfferedFile } from '../../form/src/internal.js';

/** The file at a path, as a form takes one. A device or a pipe counts as unreadable, since it may never end. */
export async function fileAt(path: string): Promise<OfferedFile> {
  const stats = await stat(path).catch(() => undefined);
  return {
    name: basename(path) || path,
    type: '',
    size: stats?.size ?? 0,
    isFolder: stats?.isDirectory(),
    async read() {
      if (!stats?.isFile()) throw new Error(`${path} is no file.`);
      return new Uint8Array(await readFile(path)).buffer;
    },
  };
}

/** The path that a person means. A terminal quotes or escapes that of a file which is dropped on it. */
export async function typedPath(typed: string): Promise<string> {
  const text = typed.trim();
  const unquoted = /^(['"])(.*)\1$/.exec(text)?.[2];
  const readings = [text, unquoted ?? text.replace(/\\(.)/g, '$1')].map((path) =>
    path.replace(/^~(?=$|[/\\])/, homedir),
  );
  for (const path of readings) if (await stat(path).catch(() => undefined)) return path;
  return unquoted ?? text;
}
