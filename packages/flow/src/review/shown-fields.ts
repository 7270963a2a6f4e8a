// Which fields and branches a form showed for an answer.
import { getOwn, holds, TEXT_CHANGES } from '../../../core/src/internal.js';
import type { Descriptor, Field } from '../../../serialize/src/index.js';
import {
  accepts,
  type Bodies,
  choicesOf,
  hasType,
  inCase,
  passes,
  type Test,
  textChangesOf,
} from '../../../serialize/src/internal.js';

/** The fields of a section that its conditions let be seen, each as the case that holds describes it. */
export function shownFields(fields: readonly Field[], answer: unknown): Field[] {
  const passing = (test: Test) => passes(test, (name) => getOwn(answer, name));
  const known = new Map<Field, boolean>();

  /** `visible` reads a sibling with its default and its transforms, and a hidden one as absent. */
  function converted(name: string): unknown {
    const field = fields.find((each) => each.name === name);
    if (!field || !isShown(field)) return undefined;
    const given = getOwn(answer, name);
    const value = given === undefined ? field.default : given;
    const { clamp, valueMin = -Infinity, valueMax = Infinity } = field;
    if (typeof value === 'number' && clamp) return Math.min(Math.max(value, valueMin), valueMax);
    const changes = textChangesOf(field).flat();
    return typeof value === 'string' ? changes.reduce((text, change) => TEXT_CHANGES[change](text), value) : value;
  }

  function isShown(field: Field): boolean {
    const { shownWhen, visible = true } = field;
    if (!known.has(field)) {
      // Conditions that read each other must still come to an end.
      known.set(field, false);
      known.set(field, shownWhen ? passing(shownWhen) : holds(visible, converted));
    }
    return !!known.get(field);
  }

  return fields.filter(isShown).map((field) => {
    const holding = field.cases?.find(({ when }) => passing(when));
    return holding ? inCase(field, holding) : field;
  });
}

/** The field that picks a branch, where one does. */
export const tagIn = ({ discriminator }: Descriptor, { schema }: Descriptor): Field | undefined =>
  schema?.find(({ name, type, hidden }) => (discriminator ? name === discriminator : type === 'constant' && hidden));

/** The branch of a union that holds a value, or -1. */
export function branchFor(union: Descriptor, branches: Descriptor[], value: unknown, bodies: Bodies): number {
  const fitsTag = (branch: Descriptor) => {
    const tag = tagIn(union, branch);
    return !tag || !!choicesOf(tag)?.includes(getOwn(value, tag.name) ?? tag.default ?? tag.value);
  };
  const accepting = union.discriminator ? -1 : branches.findIndex((branch) => accepts(branch, value, bodies));
  return accepting < 0 ? branches.findIndex((branch) => hasType(branch, value) && fitsTag(branch)) : accepting;
}
