// A request comes from a browser, so its type promises nothing.
import type { Path } from '../../../core/src/index.js';
import { getOwn, isJsonScalar, MAX_DEPTH } from '../../../core/src/internal.js';
import type { OptionValue } from '../descriptor.js';
import { BadRequest } from './bad-request.js';

const MAX_QUERY_LENGTH = 1000;
const MAX_CURSOR_LENGTH = 10_000;

const isStep = (step: unknown) => typeof step === 'string' || Number.isSafeInteger(step);

export function pathOf(request: unknown): Path {
  const path = getOwn(request, 'path');
  if (Array.isArray(path) && path.length <= MAX_DEPTH && path.every(isStep)) return path;
  throw new BadRequest(400, '`path` must be a list of keys and indexes.');
}

function textOf(request: unknown, name: string, maxLength: number): string | undefined {
  const text = getOwn(request, name) ?? undefined;
  if (text === undefined || (typeof text === 'string' && text.length <= maxLength)) return text;
  throw new BadRequest(400, `\`${name}\` must be a string of at most ${maxLength} characters.`);
}

export const queryOf = (request: unknown): string => textOf(request, 'query', MAX_QUERY_LENGTH) ?? '';

export const cursorOf = (request: unknown): string | undefined => textOf(request, 'cursor', MAX_CURSOR_LENGTH);

export function valuesOf(request: unknown): OptionValue[] | undefined {
  const values = getOwn(request, 'values') ?? undefined;
  if (values === undefined || (Array.isArray(values) && values.every(isJsonScalar))) return values;
  throw new BadRequest(400, '`values` must be a list of texts, numbers and booleans.');
}

export function nameOf(request: unknown): string {
  const name = getOwn(request, 'name');
  if (typeof name === 'string') return name;
  throw new BadRequest(400, '`name` must be a string.');
}
