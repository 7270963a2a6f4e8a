import type { Path, ValidationError } from '../../../core/src/index.js';
import { located, wireErrorsWithin } from '../../../core/src/internal.js';
import type { GivenRefusals, Refusals } from './refusals.js';
import type { WireErrors } from './wire.js';

/** The errors that refusals stand for, below a path. */
export const flatten = (refusals: GivenRefusals, path: Path): ValidationError[] =>
  Object.entries(refusals).flatMap(([name, inner]) => {
    const at = name === 'base' ? path : [...path, name];
    return typeof inner === 'string'
      ? { code: 'invalid', path: at, params: { custom: true }, message: inner }
      : flatten(inner ?? {}, at);
  });

/** An error stands in `error_details`, and may stand in `errors` too. */
const withinAnswer = (errors: readonly ValidationError[]) =>
  wireErrorsWithin(errors, (error) => [error, located(error.path, error.message)]);

/** A step's own refusal. Home Assistant's format has one text for each outermost field: the first. */
export function refusalOf(errors: Refusals | readonly ValidationError[]): WireErrors {
  const details = withinAnswer(Array.isArray(errors) ? errors : flatten(errors as Refusals, []));
  if (!details.length) throw new TypeError('reject() needs at least one error.');
  const texts = new Map<string, string>();
  for (const { path, message } of details) {
    const field = `${path[0] ?? 'base'}`;
    if (!texts.has(field)) texts.set(field, message);
  }
  const flat = Object.fromEntries(texts);
  return Array.isArray(errors) || details.some(({ path }) => path.length > 1)
    ? { errors: flat, error_details: details }
    : { errors: flat };
}

/** A schema's refusal. As in Home Assistant, `base` lists the errors that belong to no field. */
export function schemaErrorsOf(all: ValidationError[]): WireErrors {
  const details = withinAnswer(all);
  const errors = new Map<string, string | string[]>();
  const base: string[] = [];
  for (const { code, path, message } of details) {
    const [field, ...inner] = path;
    if (field === undefined || (code === 'extra_key' && !inner.length)) base.push(located(path, message));
    else if (!errors.has(`${field}`)) errors.set(`${field}`, located(inner, message));
  }
  if (base.length) errors.set('base', base);
  return { errors: Object.fromEntries(errors), error_details: details };
}
