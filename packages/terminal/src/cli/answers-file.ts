import { createReadStream } from 'node:fs';
import type { Dict } from '../../../core/src/internal.js';
import { decodeFile } from '../../../form/src/internal.js';
import type { Expand } from './environment.js';
import { usage } from './failure.js';
import { parseAnswers } from './parse-answers.js';

const MAX_MEBIBYTES = 4;

const REASONS: Record<string, string | undefined> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'It is a folder.',
  EACCES: 'You may not read it.',
  file_empty: 'It is empty. For a flow that needs no answers, write {}.',
  file_encoding: 'Its text is neither UTF-8 nor UTF-16. Save it as UTF-8.',
};

async function bytesOf(path: string, name: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > MAX_MEBIBYTES * 2 ** 20) throw new Error(`It is larger than ${MAX_MEBIBYTES} MiB.`);
    }
  } catch (error) {
    throw usage(`${name}: ${REASONS[Object(error).code] ?? (error as Error).message}`);
  }
  return Buffer.concat(chunks);
}

/** Reads a file of answers, or with `-` the standard input. */
export async function readAnswers(path: string, expand: Expand): Promise<Dict> {
  const name = path === '-' ? 'Standard input' : path;
  if (path === '-' && process.stdin.isTTY) throw usage('--answers - reads standard input, but nothing is piped in.');
  const text = decodeFile(await bytesOf(path, name));
  if (text.error) throw usage(`${name}: ${REASONS[`${text.error.code}`] ?? 'It is not a text file.'}`);
  return parseAnswers(`${text.value}`, name, expand);
}
