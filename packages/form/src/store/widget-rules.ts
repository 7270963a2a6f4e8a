// Which widget a field gets, and what each built-in one submits. A renderer has a drawing for each key.
import { getOwn } from '../../../core/src/internal.js';
import { isMasked, readOptions, readSelector } from '../../../serialize/src/internal.js';
import type { LiveProps } from '../live/transport.js';
import { type AnyField, type FormModel, isRequired, type WidgetRules } from './field.js';
import { listStructure } from './structures/list.js';
import { recordStructure } from './structures/record.js';
import { recursionStructure } from './structures/recursion.js';
import { sectionStructure } from './structures/section.js';
import { tupleStructure } from './structures/tuple.js';
import { unionStructure } from './structures/union.js';

/** With more options than this, a list is searched and not scanned. */
const LONG_LIST = 20;

export const builtInRules = {
  string: { holdsText: true },
  integer: { holdsText: true },
  float: { holdsText: true },
  boolean: { empty: () => false },
  constant: { empty: (field) => (isRequired(field) ? field.value : undefined) },
  select: {},
  multi_select: { empty: () => [] },
  datetime: {},
  slider: {},
  search: {},
  multi_search: { empty: () => [] },
  source: {},
  multi_source: { empty: () => [] },
  duration: {},
  iso_duration: {},
  radio: {},
  color_rgb: {},
  file: {},
  file_text: {},
  unknown: {},
  expandable: { structure: sectionStructure },
  list: { structure: listStructure, empty: () => [] },
  tuple: { structure: tupleStructure },
  record: { structure: recordStructure, empty: () => ({}) },
  union: { structure: unionStructure },
  any: { structure: unionStructure },
  ref: { structure: recursionStructure },
} satisfies Record<string, WidgetRules>;

export type WidgetKey = keyof typeof builtInRules;

export type ContainerKey = {
  [Key in WidgetKey]: (typeof builtInRules)[Key] extends { structure: unknown } ? Key : never;
}[WidgetKey];

/** The widgets that a program adds or overrides. `undefined` takes a built-in one out. */
export type CustomRules = Readonly<Record<string, WidgetRules | undefined>>;

/** The key of a widget that suits the field better than the plain one for its type. */
function variantOf(field: AnyField): string | undefined {
  const [kind, { mode, custom_value, multiple, multiline }] = readSelector(field);
  if (kind === 'duration' || field.type === 'positive_time_period_dict') return 'duration';
  if (kind === 'color_rgb' || kind === 'file') return kind;
  if (mode === 'slider' && field.type !== 'select') return mode;
  if (
    custom_value ||
    kind === 'country' ||
    kind === 'language' ||
    (field.options && readOptions(field.options).length > LONG_LIST)
  ) {
    return multiple || field.type === 'multi_select' ? 'multi_search' : 'search';
  }
  if (field.type === 'select') return mode === 'list' ? 'radio' : undefined;
  if (field.type !== 'string') return undefined;
  if (field.format === 'duration') return 'iso_duration';
  return multiline ? 'textarea' : isMasked(field) ? 'password' : undefined;
}

const sourceKeyOf = ({ source, type }: AnyField) =>
  source && (type === 'list' || type === 'multi_select' ? 'multi_source' : 'source');

/** Looks a field up by its `widget`, the kind of its selector, its variant and its `type`, in that order. */
export function widgetPicker(custom?: CustomRules, { live, sources }: LiveProps = {}): FormModel['pick'] {
  // Where nothing gives options, a field with a `source` is typed in.
  const hasSources = !!(live ? live.options : sources);
  // A section keeps its fields, whatever draws it.
  const table: CustomRules = { ...builtInRules, ...custom, expandable: builtInRules.expandable };
  const inTable = (key: string | false | undefined) => (key && getOwn(table, key) ? key : undefined);
  return (field) => {
    const [kind] = readSelector(field);
    const key =
      inTable(field.widget) ??
      // A selector may share its name with a type that does not cover it, as `select` with `multiple` does.
      inTable(kind && !getOwn(builtInRules, kind) && kind) ??
      inTable(hasSources && sourceKeyOf(field)) ??
      inTable(variantOf(field)) ??
      inTable(field.type) ??
      'unknown';
    return [key, table[key] ?? builtInRules.unknown];
  };
}
