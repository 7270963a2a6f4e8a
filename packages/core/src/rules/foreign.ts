import type { StandardSchemaV1 } from '@standard-schema/spec';
import { type Context, FAILED, type Node } from '../engine/node.js';
import { Invalid, SchemaError } from '../errors/invalid.js';

/** Calls a user's function. `Invalid` becomes errors; any other exception is a bug and passes through. */
export function callUser<T>(call: (value: T) => unknown, value: T, context: Context): unknown {
  let result: unknown;
  try {
    result = call(value);
  } catch (thrown) {
    if (!(thrown instanceof Invalid)) throw thrown;
    for (const error of thrown.errors) context.errors.push({ ...error });
    return FAILED;
  }
  if (result instanceof Promise) throw new SchemaError('a validator returned a promise; validation is synchronous');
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

export const standardNode = (schema: StandardSchemaV1): Node => ({
  kind: 'standard',
  params: {},
  source: schema,
  run(value, context) {
    const result = callUser((given) => schema['~standard'].validate(given), value, context);
    if (result === FAILED) return result;
    const { issues, value: output } = result as StandardSchemaV1.FailureResult & { value?: unknown };
    if (!issues) return output;
    for (const { message, path = [] } of issues) {
      const keys = Array.from(path, (step) => (typeof step === 'object' ? step.key : step) as string | number);
      context.errors.push({ code: 'invalid', path: keys, params: { custom: true }, message });
    }
    return FAILED;
  },
});
