import { acceptedType, type FileName } from './file-types.js';
import { isDict } from './shape.js';

/** A file as JSON. */
export interface FileValue {
  name: string;
  /** The media type, or '' where none is known. */
  type: string;
  /** The content in base64. */
  data: string;
}

/** Sizes are in bytes. */
export type FileLimits = {
  accept?: readonly string[] | undefined;
  minSize?: number | undefined;
  maxSize?: number | undefined;
};

export type FileFault = 'malformed' | 'type' | 'large' | 'small';

/** In base64 it takes two thirds of a request to the flow API. */
export const DEFAULT_FILE_SIZE = 512 * 1024;

/** The most that a file system allows for a name, and RFC 6838 for a type. */
export const MAX_FILE_NAME = 255;

const isShortText = (value: unknown) => typeof value === 'string' && value.length <= MAX_FILE_NAME;

/** Whether a value has the three texts of a file and nothing else. Its content is not looked at. */
export const isFileValue = (value: unknown): value is FileValue =>
  isDict(value) &&
  isShortText(value.name) &&
  isShortText(value.type) &&
  typeof value.data === 'string' &&
  Object.keys(value).length === 3;

const unpaddedLength = (data: string) => data.length - (data.endsWith('==') ? 2 : data.endsWith('=') ? 1 : 0);

/** How many bytes a text in base64 stands for. */
export const decodedSize = (data: string): number => Math.floor((unpaddedLength(data) * 3) / 4);

export const isBase64 = (data: string): boolean =>
  data.length % 4 === 0 && !/[^A-Za-z\d+/]/.test(data.slice(0, unpaddedLength(data)));

/** Which limit a file breaks, as far as can be told without its content. */
export function brokenLimit(file: FileName & { size: number }, limits: FileLimits): FileFault | undefined {
  const { accept, minSize = 0, maxSize = file.size } = limits;
  if (acceptedType(file, accept) === undefined) return 'type';
  if (file.size > maxSize) return 'large';
  return file.size < minSize ? 'small' : undefined;
}

/** What is wrong with a value. The size follows from the length, so a huge text is refused without being read. */
export function fileFault(value: unknown, limits: FileLimits): FileFault | undefined {
  if (!isFileValue(value)) return 'malformed';
  const { name, type, data } = value;
  return brokenLimit({ name, type, size: decodedSize(data) }, limits) ?? (isBase64(data) ? undefined : 'malformed');
}
