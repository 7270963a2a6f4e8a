import type { Params } from '../../../core/src/internal.js';
import { hasTime } from '../../../serialize/src/internal.js';
import { englishLater } from '../messages/en-later.js';
import type { AnyField, FieldState } from '../store/field.js';
import { resolve } from '../store/resolve.js';
import { branchesOf, branchTitles, listed } from './branch-titles.js';
import { humanize, type Texts } from './texts.js';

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

function typeKeyOf({ type, format = '%Y%H' }: AnyField): string | undefined {
  if (type === 'file' || format === 'data-url') return 'type_file';
  if (type !== 'datetime') return TYPE_NAMES.get(type);
  return hasTime(format) ? (/%[Yy]/.test(format) ? 'type_datetime' : 'type_time') : 'type_date';
}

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
  const message = (key: string, params?: Params) => texts.message(key, params, englishLater);
  const branches = branchesOf(union);
  const names = branchTitles(union, texts).map((title, index) => {
    const branch = branches[index] as AnyField;
    return title || byFields(branch, branches) || message(typeKeyOf(branch) ?? 'type_other', { count: index + 1 });
  });

  return names.map((name, index) => {
    if (names.indexOf(name) === names.lastIndexOf(name)) return name;
    const { item } = branches[index] as AnyField;
    const inner = item && resolve(item, union.model, true);
    const key = inner && typeKeyOf(inner);
    const detail = inner && (inner.label ?? (byFields(inner, []) || (key && message(key))));
    return `${name} (${detail || index + 1})`;
  });
}
