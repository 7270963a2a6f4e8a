import { type Definition, type MarkerOptions, optional, type Path, required } from '../../../../../core/src/index.js';
import { lenient } from '../../../../../core/src/internal.js';
import { byCase } from '../../../describe/cases.js';
import { noted } from '../../../describe/notes.js';
import type { Test } from '../../../descriptor.js';
import { containsItself, flatten, hasProperties, keyword, type Part, type Subschema } from '../document/document.js';
import { isValid } from '../judge/verdict.js';
import { notesOf, optionsOf, withoutNull } from './annotations.js';
import { constantOf } from './choices.js';
import type { Conditional } from './clauses.js';
import type { Shaper } from './shaper.js';
import { hasRulesAcrossKeys, type Stake } from './stakes.js';
import { areExclusive, conditionOf, implies, joined, negated } from './tests.js';
import { either } from './types.js';

/** Clauses that can hold together multiply. Past this many mixes, each is followed alone. */
const MAX_CASES = 64;

export interface Property {
  name: string;
  /** The subschemas that always hold for it; none where only a clause names it. */
  parts: Part[] | undefined;
  isRequired: boolean;
  /** It tells the branch that it is in from the others. */
  isTag: boolean;
  conditional: Conditional | undefined;
  /** The subschemas for a key that is required but has no schema of its own. */
  fallbackParts: Part[];
  stake: Stake;
  /** The `visible` of a sibling reads it. */
  isWatched: boolean;
}

interface Variant {
  parts: Part[];
  when: Test;
}

/** The definitions that a form can follow, with those that say the same made one. */
function variantsOf({ parts = [], conditional }: Property, { keyOf }: Shaper): Variant[] {
  if (!conditional) return [];
  const variants = new Map<string, Variant>();
  for (const { parts: own, when } of conditional.definitions) {
    const key = keyOf([...own, ...parts]);
    if (!when || (parts.length && key === keyOf(parts))) continue;
    const known = variants.get(key);
    variants.set(key, known ? { ...known, when: joined('or', [known.when, when]) } : { parts: own, when });
  }
  return [...variants.values()];
}

/** Each set of variants that can hold together as one, the largest first, since the first that holds is used. */
function mixesOf(variants: Variant[]): Variant[] {
  const mixes: Variant[][] = [[]];
  for (const variant of variants) {
    const open = mixes.filter((mix) => mix.every(({ when }) => !areExclusive(when, variant.when)));
    mixes.push(...open.map((mix) => [variant, ...mix]));
    if (mixes.length > MAX_CASES + variants.length) return variants;
  }
  return mixes
    .slice(1)
    .sort((a, b) => b.length - a.length)
    .map((mix) => ({
      parts: mix.flatMap(({ parts }) => parts),
      when: joined(
        'and',
        mix.map(({ when }) => when),
      ),
    }));
}

/** Whether a clause may require it while none defines it. It may then hold anything. */
function isAskedUndefined({ conditional }: Property): boolean {
  const { definitions = [], requiredWhen = [] } = conditional ?? {};
  const isDefinedUnder = (test: Test) => definitions.some(({ when }) => when && implies(test, when));
  return definitions.length > 0 && !requiredWhen.every(isDefinedUnder);
}

function shownWhenOf({ parts, conditional }: Property): Test | undefined {
  if (!conditional) return undefined;
  const { definitions, requiredWhen, forbiddenWhen } = conditional;
  const reasons = [...definitions.map(({ when }) => when), ...requiredWhen];
  const isAsked = !parts && reasons.length && reasons.every((when) => !!when);
  const distinct = new Map(reasons.map((when) => [JSON.stringify(when), when as Test]));
  const tests = [...(isAsked ? [joined('or', [...distinct.values()])] : []), ...forbiddenWhen.map(negated)];
  return tests.length ? joined('and', tests) : undefined;
}

/** Where a form cannot tell which definition holds, the person picks one. */
function anyDefinitionOf({ conditional }: Property, path: Path, { shapeOf }: Shaper, isSecret: boolean): Definition {
  const unfollowed = conditional?.definitions.filter(({ when }) => !when) ?? [];
  return either([...new Set(unfollowed.map(({ parts }) => shapeOf(parts, path, isSecret)))]);
}

/** Whether a definition that a form cannot follow refuses this value. */
function mayRefuse({ conditional }: Property, value: unknown, { document }: Shaper): boolean {
  const unfollowed = conditional?.definitions.flatMap(({ when, parts }) => (when ? [] : parts)) ?? [];
  return value !== undefined && unfollowed.some((part) => !isValid(document, part, value));
}

const isAtStake = ({ isExcluded, isTested }: Stake) => !!(isExcluded || isTested);

const isSparse = (flat: Subschema[], stake: Stake) =>
  hasProperties(flat) ? isAtStake(stake) || hasRulesAcrossKeys(flat) : stake.countsWhenBlank;

/** A form makes a label of `font_size` and `fontSize` itself, and leaves hyphens alone. */
const labelOfHyphenated = (name: string) =>
  /^[a-z]{2,}(-[a-z\d]{2,})+$/.test(name)
    ? name.charAt(0).toUpperCase() + name.slice(1).replaceAll('-', ' ')
    : undefined;

/** The marker of one property. `siblings` are the names of all that have a field. */
export function propertyMarker(property: Property, siblings: ReadonlySet<string>, shaper: Shaper): Definition {
  const { name, isRequired, isTag, conditional } = property;
  const { document } = shaper;
  const path = [...shaper.path, name];
  const variants = variantsOf(property, shaper);
  const unfollowed = conditional?.definitions.find(({ when }) => !when);
  const parts = property.parts ?? unfollowed?.parts ?? variants[0]?.parts ?? property.fallbackParts;
  const mayHoldAnything = !property.parts && isAskedUndefined(property);
  const needsCases = property.parts || unfollowed ? variants.length > 0 : variants.length > 1 || mayHoldAnything;
  const cases = (needsCases ? mixesOf(variants) : []).map(({ parts: own, when }) => {
    const all = [...own, ...(property.parts ?? [])];
    return { when, parts: all, options: optionsOf(shaper, all, path) };
  });

  const options: MarkerOptions = optionsOf(shaper, parts, path);
  options.label ??= labelOfHyphenated(name);
  options.secret ??= cases.some((each) => each.options.secret) || undefined;
  // A server looks these up by the key, so they hold in every case.
  for (const each of cases) {
    options.source ??= each.options.source;
    options.check ??= each.options.check;
    options.dependsOn ??= each.options.dependsOn;
  }
  // Only the server could fill in a secret's default, and it does so after the verdict.
  const isSecret = !!options.secret || shaper.isInSecret;
  const mayBeNested = () => path.length > 1 || containsItself(document, [document.root]);
  if (isSecret && options.default !== undefined && (isRequired || isAtStake(property.stake) || mayBeNested()))
    options.default = undefined;

  const flat = flatten(document, parts);
  const { stake } = property;
  // It is filled in after the verdict, where it does no harm. Until then the control only hints at it.
  const isUnsure =
    stake.isExcluded ||
    conditional?.mayBeForbidden ||
    (!!unfollowed && (!property.parts || mayRefuse(property, options.default, shaper)));
  if (isUnsure && !isRequired && (!isTag || stake.isExcluded) && options.default !== undefined) {
    if (typeof options.default !== 'object') options.placeholder ??= `${options.default}`;
    options.default = undefined;
  }
  const sparse = (!isRequired && isSparse(withoutNull(document, flat), stake)) || undefined;

  const constant = constantOf(document, flat);
  const isFixed = isTag || ((isRequired || options.default !== undefined) && typeof constant[0] !== 'boolean');
  if (constant.length && isFixed) options.hidden ??= true;
  let shape = isTag && constant.length ? (constant[0] as Definition) : shaper.shapeOf(parts, path, isSecret);
  if (!property.parts && unfollowed)
    shape = noted(anyDefinitionOf(property, path, shaper, isSecret), { keepsBlank: true });
  else if (mayHoldAnything) shape = noted(shape, { keepsBlank: true });
  // Without its default, a form cannot work out a condition on it.
  const isUnknown = property.isWatched && options.default === undefined && keyword(flat, 'default') !== undefined;
  if (isUnknown || (!property.parts && (needsCases || unfollowed))) shape = lenient(shape);
  if (cases.length) {
    const shapes = cases.map((each) =>
      noted(
        shaper.shapeOf(each.parts, path, isSecret),
        notesOf({ ...each.options, label: each.options.label ?? options.label }),
      ),
    );
    shape = byCase(
      shape,
      shapes,
      cases.map(({ when }) => when),
    );
  }

  const shownWhen = shownWhenOf(property);
  const requiredWhen =
    !isRequired && conditional?.requiredWhen.length ? joined('or', conditional.requiredWhen) : undefined;
  const visible = shownWhen && conditionOf(shownWhen, siblings);
  return (isRequired ? required : optional)(
    noted(shape, { shownWhen, requiredWhen, visible, sparse }),
    options as object,
  );
}
