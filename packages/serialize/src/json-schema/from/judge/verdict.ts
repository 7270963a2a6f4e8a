import { getOwn } from '../../../../../core/src/internal.js';
import { type Document, dependenciesOf, flatten, type Part, type Subschema } from '../document/document.js';
import { OverBudget } from '../document/effort.js';
import { saysOnlyType } from '../document/keywords.js';
import { askValidator, judgeStepwise } from './stepwise.js';

function hasJsonType(type: Subschema['type'], value: unknown): boolean {
  if (Array.isArray(type)) return type.some((each) => hasJsonType(each, value));
  if (type === 'integer') return Number.isInteger(value);
  return type === (value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value);
}

export function isValid(document: Document, part: Part | undefined, value: unknown): boolean {
  if (typeof part !== 'object') return part ?? true;
  // Most defaults and options have only a type to fit, and the validator reads some forty keywords before it starts.
  if (saysOnlyType(part)) return hasJsonType(part.type, value);
  const { effort } = document;
  if (effort.verdicts) {
    const holds = (inner: Part | undefined, item: unknown) => isValid(document, inner, item);
    return effort.verdicts.of(part, value, () => judgeStepwise(document, part, value, holds));
  }
  try {
    return askValidator(document, part, value);
  } catch (error) {
    if (!(error instanceof OverBudget)) throw error;
    effort.startRemembering();
    return isValid(document, part, value);
  }
}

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
