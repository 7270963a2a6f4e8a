import { MAX_DEPTH } from '../engine/limits.js';
import type { ValidationError } from '../errors/invalid.js';

/** An error fit for a response: its params are JSON, and do not repeat a whole list of options for each bad value. */
const toWireError = ({ params: { values, labels, ...params } = {}, ...error }: ValidationError): ValidationError => ({
  ...error,
  params: JSON.parse(JSON.stringify(params, (_, value) => (typeof value === 'bigint' ? `${value}` : value))),
});

/** The errors of one answer, in bytes of JSON. It leaves room for the rest of the answer within 1 MiB. */
const MAX_ERROR_BYTES = 1_000_000;
const MAX_SHORT_KEY = 100;
const MAX_SHORT_MESSAGE = 1000;

const cut = (text: string, length: number) => (text.length > length ? `${text.slice(0, length)}…` : text);

/** What can be said of an error that is too large for an answer by itself. */
const shortened = ({ path, message, params: { custom, secret } = {}, ...error }: ValidationError): ValidationError => ({
  ...error,
  path: path.slice(0, MAX_DEPTH).map((step) => (typeof step === 'string' ? cut(step, MAX_SHORT_KEY) : step)),
  params: { custom, secret },
  message: cut(message, MAX_SHORT_MESSAGE),
});

/**
 * As many of the first errors as an answer has room for, and at least one. Each error repeats the keys above it, so
 * all of them may be far larger than the input. `written` gives all that the answer says of an error.
 */
export function wireErrorsWithin<Given extends ValidationError>(
  errors: readonly Given[],
  written: (error: Given) => unknown,
): Given[] {
  const encoder = new TextEncoder();
  const kept: Given[] = [];
  let room = MAX_ERROR_BYTES;
  for (const given of errors) {
    const error = { ...given, ...toWireError(given) };
    room -= encoder.encode(JSON.stringify(written(error))).length + 1;
    if (room < 0) return kept.length ? kept : [{ ...error, ...toWireError(shortened(error)) }];
    kept.push(error);
  }
  return kept;
}
