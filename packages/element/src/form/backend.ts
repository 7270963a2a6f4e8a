// The two requests of a form, and what their answers mean.
import { isDict } from '../../../core/src/internal.js';
import type { FormErrors } from '../../../form/src/internal.js';
import type { Descriptor, Field } from '../../../serialize/src/index.js';
import { readDescriptors } from '../../../serialize/src/internal.js';
import { BadAnswer, fetchJson, type HeaderValues, jsonOf, request } from '../requests.js';
import { errorsIn, reasonIn } from './refusals.js';

export type Described = readonly Field[] | Descriptor;

class NoDescriptors extends Error {}

export async function fetchDescriptors(src: string, headers: HeaderValues): Promise<Described> {
  const json = await fetchJson(src, headers);
  try {
    const isDescribed = Array.isArray(json) ? json.every(isDict) : isDict(json) && 'type' in json;
    if (!isDescribed) throw new Error('It must give a list of fields.');
    // The form goes on without a malformed key, and says so. This throws where it could draw nothing.
    readDescriptors(json, () => {});
  } catch (error) {
    throw new NoDescriptors(`${src} gave no descriptors. ${(error as Error).message}`);
  }
  return json as Described;
}

/** The statuses with which a server says that the input is at fault, in words meant for a person. */
const REFUSING = [400, 409, 422];

export async function postInput(
  action: string,
  headers: HeaderValues,
  input: unknown,
): Promise<{ errors: FormErrors } | { answer: unknown }> {
  const response = await request(action, headers, input);
  const answer = await jsonOf(response);
  const errors = errorsIn(answer) ?? (REFUSING.includes(response.status) ? reasonIn(answer) : undefined);
  if (errors) return { errors };
  if (!response.ok) throw new BadAnswer(response);
  if (response.redirected && answer === undefined)
    throw new BadAnswer(response, 'is a page that the request was redirected to. Answer with JSON, or with 204');
  return { answer };
}

/** The catalog's key for a request that failed, where there is more to say than that it did. */
export function failureOf(error: unknown): string | undefined {
  if (error instanceof NoDescriptors) return undefined;
  if (!(error instanceof BadAnswer)) return 'network_failed';
  const { status, redirected, ok } = error.response;
  // This is how Flask-Login and Django ask for a sign-in.
  if (redirected && ok) return 'unauthorized';
  return { 401: 'unauthorized', 403: 'unauthorized', 413: 'too_large', 503: 'unavailable' }[status];
}
