import type { Context } from '../engine/context.js';
import { type CheckOptions, defineLeaf } from '../engine/define.js';
import { fail } from '../engine/report.js';
import type { Check } from '../types/rules.js';
import { acceptList, isAcceptEntry } from '../values/file-types.js';
import { DEFAULT_FILE_SIZE, type FileFault, type FileLimits, type FileValue, fileFault } from '../values/files.js';

interface FileOptions extends CheckOptions {
  /** Extensions and media types, as in HTML: `'.pem,image/*'`, or a list of them. */
  accept?: string | readonly string[] | undefined;
  /** In bytes, once decoded. The default is 512 KiB. */
  maxSize?: number | undefined;
}

export function describeFileFault(fault: FileFault, { accept = [], minSize, maxSize }: FileLimits): string {
  switch (fault) {
    case 'malformed':
      return 'must be a file: { name, type, data }, with data in base64';
    case 'type':
      return `must be a file of the type ${accept.join(', ')}`;
    case 'large':
      return `must be a file of at most ${maxSize} bytes`;
    case 'small':
      return `must be a file of at least ${minSize} bytes`;
  }
}

/** The rule with just these limits, for a descriptor or another library's schema. `fault` is that of its arguments. */
export function fileWithin(limits: FileLimits, message?: string, fault?: string): Check<FileValue> {
  const params: FileLimits = Object.fromEntries(Object.entries(limits).filter(([, limit]) => limit !== undefined));
  function run(value: unknown, context: Context) {
    const found = fileFault(value, params);
    return found
      ? fail(context, 'file', { ...params, fault: found }, describeFileFault(found, params), message)
      : value;
  }
  return defineLeaf({ kind: 'file', params, fault, run, test: (value) => !fileFault(value, params), message });
}

function faultOfOptions(accept: string[], maxSize: number): string | undefined {
  const stray = accept.find((entry) => !isAcceptEntry(entry));
  if (stray) return `file() accepts extensions such as ".pem" and types such as "image/*", not "${stray}"`;
  return Number.isSafeInteger(maxSize) && maxSize > 0 ? undefined : 'file() takes a maxSize of whole bytes, above 0';
}

/** Accepts a small file as JSON: `{ name, type, data }`, with `data` in base64. */
export function file({ accept, maxSize = DEFAULT_FILE_SIZE, message }: FileOptions = {}): Check<FileValue> {
  const entries = acceptList(accept);
  const limits = { accept: entries.length ? entries : undefined, maxSize };
  return fileWithin(limits, message, faultOfOptions(entries, maxSize));
}
