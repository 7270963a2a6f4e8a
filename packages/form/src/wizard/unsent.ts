// What a form holds and has not sent, as Back takes it along and as a draft keeps it.
import { findNonJson, getOwn, MAX_BODY_BYTES } from '../../../core/src/internal.js';
import type { UnreadText } from '../../../flow/src/internal.js';
import type { Serialized } from '../../../serialize/src/index.js';
import { isMasked, readDescriptors } from '../../../serialize/src/internal.js';
import { bareModel } from '../store/bare-model.js';
import { createField } from '../store/create.js';
import type { AnyField, FieldState, Problem } from '../store/field.js';
import type { FormState } from '../store/form-state.js';
import { fieldAt, pathOf } from '../store/paths.js';
import { read } from '../store/read.js';
import { notify } from '../store/signal.js';
import { isConcealed } from '../store/traits.js';

/** The server takes no more. */
const MAX_UNREAD = 100;

export interface Draft {
  input: unknown;
  unread: UnreadText[];
}

export interface Unsent {
  /** All of it, secrets too. */
  input(): unknown;
  draft(): Draft;
}

/** As JSON, in which a row that is still blank is null. */
const inputOf = (root: FieldState): unknown =>
  JSON.parse(JSON.stringify(read(root).value ?? null, (_, part) => (part === undefined ? null : part)));

function hasSecretInside({ schema = [], items = [], branches = [], item, rest, body }: AnyField): boolean {
  const parts: (AnyField | undefined)[] = [...schema, ...items, ...branches, item, rest, body];
  return parts.some((part) => part && (isMasked(part) || hasSecretInside(part)));
}

/** A value that fits none of its controls is edited as JSON, with any secret in it. */
const isSecret = ({ descriptor, rules }: FieldState) =>
  isMasked(descriptor) || (!rules.structure && hasSecretInside(descriptor));

const isFile = ({ widget }: FieldState) => widget === 'file' || widget === 'file_text';

/** A copy of the fields, in which some hold only what the server has given them. */
function without(root: FieldState, isLeftOut: (field: FieldState) => boolean): FieldState {
  let served: string | undefined;
  // A field that has taken over from another was opened with what had been typed there.
  function isFromServer(value: unknown): boolean {
    served ??= JSON.stringify(root.described);
    return value !== undefined && served.includes(JSON.stringify(value));
  }

  function copy(field: FieldState): FieldState {
    // The parts of a secret section are secrets, each of which may be a stored one.
    if (!isLeftOut(field) || (field.descriptor.schema && field.rules.structure))
      return { ...field, children: field.children.map(copy) };
    const { descriptor, saved, stored } = field;
    const value = descriptor.secret
      ? undefined
      : [saved, getOwn(descriptor.description, 'suggested_value')].find(isFromServer);
    // After a reload the form has no stored secret to give up, so the draft must say that it has.
    const isCleared = !!field.live?.asksAgainFor.length;
    return { ...field, value, saved: stored?.keep ?? value, children: [], problem: undefined, isCleared };
  }
  return copy(root);
}

/** A date that is half filled in has no text, since a browser does not tell it. */
const hasText = (field: FieldState) =>
  !isFile(field) && field.draft !== undefined && getOwn(field.draft, 'text') !== '';

function unreadIn(field: FieldState): UnreadText[] {
  if (isConcealed(field) || field.isNull || isSecret(field)) return [];
  const { widget, value, draft, problem, children } = field;
  if (!problem || !hasText(field)) return children.flatMap(unreadIn);
  const text = { path: [...pathOf(field)], widget, value, draft, problem };
  // A widget of a program's own may keep anything.
  return findNonJson(text) ? [] : [text];
}

function draftOf(root: FieldState): Draft {
  const draft = { input: inputOf(without(root, isSecret)), unread: unreadIn(root).slice(0, MAX_UNREAD) };
  if (new Blob([JSON.stringify(draft)]).size < MAX_BODY_BYTES * 0.9) return draft;
  // Files that make it too large must not cost the person their text.
  return { ...draft, input: inputOf(without(root, (field) => isSecret(field) || isFile(field))) };
}

export const unsentIn = (form: FormState): Unsent => ({
  input: () => inputOf(form.root),
  draft: () => draftOf(form.root),
});

/** For a form that a program draws, of which only the input is known. */
export const unsentFrom = (fields: Serialized, input: unknown): Unsent => ({
  input: () => JSON.parse(JSON.stringify(input ?? null)),
  draft() {
    const { root, bodies } = readDescriptors(fields, () => {});
    return draftOf(createField(bareModel(bodies), undefined, root, input));
  },
});

/** The field with the control, which in a union is the branch on show. */
const controlOf = (field: FieldState): FieldState =>
  field.branches && field.children[0] ? controlOf(field.children[0]) : field;

/** Puts the texts of a draft that were no values back into their controls. */
export function restoreUnread(form: FormState, unread: readonly UnreadText[]): void {
  for (const { path, widget, value, draft, problem } of unread) {
    const [found, rest] = fieldAt(form.root, path);
    const field = controlOf(found);
    if (rest.length || field.widget !== widget || field.isEdited) continue;
    // It is as `unreadIn` wrote it.
    form.change(field, { value, draft, problem: problem as Problem });
    notify(field);
  }
}
