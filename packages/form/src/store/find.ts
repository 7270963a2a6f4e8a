// Ways to get at the fields of a form that is in use.
import type { FieldState } from './field.js';
import { read } from './read.js';
import { isConcealed } from './traits.js';

/** Calls `visit` for each field that has a control, though that may be folded away. */
export function eachVisible(field: FieldState, visit: (field: FieldState) => void): void {
  if (isConcealed(field)) return;
  visit(field);
  if (!field.isNull) for (const child of field.children) eachVisible(child, visit);
}

export const rowOfKey = ({ children }: FieldState, key: unknown): FieldState | undefined =>
  key === undefined ? undefined : children.find(({ children: [name] }) => name && read(name).value === key);

/** Which branch of a union is on show, or -1. */
export const shownIndex = ({ children: [shown], branches = [] }: FieldState): number =>
  shown ? branches.indexOf(shown) : -1;
