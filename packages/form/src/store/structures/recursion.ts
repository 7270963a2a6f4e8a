import { createChild } from '../create.js';
import { CONTENT, EMPTY, type FieldState, type Structure } from '../field.js';

export const createLevel = (field: FieldState, value?: unknown): FieldState =>
  createChild(field, { type: 'ref', id: field.descriptor.id }, value, true);

/** A field that holds its own kind. Each level is added by the person, since the levels have no end. */
export const recursionStructure: Structure = {
  fits: () => true,
  create: (field, initial) => (initial === undefined ? [] : [createLevel(field, initial)]),
  read: (_, [part]) => ({ value: part?.value, fill: part ? CONTENT : EMPTY }),
};
