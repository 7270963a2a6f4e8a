import { mediaTypeOf } from '../../../core/src/internal.js';

export const FORM_TYPE = 'application/x-www-form-urlencoded';

/** What `@hono/node-server` passes beside a request: Node's own, on which a body parser leaves its result. */
interface NodeBindings {
  incoming?: { readableDidRead?: boolean; body?: unknown; rawBody?: unknown };
}

function encode(body: unknown, type: string): string | Uint8Array<ArrayBuffer> {
  if (body instanceof Uint8Array) return new Uint8Array(body);
  if (typeof body === 'string') return body;
  if (type !== FORM_TYPE) return JSON.stringify(body);
  const fields = Object.entries(Object(body)).flatMap(([name, values]) =>
    [values].flat().flatMap((value) => (typeof value === 'string' ? [[name, value]] : [])),
  );
  return `${new URLSearchParams(fields)}`;
}

/** The request with its body put back, where a parser of Express has used that up. */
export function withParsedBody(request: Request, bindings?: NodeBindings): Request {
  const { readableDidRead, body, rawBody } = bindings?.incoming ?? {};
  const isRestoredByAdapter = rawBody instanceof Uint8Array;
  if (request.method !== 'POST' || !readableDidRead || body === undefined || isRestoredByAdapter) return request;
  const { url, method, headers, signal } = request;
  return new Request(url, { method, headers, signal, body: encode(body, mediaTypeOf(request)) });
}
