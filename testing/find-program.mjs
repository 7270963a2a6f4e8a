import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** @type {(...names: string[]) => string[]} */
export const placesOnPath = (...names) =>
  names.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)));

/**
 * The program that an environment variable names, else the first of the places that exists.
 * @type {(variable: string, places: string[]) => string | undefined}
 */
export function findProgram(variable, places) {
  const chosen = process.env[variable];
  if (!chosen) return places.find((path) => existsSync(path));
  if (!existsSync(chosen)) throw new Error(`${variable} names ${chosen}, which does not exist.`);
  return chosen;
}
