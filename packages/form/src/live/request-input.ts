// The part of a form's input that one call needs. A file or a password elsewhere in the form stays in the page.
import type { Condition } from '../../../core/src/index.js';
import { type Dict, getOwn } from '../../../core/src/internal.js';
import type { FieldRequest } from '../../../flow/src/internal.js';
import { ORIGIN, type Test } from '../../../serialize/src/internal.js';
import { childNamed, type FieldState, lineOf } from '../store/field.js';
import { type Keys, pathOf, valueAt } from '../store/paths.js';
import { read } from '../store/read.js';
import { hasUnread } from '../store/traits.js';

/** The fields beside one. A row or a branch has those of the field that it is a part of. */
export function siblingsNamed({ parent }: FieldState, names: readonly unknown[]): FieldState[] {
  const section = lineOf(parent).find(({ descriptor }) => descriptor.schema);
  return names.flatMap((name) => (section && childNamed(section, name)) ?? []);
}

export const dependenciesOf = (field: FieldState): FieldState[] =>
  siblingsNamed(field, field.descriptor.dependsOn ?? []);

export const namesOf = (fields: readonly FieldState[]): string[] =>
  fields.map(({ descriptor }) => `${descriptor.name}`);

function namesIn(condition: Condition | Test | undefined): unknown[] {
  if (typeof condition !== 'object') return [];
  if ('length' in condition) return condition.flatMap(namesIn);
  if ('conditions' in condition) return condition.conditions.flatMap(namesIn);
  return ['at' in condition ? condition.at[0] : condition.field];
}

/** The siblings that decide whether a field applies, and which branch it is in. */
function decidersOf(field: FieldState): FieldState[] {
  const { parent, described } = field;
  if (!parent?.descriptor.schema) return [];
  const { visible, shownWhen, cases = [] } = described;
  const tags = parent.parent?.branches
    ? parent.children.filter(({ descriptor }) => descriptor.type === 'constant')
    : [];
  const names = [visible, shownWhen, ...cases.map(({ when }) => when)].flatMap(namesIn);
  return [...tags, ...siblingsNamed(field, [...names, parent.parent?.descriptor.discriminator])];
}

/** A descriptor does not say that a section is a secret, but a `dependsOn` that no function reads has no other use. */
const bindsItsParts = ({ descriptor: { secret, check, source } }: FieldState) => secret || !(check || source);

/** A stored secret is restored only along with what it depends on, or a secret section around it does. */
export const guardsOf = (field: FieldState): FieldState[] =>
  field.stored ? [field, ...lineOf(field.parent).filter(bindsItsParts)].flatMap(dependenciesOf) : [];

/** Sets a value at a path. The rows before one are null, so that it keeps its index. */
function withValue(whole: unknown, [key, ...rest]: Keys, value: unknown): unknown {
  if (key === undefined) return value;
  const inner = withValue(getOwn(whole, key), rest, value);
  if (typeof key === 'number') {
    const rows: unknown[] = Array.isArray(whole) ? whole : [];
    return Array.from({ length: Math.max(rows.length, key + 1) }, (_, at) => (at === key ? inner : (rows[at] ?? null)));
  }
  return { ...(whole as Dict | undefined), ...(inner !== undefined && { [key]: inner }) };
}

/** An input with the values of `wanted`, and with what it takes to find those and `subject` in the schema. */
export function inputWith(root: FieldState, wanted: readonly FieldState[], subject?: FieldState): unknown {
  const around = lineOf(subject);
  const sent = new Set([...wanted, ...around.flatMap(decidersOf)]);
  for (const field of sent) for (const other of [...decidersOf(field), ...guardsOf(field)]) sent.add(other);

  let input = subject ? withValue(undefined, pathOf(subject), undefined) : {};
  for (const section of around) {
    const origin = getOwn(section.unseen, ORIGIN);
    if (origin !== undefined) input = withValue(input, [...pathOf(section), ORIGIN], origin);
  }
  for (const path of [...sent].map(pathOf)) input = withValue(input, path, valueAt(root, path));
  return input;
}

export const requestAbout = (root: FieldState, field: FieldState, wanted: readonly FieldState[]): FieldRequest => ({
  path: [...pathOf(field)],
  input: inputWith(root, wanted, field),
});

/** What fields hold, to tell later whether that has changed. It stays the same when their row moves. */
export function snapshotOf(fields: readonly FieldState[]): unknown[] {
  const all = new Set([...fields, ...fields.flatMap(guardsOf)]);
  return [...all].map((field) => [read(field).value, hasUnread(field), !!field.isCleared]);
}
