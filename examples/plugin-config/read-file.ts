import { readFileSync } from 'node:fs';
import { parse, YAMLError } from 'yaml';

/** Windows tools save UTF-16, with a byte-order mark or without. A config file starts with ASCII, so a zero byte tells. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff || second === 0) return 'utf-16le';
  return first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8';
}

/** Reads YAML or JSON, which is YAML too. An encoding that the file does not mark is refused, not guessed. */
export function readConfigFile(path: string): unknown {
  const bytes = readFileSync(path);
  try {
    const text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
    if (text.includes('\0')) throw new TypeError();
    return parse(text.replace(/\r\n?/g, '\n'));
  } catch (error) {
    // The rest of the parser's message quotes the line, which may hold a secret.
    if (error instanceof YAMLError) throw new Error(error.message.replace(/:\n[\s\S]*/, ''));
    throw error instanceof TypeError ? new Error('It is neither UTF-8 nor UTF-16. Save it as UTF-8.') : error;
  }
}
