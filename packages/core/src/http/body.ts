// Reading a request's body, for the flow API and for request validation. No entry point exports it.

export const MAX_BODY_BYTES = 1024 * 1024;

/** A body that cannot be read, with the HTTP status that says why. */
export class BodyError extends Error {
  constructor(
    readonly status: 400 | 413 | 415,
    message: string,
  ) {
    super(message);
  }
}

export const mediaTypeOf = (request: Request): string =>
  (request.headers.get('content-type') ?? '').replace(/;.*/, '').trim().toLowerCase();

export const isJsonType = (type: string): boolean => /^application\/([\w.-]+\+)?json$/.test(type);

/** Reads a body, and stops as soon as it is past the limit, whatever length it declared. */
export async function readBytes(request: Request, limit: number): Promise<Uint8Array<ArrayBuffer>> {
  const tooLarge = () => new BodyError(413, `The body is larger than ${limit} bytes.`);
  if (Number(request.headers.get('content-length')) > limit) throw tooLarge();
  const reader = request.body?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  const next = () =>
    reader?.read().catch(() => {
      throw new BodyError(400, 'The body ended early.');
    });
  for (let chunk = await next(); chunk && !chunk.done; chunk = await next()) {
    size += chunk.value.length;
    if (size > limit) {
      // Cancelling would close the connection on some servers before the answer is sent.
      reader?.releaseLock();
      throw tooLarge();
    }
    chunks.push(chunk.value);
  }
  const bytes = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

function encodingOf([first, second]: Uint8Array): string {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8';
}

/** Decodes UTF-8, or UTF-16 where a byte-order mark says so. Bytes of any other encoding are refused, not replaced. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new BodyError(400, `The body is not valid ${encoding.toUpperCase()}.`);
  }
}

export function parseJson(bytes: Uint8Array): unknown {
  const text = decodeText(bytes);
  try {
    return JSON.parse(text);
  } catch (error) {
    // The parser's own message quotes the body, which may hold a secret.
    const [position] = / at position \d+/.exec(`${error}`) ?? [''];
    throw new BodyError(400, `The body is not valid JSON${position}.`);
  }
}
