// Not every refusal is the person's to mend. Some are about what the form has added or passed on.
import { getOwn } from '../../../core/src/internal.js';
import { holdsSecretReference } from '../../../serialize/src/internal.js';
import { childNamed, type FieldState, lineOf, mustBeGiven, type Problem } from './field.js';
import type { Judge, Verdict } from './judge.js';
import { findErrors, locate } from './locate.js';
import { inShownBranches } from './reach.js';
import { holdsEmptyText, isAsItCame, read } from './read.js';
import { notify } from './signal.js';
import { isRest, isUnseenTag } from './traits.js';

/** Whether a person would say that nothing is filled in. */
const looksBlank = (field: FieldState): boolean =>
  !field.stored &&
  (field.rules.structure
    ? field.children.every(looksBlank)
    : [field.value ?? false].flat().every((value) => value === false));

/** Takes out the keys that a rule has counted as given, though their controls are empty. */
function omitBlanks(field: FieldState, { code, params }: Problem): boolean {
  const section = code === 'exclusive' ? field.parent : field.branches ? field.children[0] : field;
  if (!section || (code !== 'exactly_one' && code !== 'exclusive')) return false;
  const blanks = [params?.keys ?? []]
    .flat()
    .flatMap((name) => childNamed(section, name) ?? [])
    .filter((child) => !child.isOmitted && looksBlank(child) && !mustBeGiven(child) && read(child).value !== undefined);
  for (const child of blanks) child.isOmitted = true;
  return blanks.length > 0;
}

/** A constant that a condition asks for has no control to correct a saved value with. Returns whether any was wrong. */
function correctConstants(field: FieldState): boolean {
  const section = field.branches ? field.children[0] : field.descriptor.schema ? field : field.parent;
  const wrong = (section?.children ?? []).filter(
    ({ descriptor, isRequiredNow, value = descriptor.value }) =>
      descriptor.type === 'constant' && isRequiredNow && value !== descriptor.value,
  );
  for (const constant of wrong) {
    constant.value = constant.descriptor.value;
    notify(constant);
  }
  return wrong.length > 0;
}

/** A branch that was saved without its tag may be refused for the faults of another. Once changed, it sends the tag. */
const lacksTag = ({ parent, hadValue, hasEdits, children }: FieldState) =>
  !!parent?.branches && hadValue && !hasEdits && children.find(isUnseenTag)?.hadValue === false;

/**
 * Gives up what a field was only passing on, once that is refused: a prefilled '' or null, which was then meant as
 * "no value", or a whole value around it that its controls do not hold. Returns whether there was any such.
 */
export function stopKeeping(field: FieldState, problem: Problem): boolean {
  if (omitBlanks(field, problem) || correctConstants(field)) return true;
  const whole = lineOf(field).filter((each) => isAsItCame(each) || lacksTag(each));
  for (const each of whole) each.hasEdits = true;
  const isKeptBlank = holdsEmptyText(field) || (field.keepsNull && !field.descriptor.allow_none);
  if (field.value !== undefined || !isKeptBlank) return whole.length > 0;
  field.keepsEmptyText = field.keepsNull = false;
  notify(field);
  return true;
}

/**
 * A key that is a secret in another branch has a reference for its value here too, whatever its own type. The checks
 * refuse that, and may blame any branch of the union for it.
 */
const isKeptBack = ({ stored, branches, value, hasEdits }: FieldState) =>
  !hasEdits && (!!stored?.keep || (!!branches && holdsSecretReference(value)));

/** Whether the server checks more than the descriptor says. It always does with cases, and with the rows for other keys. */
export const isServers = (field: FieldState): boolean =>
  !!(field.descriptor.serverCheck ?? field.descriptor.cases) || isRest(field);

/**
 * Descriptors name one type where a backend may read more: it coerces, or has integers of any size. So what it has
 * suggested or checks itself, and no one has touched, is not refused for its type.
 */
function leftToServer(root: FieldState, verdict: Verdict): Verdict {
  const isKnownToServer = (field: FieldState) =>
    isServers(field) || getOwn(field.descriptor.description, 'suggested_value') !== undefined;
  const errors = verdict.errors.filter((error) => {
    const [field] = locate(root, error);
    const isUntouched = field.isSaved && !field.hasEdits && (field.value ?? '') !== '';
    // Nor can a browser judge a secret that the server has kept back.
    if (lineOf(field).some(isKeptBack)) return false;
    if (isUntouched && !field.rules.structure && holdsSecretReference(field.value)) return false;
    return !(error.code === 'type' && isUntouched && lineOf(field).some(isKnownToServer));
  });
  return errors.length === verdict.errors.length ? verdict : { ...verdict, errors, found: findErrors(root, errors) };
}

/**
 * Saved data that is valid must stay so: where the defaults that the form shows clash with it, they are left out.
 * `isFinal`: the schema is the one that decides, and not one made from descriptors.
 */
export function reconsider(root: FieldState, judge: Judge, isFinal: boolean): Verdict {
  const first = judge();
  const verdict = isFinal ? first : leftToServer(root, first);
  if (!verdict.errors.length) return verdict;
  const bare = root.model.hasSaved ? judge(true) : verdict;
  if (!bare.errors.length) return bare;
  const hasChanged = [...verdict.found].map(([field, problem]) => stopKeeping(field, problem)).includes(true);
  return hasChanged ? reconsider(root, judge, isFinal) : { ...verdict, found: inShownBranches(verdict.found) };
}
