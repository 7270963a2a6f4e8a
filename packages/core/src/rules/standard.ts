import type { StandardSchemaV1 } from '@standard-schema/spec';
import { FAILED, MAX_ERRORS } from '../engine/context.js';
import { MAX_DEPTH } from '../engine/limits.js';
import type { Node } from '../engine/node.js';
import { fail, failTooDeep } from '../engine/report.js';
import { isPlainObject } from '../values/shape.js';
import { callUser, composed } from './functions.js';

export const isStandardSchema = (value: unknown): value is StandardSchemaV1 =>
  typeof (value as Partial<StandardSchemaV1> | undefined)?.['~standard']?.validate === 'function';

/** Another library may give every value an issue with a path of its own. Paths up to this length are not counted. */
const USUAL_DEPTH = 32;
const MAX_DEEP_STEPS = 2_000_000;

/** The steps in the paths of a value's deep parts. Infinity where another library would run out of stack. */
function deepSteps(value: unknown, depth: number): number {
  if (!Array.isArray(value) && !isPlainObject(value)) return 0;
  if (depth >= MAX_DEPTH) return Infinity;
  let steps = 0;
  for (const item of Object.values(value)) {
    steps += (depth > USUAL_DEPTH ? depth : 0) + deepSteps(item, depth + 1);
    if (steps > MAX_DEEP_STEPS) break;
  }
  return steps;
}

export const standardNode = (schema: StandardSchemaV1): Node => ({
  kind: 'standard',
  params: {},
  source: schema,
  run(value, context) {
    const steps = deepSteps(value, context.depth);
    if (steps === Infinity) return failTooDeep(context);
    if (steps > MAX_DEEP_STEPS) return fail(context, 'too_large', {}, 'has too many deeply nested values');
    const validate = () => schema['~standard'].validate(value);
    const result = callUser(() => (context.ask ? context.ask(validate) : validate()), value, context);
    if (result === FAILED) return result;
    const { issues, value: output } = result as StandardSchemaV1.FailureResult & { value?: unknown };
    if (!issues) return output;
    for (const { message, path = [] } of issues.slice(0, MAX_ERRORS)) {
      const keys = Array.from(path, (step) => (typeof step === 'object' ? step.key : step) as string | number);
      const params = { custom: true };
      composed.add(params);
      context.errors.push({ code: 'invalid', path: keys, params, message });
    }
    return FAILED;
  },
});
