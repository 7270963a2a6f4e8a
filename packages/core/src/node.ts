import { type Stats, statSync } from 'node:fs';
import { type CheckOptions, defineCheck } from './engine/define.js';
import type { PathKind } from './engine/kinds.js';
import type { Check } from './types/rules.js';

const definePath = (kind: PathKind, noun: string, accepts: (stats: Stats) => boolean, options?: CheckOptions) =>
  defineCheck<Check<string>>({
    kind,
    test(value) {
      try {
        return typeof value === 'string' && accepts(statSync(value));
      } catch {
        // Missing, forbidden or not a possible path: to the caller, it is not there.
        return false;
      }
    },
    describe: () => `must be the path of ${noun}`,
    message: options?.message,
  });

/** Accepts the path of a file, following links. */
export const isFile = (options?: CheckOptions): Check<string> =>
  definePath('is_file', 'a file', (stats) => stats.isFile(), options);

/** Accepts the path of a directory, following links. */
export const isDir = (options?: CheckOptions): Check<string> =>
  definePath('is_dir', 'a directory', (stats) => stats.isDirectory(), options);

/** Accepts a path at which something exists. */
export const pathExists = (options?: CheckOptions): Check<string> =>
  definePath('path_exists', 'something that exists', () => true, options);
