import { createChild, suggestionOf } from './create.js';
import type { AnyField, FieldState } from './field.js';

/** Makes a field that takes over from another, with a value that the person has seen there or with none. */
export function createSuccessor(parent: FieldState, described: AnyField, value: unknown): FieldState {
  const { description } = described;
  const unsuggested =
    suggestionOf(described) === undefined
      ? described
      : { ...described, description: { ...(description as object), suggested_value: undefined } };
  const field = createChild(parent, unsuggested, value);
  field.described = described;
  field.hasEdits = value !== undefined;
  return field;
}
