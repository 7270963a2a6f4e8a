// Says why the validator refuses a value, at the keys that a person would have to change.

import { multiSelect, oneOf, type ValidationError } from '../../../../../core/src/index.js';
import { type Dict, getOwn, isDict, isEqual, MAX_ERRORS, previewAll } from '../../../../../core/src/internal.js';
import {
  type Document,
  dependenciesOf,
  flatten,
  type Part,
  partOfItem,
  partsOfKey,
  propertiesOf,
  requiredOf,
  type Subschema,
} from '../document/document.js';
import { choicesOf } from '../shape/choices.js';
import { errorByRule, errorOf, keywordError } from './keyword-errors.js';
import { consequencesOf, isValid, partsInForce } from './verdict.js';

type Errors = ValidationError[];

const under = (key: string | number, errors: Errors) =>
  errors.map((error) => ({ ...error, path: [key, ...error.path] }));
const notAllowed = () => errorOf('extra_key', 'is not allowed');
const misfit = (keyword: string, params = {}) =>
  errorOf('invalid', `does not fit the schema (${keyword})`, { keyword, ...params });
const counting = (code: 'at_least_one' | 'exactly_one', keys: unknown[]) =>
  errorOf(code, `needs ${code.replaceAll('_', ' ')} of ${previewAll(keys)}`, { keys });

/** The keys of the value that a subschema speaks of. */
function keysNamedBy(document: Document, part: Part, value: unknown): string[] {
  const flat = partsInForce(document, [part], value);
  return [...new Set([...requiredOf(flat), ...propertiesOf(flat).keys()])].filter(
    (key) => getOwn(value, key) !== undefined,
  );
}

/** Whether the errors say that the value was meant for another branch: its type or its tag differs. */
const isOtherBranch = (errors: Errors) =>
  errors.some(
    ({ code, path }) =>
      ((code === 'type' || code === 'one_of') && !path.length) || (code === 'literal' && path.length < 2),
  );

const depthOf = (errors: Errors) => Math.max(...errors.map(({ path }) => path.length));

/** The branch that was meant comes first: by its type and tag, then by how far the value got, then by fewer errors. */
const byCloseness = (a: Errors, b: Errors) =>
  Number(isOtherBranch(a)) - Number(isOtherBranch(b)) || depthOf(b) - depthOf(a) || a.length - b.length;

function branchErrors(document: Document, name: 'anyOf' | 'oneOf', branches: Part[], value: unknown): Errors {
  const fitting = branches.filter((branch) => isValid(document, branch, value));
  if (fitting.length > 1 && name === 'oneOf') {
    const demands = fitting.map((branch) => requiredOf(flatten(document, [branch])));
    const keys = [...new Set(demands.flat())].filter((key) => !demands.every((names) => names.includes(key)));
    return [keys.length > 1 ? counting('exactly_one', keys) : misfit(name, { matches: fitting.length })];
  }
  if (fitting.length) return [];
  const choices = choicesOf(document, [{ [name]: branches }]);
  const unlisted = choices && errorByRule(oneOf(choices), value);
  if (unlisted) return [unlisted];

  const found = branches.map((branch) => explain(document, branch, value)).sort(byCloseness);
  const meant = found.filter((errors) => !isOtherBranch(errors));
  // Where each branch only misses keys, giving those of any one would do.
  const onlyMisses = meant.every((errors) =>
    errors.every(({ code, path }) => code === 'required' && path.length === 1),
  );
  const firstMissing = [...new Set(meant.map(([error]) => error?.path[0]))];
  if (onlyMisses && firstMissing.length > 1)
    return [counting(name === 'oneOf' ? 'exactly_one' : 'at_least_one', firstMissing)];
  return found[0] ?? [misfit(name)];
}

function negationErrors(document: Document, negated: Part, value: unknown): Errors {
  if (!isValid(document, negated, value)) return [];
  const keys = keysNamedBy(document, negated, value);
  const last = keys.pop();
  if (last === undefined) return [misfit('not')];
  if (propertiesOf(partsInForce(document, [negated], value)).has(last)) return under(last, [misfit('not')]);
  return under(last, [
    keys.length ? errorOf('exclusive', `cannot be given together with ${previewAll(keys)}`, { keys }) : notAllowed(),
  ]);
}

function* objectErrors(document: Document, part: Subschema, value: Dict): Generator<Errors> {
  const { properties = {}, required = [], propertyNames = true, unevaluatedProperties } = part;
  const inForce = unevaluatedProperties === undefined ? [] : partsInForce(document, [part], value);
  for (const name of new Set([...Object.keys(properties), ...required, ...Object.keys(value)])) {
    if (getOwn(value, name) === undefined) {
      if (required.includes(name)) yield under(name, [errorOf('required', 'is required')]);
      continue;
    }
    const [cause] = explain(document, propertyNames, name);
    if (cause) yield under(name, [errorOf('key', `the key ${cause.message}`, { ...cause.params, reason: cause.code })]);
    const isUnevaluated =
      unevaluatedProperties !== undefined && inForce.every((each) => !partsOfKey(each, name).length);
    for (const inner of isUnevaluated ? [unevaluatedProperties] : partsOfKey(part, name))
      yield under(name, explain(document, inner, value[name]));
  }
}

function* listErrors(document: Document, part: Subschema, value: unknown[]): Generator<Errors> {
  const { contains, minContains, maxContains, uniqueItems, items } = part;
  const choices = uniqueItems && choicesOf(document, flatten(document, [items as Part | undefined]));
  const unlisted = choices && errorByRule(multiSelect(choices), value);
  if (unlisted) return yield [unlisted];
  for (const [index, item] of value.entries())
    yield under(index, explain(document, partOfItem(part, index) ?? true, item));
  if (contains !== undefined && !isValid(document, { contains, minContains, maxContains }, value)) {
    const wanted = choicesOf(document, flatten(document, [contains]));
    yield [misfit('contains', wanted && { needs: previewAll([...wanted.keys()]) })];
  }
}

/** Whether an error asks for a key that these subschemas forbid. */
const asksForForbidden = ({ code, path }: ValidationError, flat: Subschema[]) =>
  code === 'required' && path.length === 1 && flat.some((part) => partsOfKey(part, `${path[0]}`).includes(false));

/** The errors at what has brought a consequence into force. */
function causeErrors(document: Document, part: Subschema, consequence: Part, value: unknown): Errors {
  const [name] =
    dependenciesOf(part).find(([key, each]) => isEqual(each, consequence) && getOwn(value, key) !== undefined) ?? [];
  if (name !== undefined) return under(name, [notAllowed()]);
  if (part.if === undefined) return [];
  return isValid(document, part.if, value)
    ? negationErrors(document, part.if, value)
    : explain(document, part.if, value);
}

/** `around` has all the subschemas that always hold with this one. */
function* errorGroups(document: Document, part: Subschema, around: Subschema[], value: unknown): Generator<Errors> {
  const own = keywordError(document, part, value);
  if (own) yield [own];
  if (isDict(value)) yield* objectErrors(document, part, value);
  if (Array.isArray(value)) yield* listErrors(document, part, value);
  for (const inner of consequencesOf(document, part, value)) {
    const errors = explain(document, inner, value);
    // What cannot be met forbids what has led to it.
    const isHopeless = inner === false || errors.some((error) => asksForForbidden(error, around));
    const cause = isHopeless ? causeErrors(document, part, inner, value) : [];
    // A condition that names no key leaves the person nothing to change.
    yield cause.some(({ path }) => path.length) ? cause : errors;
  }
  if (part.not !== undefined) yield negationErrors(document, part.not, value);
  for (const name of ['anyOf', 'oneOf'] as const) if (part[name]) yield branchErrors(document, name, part[name], value);
}

/**
 * Each level of a value copies the errors below it, so their paths are held to a sum: of their characters, and of a
 * fixed amount for each step. 1,000 errors fit if each has 12 steps of 20 characters.
 */
const MAX_PATHS_WEIGHT = 500_000;
const STEP_WEIGHT = 16;

function findErrors(document: Document, part: Part, value: unknown): Errors {
  if (part === false) return [notAllowed()];
  const found = new Map<string, ValidationError>();
  let weight = 0;
  const flat = flatten(document, [part]);
  for (const each of flat) {
    for (const errors of errorGroups(document, each, flat, value)) {
      for (const error of errors) {
        const place = JSON.stringify(error.path);
        if (found.has(place)) continue;
        found.set(place, error);
        weight += place.length + STEP_WEIGHT * error.path.length;
        if (found.size >= MAX_ERRORS || weight > MAX_PATHS_WEIGHT) return [...found.values()];
      }
    }
  }
  return found.size ? [...found.values()] : [errorOf('invalid', 'does not fit the schema')];
}

/** The errors of a value, at most one for each place in it. There are none exactly where the validator accepts it. */
export const explain = (document: Document, part: Part, value: unknown): Errors =>
  isValid(document, part, value) ? [] : document.effort.errors.of(part, value, () => findErrors(document, part, value));
