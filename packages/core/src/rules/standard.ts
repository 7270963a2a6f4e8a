import type { StandardSchemaV1 } from '@standard-schema/spec';
import { FAILED } from '../engine/context.js';
import { MAX_DEPTH } from '../engine/limits.js';
import type { Node } from '../engine/node.js';
import { failTooDeep } from '../engine/report.js';
import { isPlainObject } from '../values/shape.js';
import { callUser, composed } from './functions.js';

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
    const validate = () => schema['~standard'].validate(value);
    const result = callUser(() => (context.ask ? context.ask(validate) : validate()), value, context);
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
