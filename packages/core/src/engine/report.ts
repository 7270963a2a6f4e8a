import type { Params, ValidationError } from '../errors/invalid.js';
import { type Context, FAILED } from './context.js';
import { MAX_DEPTH } from './limits.js';

/** Records an error at the current value. The author's `custom` message is flagged, so that no catalog replaces it. */
export function fail(context: Context, code: string, params: Params, message: string, custom?: string): typeof FAILED {
  context.errors.push({
    code,
    path: [],
    params: custom ? { ...params, custom: true } : params,
    message: custom || message,
  });
  return FAILED;
}

/** Moves the errors recorded since `from` under `key`. Returns whether the container should stop. */
export function nest({ errors, limit }: Context, from: number, key: string | number): boolean {
  for (let index = from; index < errors.length; index++) {
    const error = errors[index] as ValidationError;
    error.path = error.path.length ? [key, ...error.path] : [key];
  }
  return errors.length >= limit;
}

/** Ends the whole validation: a cycle with two branches would otherwise take 2^256 steps to report. */
export function failTooDeep(context: Context): typeof FAILED {
  context.limit = 0;
  return fail(context, 'depth', { max: MAX_DEPTH }, `is cyclic or nested more than ${MAX_DEPTH} levels deep`);
}
