import type { ValidationError } from '../../../core/src/index.js';
import { toWireError } from '../../../core/src/internal.js';

export type Source = 'params' | 'query' | 'json' | 'form';

export interface RequestError extends ValidationError {
  /** The part of the request. */
  in: Source;
  /** The path as a JSON Pointer. */
  pointer: string;
}

const TITLES = {
  400: 'Bad Request',
  413: 'Content Too Large',
  415: 'Unsupported Media Type',
  422: 'Unprocessable Content',
};

export const requestError = (source: Source, error: ValidationError): RequestError => ({
  ...toWireError(error),
  in: source,
  pointer: `#${error.path.map((key) => `/${`${key}`.replaceAll('~', '~0').replaceAll('/', '~1')}`).join('')}`,
});

/** A problem document of RFC 9457. */
export const problem = (status: keyof typeof TITLES, detail: string, errors: RequestError[]): Response =>
  new Response(JSON.stringify({ type: 'about:blank', title: TITLES[status], status, detail, errors }), {
    status,
    headers: { 'content-type': 'application/problem+json' },
  });
