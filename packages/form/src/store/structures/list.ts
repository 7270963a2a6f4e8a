import { createItem } from '../create.js';
import { CONTENT, DEFAULTS, EMPTY, type FieldState, mustBeGiven, type Structure } from '../field.js';

const MAX_ROWS_AT_START = 20;

/** Whether it has only the rows that it started with for want of a value, and no one has touched them. */
export const isUnbegun = (list: FieldState) => list.value === undefined && !list.hasEdits;

export const listStructure: Structure = {
  fits: Array.isArray,
  create(list, initial) {
    const length = Math.min(list.descriptor.rowsAtStart ?? 0, MAX_ROWS_AT_START);
    return ((initial as unknown[] | undefined) ?? Array.from({ length })).map((value, index) =>
      createItem(list, value, index),
    );
  },
  read(list, parts) {
    const value = parts.map((part) => part.value);
    if (!parts.length || !isUnbegun(list)) return { value, fill: parts.length ? CONTENT : EMPTY };
    // They count only where the list is needed, and even there do not make its section count as begun.
    if (!mustBeGiven(list)) return { value, fill: EMPTY };
    return { value, fill: DEFAULTS, isImplied: true, isIncomplete: parts.some((part) => part.isIncomplete) };
  },
};
