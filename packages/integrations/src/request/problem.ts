import type { Path, ValidationError } from '../../../core/src/index.js';
import { wireErrorsWithin } from '../../../core/src/internal.js';

export type Source = 'params' | 'query' | 'json' | 'form';

export interface RequestError extends ValidationError {
  /** The part of the request. */
  in: Source;
  /** The path as a JSON Pointer in a URI fragment, and so percent-encoded. */
  pointer: string;
}

const TITLES = {
  400: 'Bad Request',
  413: 'Content Too Large',
  415: 'Unsupported Media Type',
  422: 'Unprocessable Content',
};

export type Refusal = Omit<RequestError, 'pointer'>;

/** Half a surrogate pair has no UTF-8, and `encodeURI` leaves a `#` as it is. */
const encoded = (text: string) => encodeURI(text.replace(/\p{Cs}/gu, '\ufffd')).replaceAll('#', '%23');

const pointerTo = (path: Path) =>
  `#${path.map((key) => `/${encoded(`${key}`.replaceAll('~', '~0').replaceAll('/', '~1'))}`).join('')}`;

const withPointer = (error: Refusal): RequestError => ({ ...error, pointer: pointerTo(error.path) });

/** A problem document of RFC 9457. */
export const problem = (status: keyof typeof TITLES, detail: string, errors: RequestError[]): Response =>
  new Response(JSON.stringify({ type: 'about:blank', title: TITLES[status], status, detail, errors }), {
    status,
    headers: { 'content-type': 'application/problem+json' },
  });

/** The answer to a request that fails its schemas, and the errors that it has room for. */
export function unprocessable(refusals: readonly Refusal[]): { errors: RequestError[]; response: Response } {
  const errors = wireErrorsWithin(refusals, withPointer).map(withPointer);
  const count = `The request has ${refusals.length} ${refusals.length > 1 ? 'errors' : 'error'}.`;
  const detail = errors.length < refusals.length ? `${count} This answer has room for ${errors.length}.` : count;
  return { errors, response: problem(422, detail, errors) };
}
