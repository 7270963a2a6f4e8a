import { validate } from '@cfworker/json-schema';
import { getOwn } from '../../../../../core/src/internal.js';
import { type Document, dependenciesOf, flatten, type Part, type Subschema } from '../document/document.js';

export const isValid = ({ lookup }: Document, part: Part, value: unknown): boolean =>
  validate(value, part, '2020-12', lookup, true).valid;

function outcomeOf(document: Document, part: Subschema, value: unknown): Part | undefined {
  if (part.if === undefined) return undefined;
  return isValid(document, part.if, value) ? part.then : part.else;
}

/** The `then` or `else` of a subschema, and its dependencies, as far as they hold for this value. */
export function consequencesOf(document: Document, part: Subschema, value: unknown): Part[] {
  const outcome = outcomeOf(document, part, value);
  const dependents = Array.isArray(value)
    ? []
    : dependenciesOf(part).filter(([name]) => getOwn(value, name) !== undefined);
  return [...(outcome === undefined ? [] : [outcome]), ...dependents.map(([, dependent]) => dependent)];
}

/** All subschemas that hold for this value, with the first branch that it fits of each choice. The narrowest come first. */
export function partsInForce(document: Document, parts: readonly (Part | undefined)[], value: unknown): Subschema[] {
  const flat = flatten(document, parts);
  const fitting = (branches: Part[] = []) => branches.find((branch) => isValid(document, branch, value));
  const narrower = flat
    .flatMap((part) => [...consequencesOf(document, part, value), fitting(part.oneOf), fitting(part.anyOf)])
    .filter((part) => part !== undefined);
  return narrower.length ? [...new Set([...partsInForce(document, narrower, value), ...flat])] : flat;
}
