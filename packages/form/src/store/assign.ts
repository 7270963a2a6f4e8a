// Values that come from code. The fields are changed in place, so that their controls keep the focus.
import { isEqual } from '../../../core/src/internal.js';
import { followConditions } from './conditions.js';
import { createField } from './create.js';
import { childNamed, type FieldState, isBlank } from './field.js';
import { shownIndex } from './find.js';
import type { FormState } from './form-state.js';
import { read } from './read.js';
import { notify } from './signal.js';
import { hasUnread, isRest } from './traits.js';

/** Makes an old field like a fresh one, or returns false to leave it and all in it alone. */
export type Update = (old: FieldState, fresh: FieldState) => boolean;

export const hasSameParts = (old: FieldState, fresh: FieldState) =>
  old.rules.structure === fresh.rules.structure && shownIndex(old) === shownIndex(fresh);

/** The old field that each child of a fresh one takes over from. */
function counterparts(old: FieldState, fresh: FieldState): (FieldState | undefined)[] {
  if (!hasSameParts(old, fresh)) return [];
  if (!fresh.descriptor.schema) return old.children;
  return fresh.children.map((child) =>
    isRest(child) ? old.children.find(isRest) : childNamed(old, child.descriptor.name),
  );
}

export function merge(old: FieldState, fresh: FieldState, update: Update): void {
  const olds = counterparts(old, fresh);
  const index = shownIndex(fresh);
  if (!update(old, fresh)) return;
  old.children = fresh.children.map((child, at) => {
    const kept = olds[at];
    if (kept) merge(kept, child, update);
    else child.parent = old;
    return kept ?? child;
  });
  old.branches = fresh.branches?.map((_, at) => (at === index ? old.children[0] : undefined));
  followConditions(old);
  notify(old);
}

/** What a field holds, whether or not a condition hides it just now. */
const contentOf = (field: FieldState) => read({ ...field, isHidden: false });

export const holdSame = (old: FieldState, fresh: FieldState) =>
  !hasUnread(old) && isEqual(contentOf(old).value, contentOf(fresh).value);

/** As if a person had entered it: an empty text is no value, and what the field was opened with stays known. */
const enter: Update = (old, fresh) => {
  if (holdSame(old, fresh)) return false;
  fresh.keepsEmptyText = false;
  if (!old.keepsEmptyText && holdSame(old, fresh)) return false;
  const { described, descriptor, widget, rules, value, hadValue, isNull, unseen } = fresh;
  Object.assign(old, { described, descriptor, widget, rules, value, hadValue, isNull, unseen });
  Object.assign(old, { draft: undefined, problem: undefined, named: undefined, serverError: undefined });
  Object.assign(old, { isOmitted: false, isCleared: false, isEdited: !rules.structure, hasEdits: true });
  return true;
};

/** Gives a field a value. `null` clears a secret that the server holds. */
export function assign(form: Pick<FormState, 'change'>, field: FieldState, value: unknown): void {
  const { model, parent, described } = field;
  if (field.stored && value === null) {
    if (field.isCleared && isBlank(field)) return;
    form.change(field, { value: undefined, draft: undefined, problem: undefined, isCleared: true });
    notify(field);
    return;
  }
  model.ignoresSuggestions = true;
  const fresh = createField(model, parent, described, value, described.type === 'ref' && field.widget !== 'ref');
  model.ignoresSuggestions = false;
  const before = hasUnread(field) ? undefined : contentOf(field);
  merge(field, fresh, enter);
  if (!before || !isEqual(before.value, contentOf(field).value)) form.change(field, {});
}
