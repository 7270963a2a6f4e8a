import { preview } from '../values/preview.js';
import { getOwn } from '../values/shape.js';
import { formatPath, type ValidationError } from './invalid.js';

const MAX_PATH = 120;

function formatError({ code, path, params, message }: ValidationError, input: unknown): string {
  const start = path.slice(0, MAX_PATH).map((key) => (typeof key === 'string' ? key.slice(0, MAX_PATH + 1) : key));
  const whole = formatPath(start) || '(root)';
  const place = whole.length > MAX_PATH ? `${whole.slice(0, MAX_PATH)}…` : whole;
  // An unknown key may be a misspelt secret.
  const value = params.secret || code === 'extra_key' || code === 'key' ? undefined : path.reduce(getOwn, input);
  return `${place}: ${message}${value === undefined ? '' : ` (got ${preview(value)})`}`;
}

/** One line for each error, with its path and, given the input, a shortened value. Secrets are left out. */
export const formatErrors = (errors: readonly ValidationError[], input?: unknown): string =>
  errors.map((error) => formatError(error, input)).join('\n');

/** Groups errors by their written path (`''` for the root) or by their code. */
export function groupErrors(
  errors: readonly ValidationError[],
  { by = 'path' }: { by?: 'path' | 'code' } = {},
): Record<string, ValidationError[]> {
  const groups = new Map<string, ValidationError[]>();
  for (const error of errors) {
    const key = by === 'code' ? error.code : formatPath(error.path);
    const group = groups.get(key);
    if (group) group.push(error);
    else groups.set(key, [error]);
  }
  return Object.fromEntries(groups);
}
