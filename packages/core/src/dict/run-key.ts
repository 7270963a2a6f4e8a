import { type Context, FAILED } from '../engine/context.js';
import type { Key } from '../engine/node.js';
import { fail, nest } from '../engine/report.js';
import { fresh } from '../values/fresh.js';
import { concealSecret } from './conceal.js';

/** Validates the value of one key. Returns undefined for an absent one, and FAILED with its errors nested. */
export function runKey(key: Key, given: unknown, context: Context): unknown {
  const from = context.errors.length;
  const value = given === undefined ? fresh(key.fallback) : given;
  if (!context.limit) return undefined;
  if (value !== undefined) {
    const result = key.node.run(value, context);
    if (result !== FAILED) return result;
    if (key.options.secret) concealSecret(context.errors.slice(from), value);
  } else if (key.required) fail(context, 'required', {}, 'is required', key.options.message);
  else return undefined;
  nest(context, from, key.name);
  return FAILED;
}
