import { decodedSize, getOwn } from '../../../core/src/internal.js';

/** What can be said of a file that a field holds. A saved value may be of any shape. */
export interface HeldFile {
  name?: string | undefined;
  /** In bytes. */
  size?: number | undefined;
}

function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Each escape stands for one byte. */
const escapedSize = (content: string) => new TextEncoder().encode(content.replace(/%[\da-f]{2}/gi, '.')).length;

/** The file in a data URL, with the `name` that react-jsonschema-form adds. Undefined for any other text. */
export function fileInUrl(url: string): { name: string; type: string; size: number } | undefined {
  const [whole, head = ''] = /^data:([^,]*),/i.exec(url) ?? [];
  if (!whole) return undefined;
  const content = url.slice(whole.length);
  return {
    name: unescaped(/;name=([^;]+)/.exec(head)?.[1] ?? ''),
    type: head.replace(/;.*/s, ''),
    size: /;base64$/i.test(head) ? decodedSize(content) : escapedSize(content),
  };
}

export function heldFile(value: unknown): HeldFile {
  if (typeof value === 'string') return fileInUrl(value) ?? {};
  // A form of a Zod schema may be opened with the File that it once gave.
  if (typeof File !== 'undefined' && value instanceof File) return { name: value.name, size: value.size };
  const [name, data] = [getOwn(value, 'name'), getOwn(value, 'data')];
  return {
    name: typeof name === 'string' ? name : undefined,
    size: typeof data === 'string' ? decodedSize(data) : undefined,
  };
}
