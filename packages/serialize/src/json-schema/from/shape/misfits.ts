// The values that a subschema refuses, as descriptors. A form without the schema tells branches apart by them.

import { isOptionValue } from '../../../describe/leaves.js';
import type { Descriptor } from '../../../descriptor.js';
import { type Document, dependenciesOf, flatten, type Part, type Subschema, targetOf } from '../document/document.js';
import { BOUNDS, decisiveKeywords, SIZES } from '../document/keywords.js';
import { choiceIn } from './branches.js';
import { choicesOf } from './choices.js';
import { searching } from './scalars.js';
import { limitOf } from './tests.js';
import { ANYTHING, allOf, anyOf, equalTo, noneOf, ofType, withKey, withOtherKeys } from './value-sets.js';

export interface Search {
  document: Document;
  /** Where it cannot be told, a value counts as a misfit. That is so under a negation, lest a valid one be ruled out. */
  isSuspicious: boolean;
  /** The value has a descriptor of its own, and what that says need not be said again. */
  isDescribed: boolean;
  /** The subschemas that have led here. */
  open: readonly Subschema[];
  /** How many more subschemas may be looked at, and how many of those written out. */
  budget: { looks: number; writes: number };
}

/** A descriptor takes several steps for each of these, and one that is too deep is refused. */
const MAX_NESTING = 12;

/** What a described value's own keys say, unless it is said twice over. */
const SAID = new Set(['type', 'format', 'pattern', 'minLength', 'maxLength', 'minItems', 'maxItems', ...BOUNDS]);

/** Both formats have the descriptor of any IP address. */
const MISFITS_OF_FORMATS = new Map<unknown, string>([
  ['ipv4', '.*:'],
  ['ipv6', '[^:]*$'],
]);

const untold = ({ isSuspicious }: Search): Descriptor[] => (isSuspicious ? [ANYTHING] : []);
const afresh = (search: Search): Search => ({ ...search, isDescribed: false });
const reversed = (search: Search): Search => ({ ...afresh(search), isSuspicious: !search.isSuspicious });

/** The values that a subschema takes, where a misfit is made of those. */
const fitsOf = (part: Part, search: Search) => noneOf(misfitsOf([part], reversed(search)));

/** Wraps the misfits of a part of a value, if it has any, into those of the whole. */
function inside(part: Part, search: Search, wrap: (misfit: Descriptor) => Descriptor): Descriptor[] {
  const misfits = misfitsOf([part], search);
  return misfits.length ? [wrap(anyOf(misfits))] : [];
}

const textLike = (pattern: string): Descriptor => ({ type: 'string', pattern: searching(pattern), patternFlags: 'u' });

function otherKeyMisfits(part: Subschema, search: Search): Descriptor[] {
  const named = Object.keys(part.properties ?? {}).map(equalTo);
  const key = noneOf([...named, ...Object.keys(part.patternProperties ?? {}).map(textLike)]);
  return inside(part.additionalProperties ?? true, search, (misfit) => withOtherKeys(key, misfit));
}

/** No descriptor takes the first rows of a longer list apart. */
function prefixMisfits({ prefixItems = [] }: Subschema, search: Search): Descriptor[] {
  const misfits = prefixItems.map((item) => misfitsOf([item as Part], search));
  if (!misfits.flat().length) return [];
  const fits = { type: 'tuple', items: misfits.map(noneOf), lengthMin: 0 };
  return [{ type: 'list', ...(!search.isSuspicious && { lengthMax: misfits.length }), not: fits }];
}

function containsMisfits({ contains = true, minContains = 1, maxContains }: Subschema, search: Search): Descriptor[] {
  const withoutAny = minContains ? [{ type: 'list', item: anyOf(misfitsOf([contains], afresh(search))) }] : [];
  return minContains > 1 || maxContains !== undefined ? [...withoutAny, ...untold(search)] : withoutAny;
}

function choiceMisfits(name: 'anyOf' | 'oneOf', part: Subschema, search: Search): Descriptor[] {
  const branches: Part[] = part[name] ?? [];
  const inNone = allOf(branches.map((branch) => anyOf(misfitsOf([branch], afresh(search)))));
  if (name === 'anyOf') return [inNone];
  const pairs = branches.flatMap((one, index) => branches.slice(index + 1).map((other) => [one, other]));
  if (pairs.length > search.budget.writes) return [inNone, ...untold(search)];
  return [inNone, ...pairs.map((pair) => allOf(pair.map((branch) => fitsOf(branch, search))))];
}

function conditionMisfits(part: Subschema, search: Search): Descriptor[] {
  const test: Part = part.if ?? true;
  return [
    ...inside(part.then ?? true, afresh(search), (misfit) => allOf([fitsOf(test, search), misfit])),
    ...inside(part.else ?? true, afresh(search), (misfit) => allOf([anyOf(misfitsOf([test], afresh(search))), misfit])),
  ];
}

function keywordMisfits(name: string, part: Subschema, search: Search): Descriptor[] {
  const size = SIZES.get(name);
  if (size) return [{ ...ofType(size.type), not: limitOf(name, part) ?? ANYTHING }];
  switch (name) {
    // These are in the flat list, or are read together with another keyword.
    case '$ref':
    case 'allOf':
    case 'then':
    case 'else':
    case 'minContains':
    case 'maxContains':
    case 'dependentRequired':
    case 'dependentSchemas':
    case 'dependencies':
      return [];
    case 'type':
      return [noneOf([part.type].flat().map(ofType))];
    case 'const':
    case 'enum':
      return [noneOf((name === 'const' ? [part.const] : (part.enum ?? [])).map(equalTo))];
    case 'multipleOf':
      return [{ type: 'float', not: { multipleOf: Number(part.multipleOf) } }];
    case 'uniqueItems':
      return part.uniqueItems ? [{ type: 'list', not: { type: 'list', unique: true } }] : [];
    case 'required':
      return (part.required ?? []).map((key) => ({ type: 'object', not: withKey(key) }));
    case 'properties':
      return Object.entries(part.properties ?? {}).flatMap(([key, inner]) =>
        inside(inner, search, (misfit) => withKey(key, misfit)),
      );
    case 'patternProperties':
      return Object.entries(part.patternProperties ?? {}).flatMap(([pattern, inner]) =>
        inside(inner, afresh(search), (misfit) => withOtherKeys(textLike(pattern), misfit)),
      );
    case 'additionalProperties':
      return otherKeyMisfits(part, search);
    case 'propertyNames':
      return inside(part.propertyNames ?? true, afresh(search), (misfit) => withOtherKeys(misfit, ANYTHING));
    case 'prefixItems':
      return prefixMisfits(part, search);
    case 'items':
      if (part.prefixItems && part.items === false) return [{ type: 'list', lengthMin: part.prefixItems.length + 1 }];
      if (part.prefixItems) return untold(search);
      return inside(part.items as Part, search, (misfit) => ({
        type: 'list',
        not: { type: 'list', item: noneOf([misfit]) },
      }));
    case 'contains':
      return containsMisfits(part, search);
    case 'not':
      return [fitsOf(part.not ?? false, search)];
    case 'anyOf':
    case 'oneOf':
      return choiceMisfits(name, part, search);
    case 'if':
      return conditionMisfits(part, search);
  }
  const limit = limitOf(name, part);
  return limit ? [{ not: limit }] : untold(search);
}

/** For what no keyword says alone. */
function furtherMisfits(part: Subschema, search: Search): Descriptor[] {
  const pattern = MISFITS_OF_FORMATS.get(part.writtenFormat);
  const ofFormat = pattern && !search.isSuspicious && part.format ? [{ type: 'string', pattern }] : [];
  const ofDependencies = dependenciesOf(part).flatMap(([key, dependent]) =>
    inside(dependent, afresh(search), (misfit) => allOf([withKey(key), misfit])),
  );
  return [...ofFormat, ...ofDependencies];
}

/** The keywords of a described value that its descriptor leaves out. */
function unsaidOf(part: Subschema, flat: Subschema[], search: Search): string[] {
  const { document } = search;
  const isSaid = (name: string): boolean => {
    if (name === 'pattern') return flat.find((each) => each.pattern) === part && !flat.some((each) => each.format);
    if (name === 'const' || name === 'enum') return (part.enum ?? [part.const]).every(isOptionValue);
    if (name === 'additionalProperties') return part[name] === false && flat.length === 1;
    // A descriptor lets a default stand in for a required key.
    if (name === 'required') return !part.required?.some((key) => hasDefault(key, flat, document));
    if (name !== 'anyOf' && name !== 'oneOf') return SAID.has(name);
    const isDrawn = choicesOf(document, flat) ?? choiceIn(document, flat);
    return !!isDrawn && !part[name]?.some((branch) => misfitsOf([branch], search).length);
  };
  return decisiveKeywords(part).filter((name) => !isSaid(name));
}

const hasDefault = (key: string, flat: Subschema[], document: Document) =>
  flatten(
    document,
    flat.map(({ properties }) => properties?.[key]),
  ).some((each) => each.default !== undefined);

/** Descriptors of the values that do not fit all of these subschemas. */
export function misfitsOf(parts: readonly Part[], outer: Search): Descriptor[] {
  if (parts.includes(false)) return [ANYTHING];
  const { document, isDescribed, open, budget } = outer;
  const flat = flatten(document, parts);
  if (!flat.length) return [];
  const isSpent = --budget.looks < 0 || (!isDescribed && --budget.writes < 0);
  if (isSpent || open.length > MAX_NESTING || open.includes(flat[0] as Subschema)) return untold(outer);
  const search = { ...outer, open: [...open, flat[0] as Subschema] };
  return flat.flatMap((part) => {
    const names = isDescribed ? unsaidOf(part, flat, search) : decisiveKeywords(part);
    const isClosedOff = [targetOf(document, part), ...(part.allOf ?? [])].includes(false);
    if (isClosedOff) return [ANYTHING];
    return [...names.flatMap((name) => keywordMisfits(name, part, search)), ...furtherMisfits(part, search)];
  });
}
