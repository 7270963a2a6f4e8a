import type { Definition, Path } from '../../../core/src/index.js';
import { type Dict, formatPath, getOwn, isDict, toNode } from '../../../core/src/internal.js';
import { BadRequest } from './bad-request.js';
import {
  functionNamed,
  lookUp,
  type Reading,
  readPlaces,
  runCheck,
  type Supplied,
  siblingsOf,
  withFaults,
} from './calls.js';
import { fitFor, matching, PAGE_SIZE, pageOf, readChoices, readPosition, writePosition } from './choices.js';
import type { ActionRejection, LiveFunctions } from './functions.js';
import { marksInUse } from './marks.js';
import { type Place, placesAt, rootPlace } from './places.js';
import { cursorOf, nameOf, pathOf, queryOf, valuesOf } from './requests.js';
import { verdictAt } from './verdicts.js';
import type { ActionAnswer, ActionRequest, FieldRequest, OptionsPage, OptionsRequest, WireErrors } from './wire.js';
import { refusalOf, schemaErrorsOf } from './wire-errors.js';

export type { Supplied };

/** Each rejects with `BadRequest`, or with what the function has thrown. */
export interface Answerer {
  /** Siblings that are not valid are a `BadRequest`, with their errors. */
  options(request: OptionsRequest): Promise<OptionsPage>;
  /** Where the field or its siblings are not valid, these are their errors, and the check has not run. */
  check(request: FieldRequest): Promise<WireErrors>;
  action(request: ActionRequest): Promise<ActionAnswer>;
}

/** The field that a request is about, and the name of its function. */
async function fieldAt(
  functions: LiveFunctions<never>,
  root: Place,
  path: Path,
  kind: 'source' | 'check',
): Promise<[place: Place, name: string]> {
  for (const place of await placesAt(root, path)) {
    const name = marksInUse(place.marks, functions)[kind];
    if (name !== undefined) return [place, name];
  }
  throw new BadRequest(404, `No field with a ${kind} is shown at ${formatPath(path) || 'the root'}.`);
}

async function answerOptions<Context>(
  supplied: Supplied<Context>,
  root: Place,
  request: unknown,
): Promise<OptionsPage> {
  const [query, position, wanted] = [queryOf(request), readPosition(cursorOf(request)), valuesOf(request)];
  const [place, name] = await fieldAt(supplied.functions, root, pathOf(request), 'source');
  const source = functionNamed(supplied.functions.sources, 'source', name, place.path);
  const { input, errors } = await readPlaces(await siblingsOf(place), supplied.faults);
  if (errors.length) throw new BadRequest(400, 'What the options depend on is not valid.', schemaErrorsOf(errors));
  const context = { ...supplied.context, input };
  const fit = fitFor(place.nodes);

  if (wanted) {
    const values = [...new Set(wanted.map(fit))];
    const end = position.skip + PAGE_SIZE;
    const options = await lookUp(source, context, { name, fit, values: values.slice(position.skip, end) });
    return values.length > end ? { options, cursor: writePosition({ skip: end }) } : { options };
  }
  if (typeof source === 'function') {
    if (position.cursor) throw new BadRequest(400, '`cursor` must be that of the page before.');
    return pageOf(matching(readChoices(await source(context), name, fit), query), position);
  }
  const found = await source.search({ ...context, query, cursor: position.cursor });
  if (!found?.options) throw new TypeError(`The search of the source "${name}" must give { options, cursor }.`);
  return pageOf(readChoices(found.options, name, fit), position, `${found.cursor ?? ''}`);
}

async function answerCheck<Context>(supplied: Supplied<Context>, root: Place, request: unknown): Promise<WireErrors> {
  const errors = await runCheck(supplied, ...(await fieldAt(supplied.functions, root, pathOf(request), 'check')));
  return errors.length ? refusalOf(errors) : {};
}

async function readNeeds<Context>(
  { faults = [] }: Supplied<Context>,
  root: Place,
  needs?: readonly string[],
): Promise<Reading> {
  if (needs) return readPlaces(await Promise.all(needs.map(async (key) => (await placesAt(root, [key]))[0])), faults);
  const verdict = await verdictAt(root);
  // The whole output is whatever the schema makes, and the action's author knows its type.
  const input = (verdict.success ? verdict.data : {}) as Dict;
  return { input, errors: withFaults(verdict.success ? [] : verdict.errors, faults) };
}

const reject = (
  errors: ActionRejection['errors'],
  placeholders?: ActionRejection['placeholders'],
): ActionRejection => ({
  type: 'reject',
  errors,
  placeholders,
});

async function answerAction<Context>(
  supplied: Supplied<Context>,
  root: Place,
  request: unknown,
): Promise<ActionAnswer> {
  const name = nameOf(request);
  const { actions = {} } = supplied.functions;
  const action = Object.hasOwn(actions, name) ? actions[name] : undefined;
  if (!action) throw new BadRequest(404, 'There is no such action.');
  const { input, errors } = await readNeeds(supplied, root, action.needs);
  if (errors.length) return refusalOf(errors);

  supplied.onAction?.(input);
  const outcome = (await action.run({ ...supplied.context, input, reject })) ?? {};
  const texts = outcome.placeholders && { description_placeholders: outcome.placeholders };
  if (outcome.type === 'reject') return { ...refusalOf(outcome.errors), ...texts };
  const { message, values } = outcome;
  if (!isDict(outcome) || outcome.type !== undefined || typeof (message ?? '') !== 'string' || !isDict(values ?? {}))
    throw new TypeError(`The action "${name}" must give { message, values }, reject() or nothing.`);
  return { ...(message && { message }), ...(values && { values }), ...texts };
}

/** Answers a form's requests with the functions that its schema names. Each function gets `context`, spread. */
export function answerer<Context>(schema: Definition, supplied: Supplied<Context>): Answerer {
  const node = toNode(schema);
  const rootOf = (request: unknown) => rootPlace(node, getOwn(request, 'input') ?? {});
  return {
    options: (request) => answerOptions(supplied, rootOf(request), request),
    check: (request) => answerCheck(supplied, rootOf(request), request),
    action: (request) => answerAction(supplied, rootOf(request), request),
  };
}
