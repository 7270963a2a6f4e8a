import type { Schema } from '../../../core/src/types/schema.js';
import type { Located } from './errors.js';
import { type FieldState, lineOf, notify, type Problem } from './field.js';
import { findErrors, locate } from './locate.js';
import { holdsEmptyText, read } from './read.js';

export interface Verdict {
  input: unknown;
  /** What the schema makes of the input, where it accepts it. */
  output: unknown;
  errors: Located[];
  found: Map<FieldState, Problem>;
}

/** Libraries differ on the edges of these formats. */
const DISPUTED = new Set<unknown>(['email', 'hostname', 'ip', 'date']);

/** Whether the error is only our reading of a format, about a value that its server has accepted before. */
function isServersMatter(root: FieldState, error: Located): boolean {
  if (!DISPUTED.has(error.code)) return false;
  const [field] = locate(root, error);
  return field.isSaved && !field.hasEdits && [...lineOf(field)].some(({ descriptor }) => descriptor.serverCheck);
}

/** A JSON Schema stops at a blank row, which is no JSON. The person is to hear of the rest at once. */
function errorsBehindHoles([first]: readonly Located[], schema: Schema | undefined, input: unknown): Located[] {
  if (first?.params?.expected !== 'JSON' || input === undefined) return [];
  const result = schema?.safeParse(JSON.parse(JSON.stringify(input)));
  return result?.success === false ? result.errors : [];
}

/**
 * Validates the form. Saved data that is valid must stay so: where the defaults that the form shows would clash with
 * it, they are left out. `isCopy`: the schema was rebuilt from descriptors.
 */
export function judge(root: FieldState, schema: Schema | undefined, isCopy: boolean): Verdict {
  const verdictOn = (input: unknown): Verdict => {
    const result = schema?.safeParse(input);
    const refusals =
      result?.success === false ? [...result.errors, ...errorsBehindHoles(result.errors, schema, input)] : [];
    const errors = isCopy ? refusals.filter((error) => !isServersMatter(root, error)) : refusals;
    return { input, output: result?.success ? result.data : undefined, errors, found: findErrors(root, errors) };
  };

  const whole = verdictOn(read(root).value);
  if (!whole.errors.length) return whole;
  const bare = root.model.hasSaved ? verdictOn(read(root, true).value) : whole;
  if (!bare.errors.length) return bare;

  // A prefilled '' that is refused was meant as "no value".
  const blanks = [...whole.found.keys()].filter((field) => field.value === undefined && holdsEmptyText(field));
  for (const field of blanks) {
    field.keepsEmptyText = false;
    notify(field);
  }
  return blanks.length ? judge(root, schema, isCopy) : whole;
}
