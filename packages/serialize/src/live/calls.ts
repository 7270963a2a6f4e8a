// Calls a field's functions with what they have declared, and nothing else.
import { type Path, SchemaError, type ValidationError } from '../../../core/src/index.js';
import { copyData, type Dict, getOwn, isDict, setOwn } from '../../../core/src/internal.js';
import type { OptionValue } from '../descriptor.js';
import { type Fit, type Options, readChoices } from './choices.js';
import type { Check, LiveFunctions, Source } from './functions.js';
import { type Place, siblingNamed } from './places.js';
import { startsWith, verdictAt } from './verdicts.js';
import { flatten } from './wire-errors.js';

/** The functions, and what each of them gets beside its own arguments. */
export interface Supplied<Context> {
  functions: LiveFunctions<Context>;
  context: Context;
  /** What is known to be wrong with the input, though the schema may not see it. */
  faults?: readonly ValidationError[] | undefined;
  /** Told of an action's input before the action gets it. */
  onAction?: (input: Dict) => void;
}

/** The outputs of some places, by their keys. They are of no use where there are errors. */
export interface Reading {
  input: Dict;
  errors: ValidationError[];
}

const copies = new WeakMap<Place, unknown>();

/** An output may be part of the input itself, which no function is to change. */
function ownCopyAt(place: Place, output: unknown): unknown {
  if (!copies.has(place)) copies.set(place, copyData(output));
  return copies.get(place);
}

export async function readPlaces(
  places: readonly (Place | undefined)[],
  faults: readonly ValidationError[] = [],
): Promise<Reading> {
  const reading: Reading = { input: {}, errors: [] };
  for (const place of places) {
    if (!place) continue;
    const verdict = await verdictAt(place);
    const known = faults.filter(({ path }) => startsWith(path, place.path));
    reading.errors.push(...withFaults(verdict.success ? [] : verdict.errors, known));
    if (verdict.success && verdict.data !== undefined)
      setOwn(reading.input, `${place.path.at(-1)}`, ownCopyAt(place, verdict.data));
  }
  return reading;
}

/** A known fault says more than the schema's error at the same place. */
export const withFaults = (
  errors: readonly ValidationError[],
  faults: readonly ValidationError[],
): ValidationError[] => [
  ...faults,
  ...errors.filter((error) => !faults.some(({ path }) => startsWith(error.path, path))),
];

/** The siblings that a field's functions read. A hidden one is left out. */
export const siblingsOf = ({ holder, marks: { dependsOn = [] } }: Place): Promise<(Place | undefined)[]> =>
  Promise.all(dependsOn.map((name) => siblingNamed(holder, name)));

export function functionNamed<F>(
  table: Readonly<Record<string, F>> | undefined,
  kind: string,
  name: string,
  path: Path,
): F {
  const found = table && Object.hasOwn(table, name) ? table[name] : undefined;
  if (!found) throw new SchemaError(`its ${kind} "${name}" is not among the \`${kind}s\``, path);
  return found;
}

/** An empty field has nothing to check. */
export const isEmpty = ({ value }: Place): boolean => value === undefined || value === null;

/** What a field's check says of its value, once the field's own rules and its siblings' pass. */
export async function runCheck<Context>(
  { functions, context, faults }: Supplied<Context>,
  place: Place,
  name: string,
): Promise<ValidationError[]> {
  const check: Check<Context> = functionNamed(functions.checks, 'check', name, place.path);
  const own = await readPlaces([place], faults);
  if (own.errors.length || isEmpty(place)) return own.errors;
  const { input, errors } = await readPlaces(await siblingsOf(place), faults);
  if (errors.length) return errors;

  const value = getOwn(own.input, `${place.path.at(-1)}`);
  const answer: unknown = await check({ ...context, input, value });
  if (answer === undefined || answer === null || answer === '') return [];
  // `false` could mean "not taken" as well as "not free".
  if (typeof answer !== 'string' && !isDict(answer))
    throw new TypeError(`The check "${name}" must give a text to refuse a value, and nothing to accept it.`);
  if (getOwn(answer, 'type') === 'reject' && getOwn(answer, 'errors'))
    throw new TypeError(`The check "${name}" must give its text itself, without reject().`);
  return flatten(typeof answer === 'string' ? { base: answer } : (answer as Record<string, string>), place.path);
}

/** Those of the values that a source offers, in their order. */
export async function lookUp<Context>(
  source: Source<Context>,
  context: Context & { input: Dict },
  { name, fit, values }: { name: string; fit: Fit; values: readonly OptionValue[] },
): Promise<Options> {
  if (!values.length) return [];
  const choices =
    typeof source === 'function' ? await source(context) : await source.find({ ...context, values: [...values] });
  const labels = new Map(readChoices(choices, name, fit));
  return values.flatMap((value): Options => {
    const label = labels.get(value);
    return label === undefined ? [] : [[value, label]];
  });
}
