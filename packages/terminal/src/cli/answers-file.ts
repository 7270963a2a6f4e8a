import type { Dict } from '../../../core/src/internal.js';
import type { Expand } from './environment.js';
import { usage } from './failure.js';
import { parseAnswers } from './parse-answers.js';
import { readText } from './text-file.js';

const STANDARD_INPUT = 'Standard input';

/** Reads a file of answers, or with `-` the standard input. */
export async function readAnswers(path: string, expand: Expand): Promise<Dict> {
  if (path !== '-') return parseAnswers(await readText(path), path, expand);
  if (process.stdin.isTTY) throw usage('--answers - reads standard input, but nothing is piped in.');
  return parseAnswers(await readText(STANDARD_INPUT, process.stdin), STANDARD_INPUT, expand);
}
