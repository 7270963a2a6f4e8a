import type { Definition, Output, Schema, ValidationError } from '../../../core/src/index.js';
import {
  BodyError,
  containersOf,
  createSchema,
  decodeText,
  isJsonType,
  MAX_BODY_BYTES,
  mediaTypeOf,
  parseJson,
  readBytes,
  toNode,
} from '../../../core/src/internal.js';
import { fromPairs } from './from-text.js';
import { fromCamelCase, keyFinder, wirePath } from './key-case.js';
import { problem, type Refusal, type RequestError, type Source, unprocessable } from './problem.js';

/** A schema for each part of the request that is to be read. A body is either `json` or `form`. */
export type RequestSchemas = { params?: Definition; query?: Definition } & (
  | { json?: Definition; form?: never }
  | { form?: Definition; json?: never }
);

export interface RequestOptions {
  /** The path parameters, as your router found them. */
  params?: Readonly<Record<string, string | readonly string[] | undefined>>;
  /** The largest body in bytes. The default is 1 MiB. */
  limit?: number;
  /** Reads camelCase keys on the wire as the schema's snake_case keys. */
  camelCase?: boolean;
}

export type RequestResult<S> =
  | { success: true; data: { -readonly [K in keyof S]: Output<S[K]> } }
  | { success: false; response: Response; errors: RequestError[] };

type Verdict = { value: unknown; issues?: undefined } | { issues: ValidationError[] };

/** Waits for any asynchronous schema of another library. Our own issues are whole errors, which the cast says. */
const verdictOn = async (schema: Schema, input: unknown) => (await schema['~standard'].validate(input)) as Verdict;

async function readJson(request: Request, limit: number): Promise<unknown> {
  if (!isJsonType(mediaTypeOf(request))) throw new BodyError(415, 'The body must be application/json.');
  return parseJson(await readBytes(request, limit));
}

/** URLSearchParams would put a replacement character in the place of an escape that is not UTF-8. */
function readUrlEncoded(text: string, what: string): Iterable<[string, unknown]> {
  try {
    decodeURIComponent(text.replace(/%(?![\da-f]{2})/gi, ''));
  } catch {
    throw new BodyError(400, `The ${what} has an escape that is not UTF-8.`);
  }
  return new URLSearchParams(text);
}

async function readForm(request: Request, limit: number): Promise<Iterable<[string, unknown]>> {
  const type = mediaTypeOf(request);
  if (type === 'application/x-www-form-urlencoded')
    return readUrlEncoded(decodeText(await readBytes(request, limit)).replace(/\r?\n$/, ''), 'form');
  if (type !== 'multipart/form-data')
    throw new BodyError(415, 'The body must be application/x-www-form-urlencoded or multipart/form-data.');
  const bytes = await readBytes(request, limit);
  const body = new Response(bytes, { headers: { 'content-type': `${request.headers.get('content-type')}` } });
  const form = await body.formData().catch(() => {
    throw new BodyError(400, 'The body is not valid multipart/form-data.');
  });
  // The parser puts U+FFFD in the place of bytes that are not UTF-8. One that was sent as such is in the bytes too.
  const isMended = [...form.values()].some((value) => typeof value === 'string' && value.includes('\ufffd'));
  if (isMended && !bytes.some((byte, at) => byte === 0xef && bytes[at + 1] === 0xbf && bytes[at + 2] === 0xbd)) {
    throw new BodyError(400, 'A field of the form is not valid UTF-8.');
  }
  return form;
}

/**
 * Validates the parts of a request, and gives their typed values or a response (RFC 9457) that lists the errors.
 * Text in a path, query or form is read as the number, boolean, choice or list that its schema wants.
 */
export async function validateRequest<const S extends RequestSchemas>(
  request: Request,
  schemas: S,
  { params = {}, limit = MAX_BODY_BYTES, camelCase }: RequestOptions = {},
): Promise<RequestResult<S>> {
  if (schemas.json !== undefined && schemas.form !== undefined)
    throw new TypeError('A body is either `json` or `form`.');
  const pairsOf = {
    params: () =>
      Object.entries(params).flatMap(([name, value = []]) =>
        [value].flat().map((item): [string, unknown] => [name, item]),
      ),
    query: () => readUrlEncoded(new URL(request.url).search, 'query'),
    form: () => readForm(request, limit),
  };
  const data: Partial<Record<Source, unknown>> = {};
  const errors: Refusal[] = [];
  try {
    for (const source of ['params', 'query', 'json', 'form'] as const) {
      if (schemas[source] === undefined) continue;
      const schema = createSchema(schemas[source], {});
      const node = toNode(schema);
      const keyOf = camelCase ? keyFinder(containersOf([node], undefined)[0]) : String;
      const sent = source === 'json' ? await readJson(request, limit) : fromPairs(node, await pairsOf[source](), keyOf);
      const result = await verdictOn(schema, camelCase ? fromCamelCase(node, sent) : sent);
      if (!result.issues) data[source] = result.value;
      for (const error of result.issues ?? [])
        errors.push({ ...error, path: camelCase ? wirePath(error.path, sent) : error.path, in: source });
    }
  } catch (error) {
    if (!(error instanceof BodyError)) throw error;
    return { success: false, errors: [], response: problem(error.status, error.message, []) };
  }
  return errors.length ? { success: false, ...unprocessable(errors) } : { success: true, data: data as never };
}
