import { getOwn } from '../../../../core/src/internal.js';
import { hasTupleLength } from '../../../../serialize/src/internal.js';
import { createChild, withSecrecyOf } from '../create.js';
import { DEFAULTS, EMPTY, type FieldState, type Reading, type Structure } from '../field.js';
import { fillOf, needsMoreThanDefaults } from '../read.js';

/** How many items it submits. Those past `lengthMin` count only up to the last that was given. */
function lengthOf({ children, descriptor }: FieldState, parts: Reading[]): number {
  const isGiven = (item: FieldState, index: number) =>
    (item.hadValue || item.hasEdits) && (parts[index]?.fill !== EMPTY || !item.hasEdits);
  return Math.min(
    children.length,
    Math.max(descriptor.lengthMin ?? children.length, children.findLastIndex(isGiven) + 1),
  );
}

export const tupleStructure: Structure = {
  fits: (value, { descriptor }) => hasTupleLength(descriptor, value),
  create: (field, initial) =>
    (field.descriptor.items ?? []).map((item, index) =>
      createChild(field, withSecrecyOf(field, item), getOwn(initial, index)),
    ),
  read(tuple, all) {
    const parts = all.slice(0, lengthOf(tuple, all));
    const isIncomplete = parts.some((part) => part.isIncomplete);
    const fill = Math.max(fillOf(parts), tuple.hadValue && !tuple.hasEdits ? DEFAULTS : EMPTY);
    const isImplied = parts.some((part) => part.isImplied);
    const isSkipped = fill === DEFAULTS && !tuple.hadValue && needsMoreThanDefaults(tuple, isIncomplete, isImplied);
    return { value: parts.map((part) => part.value), fill: isSkipped ? EMPTY : fill, isIncomplete, isImplied };
  },
};
