// A form sends a file as the JSON of `v.file`, and Zod gets a real File.
import { acceptedType, acceptList, type FileLimits, fileFault, isFileValue } from '../../../../core/src/internal.js';
import { fileKeywords } from '../../json-schema/file.js';
import type { Json } from '../reading.js';
import { classOf, defOf, type Zod4 } from './nodes.js';

export const isFile = (node: Zod4): boolean => defOf(node).type === 'file' || classOf(node)?.name === 'File';

const checksOf = (node: Zod4) => defOf(node).checks?.map(({ _zod }) => _zod.def) ?? [];

/** The types that every `.mime()` allows, as they were written. */
function mimeOf(node: Zod4): string[] | undefined {
  const lists = checksOf(node).flatMap(({ mime }) => (mime ? [mime] : []));
  return lists[0]?.filter((type) => lists.every((list) => list.includes(type)));
}

function limitsOf(node: Zod4): FileLimits {
  const tightest = (key: 'minimum' | 'maximum', pick: (...sizes: number[]) => number) => {
    const sizes = checksOf(node).flatMap((check) => check[key] ?? check.size ?? []);
    return sizes.length ? pick(...sizes) : undefined;
  };
  return { accept: mimeOf(node), minSize: tightest('minimum', Math.max), maxSize: tightest('maximum', Math.min) };
}

/** What Zod writes for a file, which it takes to be a binary string. */
const BINARY_KEYWORDS = ['format', 'contentEncoding', 'contentMediaType', 'minLength', 'maxLength', 'anyOf', 'not'];

export function describeFile(node: Zod4, json: Json): void {
  for (const name of BINARY_KEYWORDS) delete json[name];
  Object.assign(json, fileKeywords(limitsOf(node)));
}

function bytesOf(data: string): Uint8Array<ArrayBuffer> {
  const binary = atob(data);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

/** Makes the File for what a form sends. Any other value is left for Zod to judge. */
export function fileReviver(node: Zod4): (value: unknown) => unknown {
  const accept = acceptList(mimeOf(node));
  return (value) => {
    if (!isFileValue(value) || fileFault(value, {})) return value;
    // Zod compares types letter by letter, and would refuse Windows' name for one that it allows.
    return new File([bytesOf(value.data)], value.name, { type: acceptedType(value, accept) ?? value.type });
  };
}
