// A verdict put together from those of the subschemas, so that each of these can be remembered.
import { validate } from '@cfworker/json-schema';
import { type Dict, isDict } from '../../../../../core/src/internal.js';
import {
  type Document,
  dependenciesOf,
  type Part,
  partOfItem,
  partsOfKey,
  type Subschema,
  targetOf,
} from '../document/document.js';
import { ASSERTIONS } from '../document/keywords.js';

type Holds = (part: Part | undefined, value: unknown) => boolean;

export const askValidator = ({ effort }: Document, part: Part, value: unknown): boolean =>
  validate(value, part, '2020-12', effort.lookup, true).valid;

const assertionsOf = (part: Subschema): Subschema =>
  Object.fromEntries([...ASSERTIONS, 'required'].map((name) => [name, part[name]]));

const objectHolds = (part: Subschema, value: Dict, holds: Holds) =>
  dependenciesOf(part).every(([name, dependent]) => !Object.hasOwn(value, name) || holds(dependent, value)) &&
  Object.entries(value).every(
    ([name, item]) => holds(part.propertyNames, name) && partsOfKey(part, name).every((inner) => holds(inner, item)),
  );

function listHolds(part: Subschema, value: unknown[], holds: Holds): boolean {
  const { contains, minContains = 1, maxContains = value.length } = part;
  if (!value.every((item, index) => holds(partOfItem(part, index), item))) return false;
  if (contains === undefined) return true;
  const count = value.filter((item) => holds(contains, item)).length;
  return count >= minContains && count <= maxContains;
}

/** Whether a subschema accepts a value, where `holds` answers that for the subschemas in it. */
export function judgeStepwise(document: Document, part: Subschema, value: unknown, holds: Holds): boolean {
  // These ask which keys or items the other keywords have looked at, which a bare verdict does not say.
  if (part.unevaluatedProperties !== undefined || part.unevaluatedItems !== undefined)
    return askValidator(document, part, value);
  const { allOf = [], anyOf, oneOf, not } = part;
  const fits = (inner: Part | undefined) => holds(inner, value);
  return (
    askValidator(document, assertionsOf(part), value) &&
    [targetOf(document, part), ...allOf].every(fits) &&
    (!anyOf || anyOf.some(fits)) &&
    (!oneOf || oneOf.filter(fits).length === 1) &&
    (not === undefined || !fits(not)) &&
    (part.if === undefined || fits(fits(part.if) ? part.then : part.else)) &&
    (!isDict(value) || objectHolds(part, value, holds)) &&
    (!Array.isArray(value) || listHolds(part, value, holds))
  );
}
