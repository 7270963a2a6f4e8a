import type { Path } from '../../../../../core/src/index.js';
import { type Dict, isDict } from '../../../../../core/src/internal.js';
import { type Document, nestedTooDeeply, type Part, type Subschema, targetOf, unsupported } from './document.js';
import { BOUNDS, COUNTS, IN_PLACE, isTexts, LISTS, MAPS, subschemasOf } from './keywords.js';
import { isPattern } from './patterns.js';

const TYPES = ['null', 'boolean', 'object', 'array', 'number', 'integer', 'string'];
const isType = (type: unknown) => TYPES.includes(type as string);

const SHAPES: [keywords: string[], noun: string, test: (value: unknown) => boolean][] = [
  [BOUNDS, 'a number', Number.isFinite],
  [['multipleOf'], 'a positive number', (value) => typeof value === 'number' && value > 0],
  [COUNTS, 'a count', (value) => Number.isInteger(value) && Number(value) >= 0],
  [['type'], 'a type or a list of types', (value) => (Array.isArray(value) ? value.every(isType) : isType(value))],
  [['required'], 'a list of names', isTexts],
  [['dependentRequired'], 'lists of names', (value) => isDict(value) && Object.values(value).every(isTexts)],
  [['pattern'], 'a regular expression', isPattern],
  [['patternProperties'], 'keyed by regular expressions', (value) => Object.keys(value ?? {}).every(isPattern)],
  [['uniqueItems'], 'a boolean', (value) => typeof value === 'boolean'],
  [['$ref', 'format'], 'a string', (value) => typeof value === 'string'],
  [['enum', ...LISTS], 'a list', Array.isArray],
  [MAPS, 'an object', isDict],
];

const DEMANDS = new Map<string, (typeof SHAPES)[number][]>();
for (const shape of SHAPES) for (const name of shape[0]) DEMANDS.set(name, [...(DEMANDS.get(name) ?? []), shape]);

/** The keywords of a subschema on which a verdict could be wrong, each with the reason. */
export function faultsOf(part: Dict): [name: string, message: string][] {
  const faults: [string, string][] = [];
  for (const name of Object.keys(part)) {
    const unmet = DEMANDS.get(name)?.find(([, , test]) => !test(part[name]));
    if (unmet) faults.push([name, `${name} must be ${unmet[1]}`]);
    if (name === '$dynamicRef') faults.push([name, `${name} cannot be enforced`]);
  }
  return faults;
}

/** Refuses a reference that comes back to itself on the same value, which would be judged for ever. */
export function refuseLoops(document: Document, pathOf: (part: Subschema) => Path): void {
  const states = new Map<Part, 'open' | 'done'>();
  const visit = (part: Part | undefined) => {
    if (typeof part !== 'object' || states.get(part) === 'done') return;
    if (states.has(part)) throw unsupported('$ref loops with no property or item between', pathOf(part));
    states.set(part, 'open');
    for (const [inner, [name]] of subschemasOf(part)) if (IN_PLACE.includes(`${name}`)) visit(inner as Part);
    visit(targetOf(document, part));
    states.set(part, 'done');
  };
  try {
    for (const part of document.sources.keys()) visit(part);
  } catch (error) {
    throw error instanceof RangeError ? nestedTooDeeply() : error;
  }
}
