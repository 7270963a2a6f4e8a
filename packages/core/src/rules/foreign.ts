import type { StandardSchemaV1 } from '@standard-schema/spec';
import { type Context, FAILED, MAX_DEPTH, type Node } from '../engine/node.js';
import { failTooDeep } from '../engine/report.js';
import { Invalid, SchemaError } from '../errors/invalid.js';
import { isPlainObject } from '../values/shape.js';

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
    throw new SchemaError('a validator returned a promise; validation is synchronous');
  }
  return result;
}

export const callerNode = (call: (value: unknown) => unknown): Node => ({
  kind: 'function',
  params: {},
  source: call,
  run: (value, context) => callUser(call, value, context),
});

export const isStandardSchema = (value: unknown): value is StandardSchemaV1 =>
  typeof (value as Partial<StandardSchemaV1> | undefined)?.['~standard']?.validate === 'function';

/** Another library would run out of stack. */
const isTooDeep = (value: unknown, depth: number): boolean =>
  (Array.isArray(value) || isPlainObject(value)) &&
  (depth >= MAX_DEPTH || Object.values(value).some((item) => isTooDeep(item, depth + 1)));

export const standardNode = (schema: StandardSchemaV1): Node => ({
  kind: 'standard',
  params: {},
  source: schema,
  run(value, context) {
    if (isTooDeep(value, context.depth)) return failTooDeep(context);
    const result = callUser((given) => schema['~standard'].validate(given), value, context);
    if (result === FAILED) return result;
    const { issues, value: output } = result as StandardSchemaV1.FailureResult & { value?: unknown };
    if (!issues) return output;
    for (const { message, path = [] } of issues) {
      const keys = Array.from(path, (step) => (typeof step === 'object' ? step.key : step) as string | number);
      const params = { custom: true };
      composed.add(params);
      context.errors.push({ code: 'invalid', path: keys, params, message });
    }
    return FAILED;
  },
});
