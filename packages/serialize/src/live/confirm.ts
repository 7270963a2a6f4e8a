// A client may skip the checks and ignore the options, so a submit goes through both again.
import type { Definition, ValidationError } from '../../../core/src/index.js';
import {
  type Dict,
  isEqual,
  isJsonScalar,
  ListMap,
  MAX_ERRORS,
  previewAll,
  toNode,
} from '../../../core/src/internal.js';
import { jsonOf } from '../stored/as-json.js';
import { MAX_PLACES_LENGTH } from '../stored/place-budget.js';
import { Site } from '../stored/sites.js';
import { functionNamed, isEmpty, lookUp, readPlaces, runCheck, type Supplied, siblingsOf } from './calls.js';
import { type Fit, fitFor, PAGE_SIZE } from './choices.js';
import type { Labels } from './functions.js';
import { marksInUse } from './marks.js';
import { namesFunction, namingTest } from './naming.js';
import { type Place, partsOf, rootPlace } from './places.js';

/** How many calls one submit may cause, and how many of them run at once. */
const MAX_CALLS = 1000;
const MAX_RUNNING = 8;

export interface Confirmation {
  errors: ValidationError[];
  labels: Labels;
}

/** The fields that have one source and equal siblings, and so are asked about together. */
interface Batch {
  name: string;
  input: Dict;
  fit: Fit;
  places: Place[];
  labels: Map<unknown, string>;
}

type Call = () => Promise<void>;

/** The places that are shown, have a value, and name a function. */
async function* namingPlaces(root: Place): AsyncGenerator<Place> {
  const sites = new Site([]);
  const holdsNaming = namingTest();
  const waiting = [root];
  for (let place = waiting.pop(); place; place = waiting.pop()) {
    if (isEmpty(place)) continue;
    if (namesFunction(place.marks)) yield place;
    if (!holdsNaming(sites.of([...place.nodes]), place.value)) continue;
    for (const part of (await partsOf(place, 'accepted')).reverse()) waiting.push(part);
  }
}

/** The values at a place. An optional field that is blank has none. */
function chosenAt({ value, key }: Place, fit: Fit): unknown[] {
  const values = value === '' && key && !key.required ? [] : [value].flat();
  return values.map((each) => (isJsonScalar(each) ? fit(each) : each));
}

interface Batches {
  byPrint: Map<string, Batch[]>;
  /** The items of a list have the very same siblings, which need not be read and compared for each. */
  bySiblings: ListMap<Batch>;
}

/** Adds a place to the batch that it belongs in. Gives the errors of its siblings, where it can be in none. */
async function addToBatch({ byPrint, bySiblings }: Batches, place: Place, name: string): Promise<ValidationError[]> {
  const siblings = await siblingsOf(place);
  const fit = fitFor(place.nodes);
  let batch = bySiblings.get([name, fit, ...siblings]);
  if (!batch) {
    const { input, errors } = await readPlaces(siblings);
    if (errors.length) return errors;
    const print = jsonOf([name, siblings.map((sibling) => sibling?.value)]);
    const alike = byPrint.get(print) ?? [];
    batch = alike.find((each) => each.fit === fit && isEqual(each.input, input));
    if (!batch) {
      batch = { name, input, fit, places: [], labels: new Map() };
      byPrint.set(print, [...alike, batch]);
    }
    bySiblings.set([name, fit, ...siblings], batch);
  }
  batch.places.push(place);
  return [];
}

function callsFor<Context>({ functions, context }: Supplied<Context>, batch: Batch): Call[] {
  const { name, input, fit, places, labels } = batch;
  const source = functionNamed(functions.sources, 'source', name, places[0]?.path ?? []);
  const chosen = new Set(places.flatMap((place) => chosenAt(place, fit)));
  const all = [...chosen].filter(isJsonScalar);
  const size = typeof source === 'function' ? all.length : PAGE_SIZE;
  const calls: Call[] = [];
  for (let from = 0; from < all.length; from += size) {
    calls.push(async () => {
      const values = all.slice(from, from + size);
      for (const [value, label] of await lookUp(source, { ...context, input }, { name, fit, values }))
        labels.set(value, label);
    });
  }
  return calls;
}

/** After an exception or an abort no further call starts. Those that are running are waited for. */
async function runAll(calls: readonly Call[], signal: AbortSignal): Promise<void> {
  const waiting = calls.values();
  const thrown: unknown[] = [];
  const work = async () => {
    for (const call of waiting) {
      if (thrown.length || signal.aborted) return;
      await call().catch((error) => thrown.push(error));
    }
  };
  await Promise.all(Array.from({ length: MAX_RUNNING }, work));
  if (thrown.length) throw thrown[0];
  signal.throwIfAborted();
}

function notOffered({ path, marks }: Place, values: readonly unknown[]): ValidationError {
  if (marks.secret) return { code: 'invalid', path, params: { secret: true }, message: 'is not on offer' };
  const names = previewAll(values);
  return { code: 'no_longer_offered', path, params: { names }, message: `is not on offer: ${names}` };
}

/** Notes an error for each place with values that are not offered, and the labels of the others. Gives the former. */
function conclude(batches: readonly Batch[], { errors, labels }: Confirmation): Place[] {
  const refused: Place[] = [];
  // Labels are noted by their paths. Past the limit on those, a review shows the values themselves.
  let room = MAX_PLACES_LENGTH;
  for (const batch of batches) {
    for (const place of batch.places) {
      const chosen = chosenAt(place, batch.fit);
      const missing = chosen.filter((value) => !batch.labels.has(value));
      if (missing.length) {
        errors.push(notOffered(place, missing));
        refused.push(place);
      } else if (chosen.length && !place.marks.secret && room > 0) {
        const at = JSON.stringify(place.path);
        room -= at.length;
        labels[at] = chosen.filter(isJsonScalar).map((value) => [value, `${batch.labels.get(value)}`]);
      }
    }
  }
  return refused;
}

const tooMany = (): Confirmation => ({
  errors: [
    {
      code: 'too_many_checks',
      path: [],
      params: { max: MAX_CALLS },
      message: `The form has more than ${MAX_CALLS} values to check.`,
    },
  ],
  labels: {},
});

/** Confirms each sourced value of an input that the schema accepts, and then runs each check. */
export async function confirm<Context extends { signal: AbortSignal }>(
  schema: Definition,
  supplied: Supplied<Context>,
  input: unknown,
): Promise<Confirmation> {
  const confirmation: Confirmation = { errors: [], labels: {} };
  const batches: Batches = { byPrint: new Map(), bySiblings: new ListMap() };
  const checks = new Map<Place, string>();
  for await (const place of namingPlaces(rootPlace(toNode(schema), input))) {
    const { source, check } = marksInUse(place.marks, supplied.functions);
    if (source !== undefined) confirmation.errors.push(...(await addToBatch(batches, place, source)));
    if (check !== undefined) checks.set(place, check);
    if (checks.size > MAX_CALLS) return tooMany();
  }
  const allBatches = [...batches.byPrint.values()].flat();
  const lookUps = allBatches.flatMap((batch) => callsFor(supplied, batch));
  if (lookUps.length + checks.size > MAX_CALLS) return tooMany();

  const { signal } = supplied.context;
  await runAll(lookUps, signal);
  for (const place of conclude(allBatches, confirmation)) checks.delete(place);

  const refusals: ValidationError[][] = [];
  const checkCalls = [...checks].map(([place, name], at) => async () => {
    refusals[at] = await runCheck(supplied, place, name);
  });
  await runAll(checkCalls, signal);
  return { ...confirmation, errors: confirmation.errors.concat(refusals.flat()).slice(0, MAX_ERRORS) };
}
