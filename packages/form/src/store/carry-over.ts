import { isEqual } from '../../../core/src/internal.js';
import { hasType } from '../../../serialize/src/internal.js';
import { followConditions } from './conditions.js';
import { createChild } from './create.js';
import { type AnyField, childNamed, type FieldState } from './field.js';
import { read } from './read.js';
import { createSuccessor } from './successor.js';
import { isRest } from './traits.js';

/** A descriptor apart from what it suggests. A server that rejects an answer sends that answer back as suggestions. */
const shapeOf = (descriptor: AnyField) =>
  JSON.stringify(descriptor, (key, value) => (key === 'description' || key === 'help' ? undefined : value));

function carried(old: FieldState | undefined, fresh: FieldState, parent: FieldState | undefined): FieldState {
  if (!old) return fresh;
  const isKept = old.hasEdits
    ? shapeOf(old.descriptor) === shapeOf(fresh.descriptor)
    : isEqual(old.descriptor, fresh.descriptor);
  if (isKept) return Object.assign(old, { parent, described: fresh.described });
  if (!old.hasEdits || !parent) return fresh;
  const { value, draft, problem, isNull } = old;
  if (!old.rules.structure && old.widget === fresh.widget)
    return Object.assign(fresh, { value, draft, problem, isNull, isEdited: true, hasEdits: true });
  return Object.assign(createChild(parent, fresh.descriptor, read(old).value), { isEdited: true, hasEdits: true });
}

/** The root for new descriptors, with the fields that have not changed, and the values of those that were edited. */
export function carryOver(old: FieldState, fresh: FieldState): FieldState {
  if (!fresh.descriptor.schema) return carried(old, fresh, undefined);
  const byName = new Map(old.children.map((child) => [child.descriptor.name, child]));
  fresh.children = fresh.children.map((child) => carried(byName.get(child.descriptor.name), child, fresh));
  fresh.hasEdits = old.hasEdits;
  followConditions(fresh);
  return fresh;
}

/** Moves what all branches of a union share from the one on show to another. */
export function carryShared({ children: [from], descriptor }: FieldState, to: FieldState | undefined): void {
  const { shared: names } = descriptor;
  if (!names || !from?.descriptor.schema || !to?.descriptor.schema) return;
  to.children = to.children.map((field) => {
    const old = isRest(field)
      ? from.children.find(isRest)
      : names.includes(`${field.descriptor.name}`) && childNamed(from, field.descriptor.name);
    if (!old || !(old.hasEdits || old.isSaved) || field.descriptor.type === 'constant') return field;
    const { value } = read(old);
    return value === undefined || hasType(field.descriptor, value)
      ? createSuccessor(to, field.described, value)
      : field;
  });
  const kept = Object.entries(from.unseen ?? {}).filter(([key]) => !childNamed(to, key));
  if (to.descriptor.extra && kept.length) to.unseen = Object.fromEntries(kept);
  followConditions(to);
}
