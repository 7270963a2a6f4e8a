// The `if` of a JSON Schema as a test that a form can follow, and what can be known about such tests.

import type { Condition } from '../../../../../core/src/index.js';
import { isEqual } from '../../../../../core/src/internal.js';
import { isOptionValue } from '../../../describe/leaves.js';
import { defined } from '../../../describe/state.js';
import type { Descriptor, OptionValue, Test, ValueTest } from '../../../descriptor.js';
import { type Document, flatten, type Part, propertiesOf, type Subschema } from '../document/document.js';
import { decisiveKeywords, SIZES } from '../document/keywords.js';
import { choicesOf } from './choices.js';
import { searching } from './scalars.js';
import { statedTypes } from './types.js';
import { ofType } from './value-sets.js';

type Join = 'and' | 'or';

/** A test refers to itself only in a recursive document, and no form follows that. */
const MAX_NESTING = 16;

const isJoin = (test: Test, join: string): test is Exclude<Test, ValueTest> =>
  'condition' in test && test.condition === join;

const partsOf = (test: Test, join: Join): readonly Test[] => (isJoin(test, join) ? test.conditions : [test]);

export function joined(join: Join, tests: readonly Test[]): Test {
  const conditions = tests.flatMap((test) => partsOf(test, join));
  return conditions.length === 1 ? (conditions[0] as Test) : { condition: join, conditions };
}

export const ALWAYS = joined('and', []);

export const negated = (test: Test): Test =>
  isJoin(test, 'not') ? joined('or', test.conditions) : { condition: 'not', conditions: [test] };

const joinedIfAll = (join: Join, tests: (Test | undefined)[]) =>
  tests.every((test) => !!test) ? joined(join, tests) : undefined;

/** The keys of a descriptor that ask the same as a keyword. Like it, they pass a value of another type. */
export function limitOf(name: string, part: Subschema): Descriptor | undefined {
  const limit = part[name];
  const limits: Record<string, Descriptor> = {
    minimum: { valueMin: limit },
    maximum: { valueMax: limit },
    exclusiveMinimum: { valueMin: limit, valueMinExcluded: true },
    exclusiveMaximum: { valueMax: limit, valueMaxExcluded: true },
  };
  if (name === 'pattern') return { pattern: searching(limit), patternFlags: 'u' };
  const size = SIZES.get(name);
  if (!size) return limits[name];
  return size.isLower ? { lengthMin: limit } : { lengthMax: limit };
}

interface Asking {
  document: Document;
  /** The path of the value that is asked about. The object itself has none. */
  at: string[];
  /** Keys that the object cannot do without. While one is absent it has not been answered yet, and decides nothing. */
  needed: readonly string[];
  /** The types that the value at a path can have; undefined where it can have any. */
  typesAt(at: readonly string[]): readonly string[] | undefined;
  depth: number;
}

/** A keyword for one type passes a value of any other. */
function forType(type: string, test: Test | undefined, { at, typesAt }: Asking): Test | undefined {
  const isCertain = !at.length || typesAt(at)?.every((each) => each === type);
  return isCertain || !test ? test : joined('or', [test, { at, fits: { not: ofType(type) } }]);
}

function propertiesTest({ properties = {}, required = [] }: Subschema, asking: Asking): Test | undefined {
  const tests = Object.entries(properties).map(([name, inner]) => {
    const at = [...asking.at, name];
    const test = testAt(inner, { ...asking, at });
    if (!test || required.includes(name)) return test;
    const isNeeded = !asking.at.length && asking.needed.includes(name);
    // A property that is absent passes any schema.
    return isNeeded ? whileGiven(at, test) : joined('or', [test, negated({ at })]);
  });
  const present = required.map((name) => ({ at: [...asking.at, name] }));
  const whole = joinedIfAll('and', [
    ...tests,
    ...present.filter(({ at }) => !tests.some((test) => test && impliesGiven(test, at))),
  ]);
  return required.length ? forType('object', whole, asking) : whole;
}

const impliesGiven = (test: Test, at: readonly string[]) =>
  partsOf(test, 'and').some((part) => 'at' in part && isEqual(part.at, at));

const whileGiven = (at: string[], test: Test) => (impliesGiven(test, at) ? test : joined('and', [{ at }, test]));

function optionsIn(document: Document, part: Part | undefined): OptionValue[] | undefined {
  const choices = choicesOf(document, flatten(document, [part]));
  return choices && ([...choices.keys()] as OptionValue[]);
}

function valueTest(name: string, part: Subschema, asking: Asking): Test | undefined {
  const { document, at } = asking;
  if (name === 'const') return { at, is: [part.const] };
  if (name === 'enum') return { at, is: part.enum ?? [] };
  if (name === 'type') {
    const typeTest = (type: string): Test => (type === 'null' ? { at, is: [null] } : { at, fits: ofType(type) });
    return part.const === undefined && !part.enum ? joined('or', [part.type ?? []].flat().map(typeTest)) : ALWAYS;
  }
  if (name === 'contains' || name === 'items') {
    const options = optionsIn(document, part[name] as Part);
    if (!options) return undefined;
    const ofItems: Test =
      name === 'items' ? { at, fits: { type: 'multi_select', options } } : { at, has: { type: 'select', options } };
    return forType('array', ofItems, asking);
  }
  const fits = limitOf(name, part);
  const test = fits && { at, fits: defined(fits) };
  const size = SIZES.get(name);
  return size ? forType(size.type, test, asking) : test;
}

/** That one of the tests passes, and no other. */
function exactlyOne(tests: (Test | undefined)[]): Test | undefined {
  if (!tests.every((test) => !!test)) return undefined;
  const alone = tests.map((test, index) => {
    const rivals = tests.filter((other, at) => at !== index && !areExclusive(test, other));
    return joined('and', [test, ...rivals.map(negated)]);
  });
  return joined('or', alone);
}

function keywordTest(name: string, part: Subschema, asking: Asking): Test | undefined {
  const testOfInner = (inner: Part) => testAt(inner, asking);
  switch (name) {
    // These are in the flat list, or are read together with another keyword.
    case '$ref':
    case 'allOf':
    case 'required':
    case 'properties':
      return ALWAYS;
    case 'anyOf':
      return joinedIfAll('or', (part.anyOf ?? []).map(testOfInner));
    case 'oneOf':
      return exactlyOne((part.oneOf ?? []).map(testOfInner));
    case 'not': {
      const test = testAt(part.not ?? false, { ...asking, needed: [] });
      return test && negated(test);
    }
  }
  if (asking.at.length) return valueTest(name, part, asking);
  return name === 'type' && [part.type].flat().includes('object') ? ALWAYS : undefined;
}

function testAt(part: Part, outer: Asking): Test | undefined {
  if (typeof part === 'boolean') return part ? ALWAYS : joined('or', []);
  if (outer.depth > MAX_NESTING) return undefined;
  const asking = { ...outer, depth: outer.depth + 1 };
  const tests = flatten(asking.document, [part]).flatMap((each) => [
    propertiesTest(each, asking),
    ...decisiveKeywords(each).map((name) => keywordTest(name, each, asking)),
  ]);
  return joinedIfAll('and', tests);
}

/** What is known of the object that is tested. */
interface Tested {
  needed: readonly string[];
  properties: ReadonlyMap<string, Part[]>;
}

/** The test that an object passes where it fits a subschema; undefined where a form could not tell. */
export function testOf(document: Document, part: Part, { needed, properties }: Tested): Test | undefined {
  function typesAt([first = '', ...inner]: readonly string[]) {
    let flat = flatten(document, properties.get(first) ?? []);
    for (const name of inner) flat = flatten(document, propertiesOf(flat).get(name) ?? []);
    return statedTypes(flat);
  }
  return testAt(part, { document, at: [], needed, typesAt, depth: 0 });
}

/** Every question about a value that a test asks. */
export const leavesOf = (test: Test): ValueTest[] => ('condition' in test ? test.conditions.flatMap(leavesOf) : [test]);

const isAbsence = (test: Test) => isJoin(test, 'not') && leavesOf(test).every((leaf) => Object.keys(leaf).length === 1);

/** What passes for want of a value that it could judge. */
const isVacuous = (test: Test) => isAbsence(test) || ('at' in test && !!test.fits?.not);

/**
 * Whether no object passes both tests, as far as that is plain to see. Two tests of a key that is absent, or of
 * another type, do both pass; a form then follows the first.
 */
export function areExclusive(first: Test, second: Test): boolean {
  if (isEqual(negated(first), second) || isEqual(negated(second), first)) return true;
  for (const [test, other] of [
    [first, second],
    [second, first],
  ] as const) {
    if (isJoin(test, 'and')) return test.conditions.some((part) => areExclusive(part, other));
    if (isJoin(test, 'or')) return test.conditions.every((part) => isVacuous(part) || areExclusive(part, other));
  }
  if ('condition' in first || 'condition' in second || !first.is || !second.is) return false;
  return isEqual(first.at, second.at) && !first.is.some((value) => second.is?.some((other) => isEqual(value, other)));
}

/** Whether whatever passes the first test passes the second, as far as that is plain to see. */
export const implies = (first: Test, second: Test): boolean =>
  partsOf(second, 'and').every((part) => partsOf(first, 'and').some((each) => isEqual(each, part)));

/** About the same as a `visible` condition, for renderers that know no tests; undefined where there is none. */
export function conditionOf(test: Test, fields: ReadonlySet<string>): Condition | undefined {
  if ('condition' in test) {
    const conditions = test.conditions.map((part) => conditionOf(part, fields));
    return conditions.every((part) => part !== undefined) ? { condition: test.condition, conditions } : undefined;
  }
  const [field, ...inner] = test.at;
  if (field === undefined || !fields.has(field) || inner.length || test.fits || test.has) return undefined;
  if (test.is && !test.is.every(isOptionValue)) return undefined;
  return test.is ? { field, operator: 'in', value: test.is } : { field, operator: 'exists' };
}
