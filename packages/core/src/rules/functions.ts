import { type Context, FAILED } from '../engine/context.js';
import { refuse } from '../engine/define.js';
import type { Node } from '../engine/node.js';
import { Invalid } from '../errors/invalid.js';

/** The params of errors whose text was put together while validating, and which may therefore quote the value. */
export const composed = new WeakSet<object>();

/** Only classes and built-in constructors have a read-only prototype. */
export const classFault = (call: { name: string }): string | false =>
  Object.getOwnPropertyDescriptor(call, 'prototype')?.writable === false &&
  `use instance(${call.name}) or a function for a class`;

/** Calls a user's function. `Invalid` becomes errors; any other exception is a bug and passes through. */
export function callUser<T>(call: (value: T) => unknown, value: T, context: Context): unknown {
  let result: unknown;
  try {
    result = call(value);
  } catch (thrown) {
    if (!(thrown instanceof Invalid)) throw thrown;
    for (const error of thrown.errors) {
      context.errors.push({ ...error });
      if (error.params.custom) composed.add(error.params);
    }
    return FAILED;
  }
  if (result instanceof Promise) {
    // Unheard, its rejection would end the process.
    result.catch(() => {});
    refuse('a validator returned a promise; validation is synchronous');
  }
  return result;
}

export const callerNode = (call: (value: unknown) => unknown): Node => ({
  kind: 'function',
  params: {},
  source: call,
  run: (value, context) => callUser(call, value, context),
});
