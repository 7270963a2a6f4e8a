import { isPlainObject, MAX_DEPTH } from '../../../core/src/internal.js';
import type { Strings } from '../../../form/src/internal.js';
import { usage } from './failure.js';
import { readText } from './text-file.js';

const isStrings = (value: unknown, depth = 0): value is Strings =>
  depth < MAX_DEPTH &&
  isPlainObject(value) &&
  Object.values(value).every((each) => typeof each === 'string' || isStrings(each, depth + 1));

/** Reads a flow's texts from a JSON file, in the layout of `strings`. */
export async function readStrings(path: string): Promise<Strings> {
  const text = await readText(path);
  let strings: unknown;
  try {
    strings = JSON.parse(text);
  } catch (error) {
    // The parser's own message quotes the text, and a file that was named by mistake may hold a secret.
    const [place = ''] = / at position \d+.*/.exec((error as Error).message) ?? [];
    throw usage(`${path}: It is not valid JSON${place}.`);
  }
  if (isStrings(strings)) return strings;
  throw usage(`${path}: It must hold only texts by key, as in { "step": { "account": { "title": "Your account" } } }.`);
}
