import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export type Files = Record<string, string>;

/** The lines of a diff that are there before it is applied, or after. */
const side = (hunk: string, dropped: '+' | '-') =>
  hunk
    .split('\n')
    .filter((line) => !line.startsWith(dropped))
    .map((line) => line.slice(1))
    .join('\n');

/** Applies a diff whose hunks are parted by `@@`. A reader must be able to tell where each one goes. */
function patched(name: string, text: string, diff: string): string {
  return diff.split(/^@@.*\n/m).reduce((before, hunk) => {
    const parts = `\n${before}`.split(`\n${side(hunk, '+')}`);
    if (parts.length !== 2) throw new Error(`This fits ${parts.length - 1} places in ${name}:\n${hunk}`);
    return parts.join(`\n${side(hunk, '-')}`).slice(1);
  }, text);
}

/** The reader's files at the end of each section of the guide that changes them. A block names its file as `title`. */
export function followGuide(): Files[] {
  const files: Files = {};
  return readFileSync('docs/guide.md', 'utf8')
    .split(/^## /m)
    .flatMap((section) => {
      const blocks = [...section.matchAll(/^```(\w+) title="(.+)"\n([\s\S]*?)^```$/gm)];
      for (const [, language, name = '', code = ''] of blocks)
        files[name] = language === 'diff' ? patched(name, files[name] ?? '', code) : code;
      return blocks.length > 0 ? [{ ...files }] : [];
    });
}

export function writeFiles(folder: string, files: Files): void {
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
}
