import { createReadStream } from 'node:fs';
import { decodeFile } from '../../../form/src/internal.js';
import { usage } from './failure.js';

const MAX_MEBIBYTES = 4;

const REASONS: Record<string, string | undefined> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'It is a folder.',
  EACCES: 'You may not read it.',
  file_empty: 'It is empty. If there is nothing to give, write {}.',
  file_encoding: 'Its text is neither UTF-8 nor UTF-16. Save it as UTF-8.',
};

async function bytesOf(source: AsyncIterable<Buffer>, name: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of source) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > MAX_MEBIBYTES * 2 ** 20) throw new Error(`It is larger than ${MAX_MEBIBYTES} MiB.`);
    }
  } catch (error) {
    throw usage(`${name}: ${REASONS[Object(error).code] ?? (error as Error).message}`);
  }
  return Buffer.concat(chunks);
}

/** The text of the file of this name, or of another source, however it was saved. */
export async function readText(name: string, source: AsyncIterable<Buffer> = createReadStream(name)): Promise<string> {
  const text = decodeFile(await bytesOf(source, name));
  if (text.error) throw usage(`${name}: ${REASONS[`${text.error.code}`] ?? 'It is not a text file.'}`);
  return `${text.value}`;
}
