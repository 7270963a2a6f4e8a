import type { Condition } from '../../../core/src/index.js';
import { holds, TEXT_CHANGES } from '../../../core/src/internal.js';
import type { Field } from '../../../serialize/src/index.js';
import { accepts, passes, type Test, textChangesOf } from '../../../serialize/src/internal.js';
import { followCase } from './cases.js';
import { childNamed, DEFAULTS, EMPTY, type FieldState, mustBeGiven, setFlag } from './field.js';
import { read } from './read.js';

/** A field's value as the server will get it. A secret that it holds counts as given. */
function sent(field: FieldState | undefined, isBare = false): unknown {
  const value = field && read(field, isBare).value;
  return value === undefined && field?.stored && !field.isCleared && !field.isHidden ? field.stored : value;
}

/** A field's value as the server's conditions will see it: with its default and its transforms. */
function converted(field: FieldState | undefined): unknown {
  if (!field || field.isHidden) return undefined;
  const { descriptor } = field;
  const given = sent(field);
  const value = given === undefined ? descriptor.default : given;
  if (typeof value === 'number' && descriptor.clamp) {
    return Math.min(Math.max(value, descriptor.valueMin ?? value), descriptor.valueMax ?? Number.POSITIVE_INFINITY);
  }
  if (typeof value !== 'string') return value;
  return textChangesOf(descriptor)
    .flat()
    .reduce((text, name) => TEXT_CHANGES[name](text), value);
}

/** What a condition or a test asks: the path of each value that it reads, and what it compares that with. */
function questionsOf(condition: Condition | Test | undefined): { at: readonly string[]; is?: unknown }[] {
  if (typeof condition !== 'object') return [];
  if ('length' in condition) return condition.flatMap(questionsOf);
  if ('conditions' in condition) return condition.conditions.flatMap(questionsOf);
  return ['at' in condition ? condition : { at: [condition.field], is: condition.value }];
}

interface Conditional {
  index: number;
  declared: Field;
  boxPaths: (readonly string[])[];
}

const conditionals = new WeakMap<Field[], Conditional[]>();

/** Found once, so that a keystroke costs the same in a form of any size. */
function conditionalsOf(schema: Field[]): Conditional[] {
  const found =
    conditionals.get(schema) ??
    schema.flatMap((declared, index) => {
      const { visible, shownWhen, requiredWhen, cases } = declared;
      if ((visible ?? shownWhen ?? requiredWhen ?? cases ?? true) === true) return [];
      const tests = [shownWhen ?? visible, requiredWhen, ...(cases ?? []).map(({ when }) => when)];
      const aboutBoxes = tests.flatMap(questionsOf).filter(({ is }) => [is].flat().includes(false));
      return [{ index, declared, boxPaths: aboutBoxes.map(({ at }) => at) }];
    });
  conditionals.set(schema, found);
  return found;
}

/** The field at a path, through the branches that are shown. */
const fieldAt = (section: FieldState, path: readonly string[]) =>
  path.reduce((field: FieldState | undefined, name) => {
    const holder = field?.branches ? field.children[0] : field;
    return holder && childNamed(holder, name);
  }, section);

/**
 * An optional box that is not ticked is absent, and a field that waits for it to be false would never appear. So such
 * a box submits false. In saved data it stays absent until it or that field is edited, and the field is shown anyway.
 */
function isShownByBoxes(
  section: FieldState,
  field: FieldState,
  paths: Conditional['boxPaths'],
  isShown: () => boolean,
) {
  const boxes = paths
    .map((path) => fieldAt(section, path))
    .filter((box): box is FieldState => box?.descriptor.type === 'boolean' && !box.unticked);
  const isShownAsSaved = isShown();
  if (!boxes.length) return isShownAsSaved;
  for (const box of boxes) box.unticked = { value: false, fill: box.parent === section ? EMPTY : DEFAULTS };
  const isShownIfFalse = isShown();
  const isCalledFor = !section.model.hasSaved || (field.hasEdits && isShownIfFalse && !isShownAsSaved);
  for (const box of boxes) if (!isCalledFor && !box.isEdited) box.unticked = undefined;
  return isShownIfFalse || isShown();
}

/** A default that saved data lacks is not sent where a saved value would be dropped for it, or may not fit it. */
function withholdsDefaults(section: FieldState, { index, declared }: Conditional): boolean {
  const { saved, isHidden, descriptor } = section.children[index] as FieldState;
  // Where only the server can judge the field, its descriptor proves nothing.
  const isSafe = () => !declared.unchecked && accepts(descriptor, saved, section.model.bodies);
  if (saved === undefined || (isHidden ? section.descriptor.extra : isSafe())) return false;
  const tests = [declared.shownWhen, ...(declared.cases ?? []).map(({ when }) => when)];
  const offered = tests
    .flatMap(questionsOf)
    .flatMap(({ at }) => childNamed(section, at[0]) ?? [])
    .filter((sibling) => sibling.isOffered && !sibling.isOmitted && !mustBeGiven(sibling));
  for (const sibling of offered) sibling.isOmitted = true;
  return offered.length > 0;
}

/** Gives one field the case, the visibility and the need that its siblings ask for. Returns whether that changed it. */
function follow(section: FieldState, { index, declared, boxPaths }: Conditional, isNew: boolean): boolean {
  const { visible = true, shownWhen, requiredWhen, cases } = declared;
  const passing = (test: Test, isBare = false) => passes(test, (name) => sent(childNamed(section, name), isBare));
  const isShownNow = () =>
    shownWhen ? passing(shownWhen) : holds(visible, (name) => converted(childNamed(section, name)));
  const isShown = isShownByBoxes(section, section.children[index] as FieldState, boxPaths, isShownNow);
  const hasNewCase =
    !!cases &&
    isShown &&
    followCase(
      section,
      index,
      cases.find(({ when }) => passing(when)),
      isNew,
    );

  const field = section.children[index] as FieldState;
  const changes = [
    setFlag(field, 'isHidden', !isShown && !field.isRevealed),
    // A default that saved data lacks must not make that data incomplete.
    setFlag(field, 'isRequiredNow', !!requiredWhen && passing(requiredWhen, section.model.hasSaved)),
  ];
  return hasNewCase || changes.includes(true);
}

/** Brings the fields of a section in line with their conditions. `isNew`: no one has seen the section yet. */
export function followConditions(section: FieldState, isNew = false): void {
  const { schema } = section.descriptor;
  const found = schema && conditionalsOf(schema);
  if (!found?.length || !section.children.length) return;
  // One field may reveal another, in any order. Conditions that contradict each other must still come to an end.
  for (let passesLeft = found.length + 2, hasChanged = true; hasChanged && passesLeft > 0; passesLeft--) {
    hasChanged = found.map((each) => follow(section, each, isNew)).includes(true);
    if (isNew) hasChanged = found.map((each) => withholdsDefaults(section, each)).includes(true) || hasChanged;
  }
  for (const { index } of found) {
    const field = section.children[index] as FieldState;
    field.wasShown ||= !field.isHidden;
  }
}
