import { choicesOf, hasTime, readOptions } from '../../../serialize/src/internal.js';
import type { AnyField, FieldState } from '../store/field.js';
import { resolve } from '../store/resolve.js';
import { tagOf } from '../store/structures/union.js';
import { optionName } from './field-texts.js';
import { humanize, type Texts } from './texts.js';

const MAX_NAMED = 3;

const TYPE_NAMES = new Map<unknown, string>([
  ['string', 'type_string'],
  ['integer', 'type_number'],
  ['float', 'type_number'],
  ['boolean', 'type_boolean'],
  ['list', 'type_list'],
  ['tuple', 'type_list'],
  ['multi_select', 'type_list'],
  ['select', 'type_choice'],
  ['record', 'type_record'],
  ['object', 'type_record'],
]);

const CONSTANT_NAMES = new Map<unknown, string>([
  [null, 'no_value'],
  [true, 'yes'],
  [false, 'no'],
]);

function typeKeyOf({ type, format = '%Y%H' }: AnyField): string | undefined {
  if (type !== 'datetime') return TYPE_NAMES.get(type);
  return hasTime(format) ? (/%[Yy]/.test(format) ? 'type_datetime' : 'type_time') : 'type_date';
}

const listed = (names: string[]) => names.slice(0, MAX_NAMED).join(', ') + (names.length > MAX_NAMED ? ', …' : '');

/** A branch of fields is known by those that the others lack, the required ones if it has any. */
function byFields({ schema = [] }: AnyField, all: AnyField[]): string {
  const isOwn = (name: string) =>
    all.filter((other) => other.schema?.some((field) => field.name === name)).length === 1;
  const own = schema.filter(({ name }) => isOwn(name));
  const telling = [own.filter(({ required }) => required), own, schema.filter(({ required }) => required), schema];
  return listed((telling.find((fields) => fields.length) ?? []).map(({ name, label }) => label ?? humanize(name)));
}

/** The name of each branch of a union: from `strings`, else its title, its tag, its fields or its type. */
export function branchNames(union: FieldState, texts: Texts): string[] {
  const branches = (union.descriptor.branches ?? []).map((branch) => resolve(branch, union.model, true));
  const tags = branches.map((branch) => tagOf(union.descriptor, branch) ?? branch);

  const names = branches.map((branch, index) => {
    const tag = tags[index] as AnyField;
    const choices = choicesOf(tag) ?? [];
    const written = choices.map((choice) => optionName(union, texts, choice));
    if (branch.label && !written.some(Boolean)) return branch.label;
    // A label that every branch gives its tag names the key, and not the branch.
    const ownLabel = tags.filter(({ label }) => label === tag.label).length === 1 ? tag.label : undefined;
    const labels = new Map<unknown, string>(readOptions(tag.options));
    const nameOf = (choice: unknown) => {
      const key = CONSTANT_NAMES.get(choice);
      return ownLabel ?? (key ? texts.message(key) : humanize(labels.get(choice) ?? `${choice}`));
    };
    if (choices.length) return listed([...new Set(choices.map((choice, at) => written[at] ?? nameOf(choice)))]);
    return byFields(branch, branches) || texts.message(typeKeyOf(branch) ?? 'type_other', { count: index + 1 });
  });

  return names.map((name, index) => {
    if (names.indexOf(name) === names.lastIndexOf(name)) return name;
    const { item } = branches[index] as AnyField;
    const inner = item && resolve(item, union.model, true);
    const key = inner && typeKeyOf(inner);
    const detail = inner && (inner.label ?? (byFields(inner, []) || (key && texts.message(key))));
    return `${name} (${detail || index + 1})`;
  });
}
