import { getOwn } from '../../../core/src/values/shape.js';
import { readOptions, readSelector } from '../../../serialize/src/read/options.js';
import { deferred } from '../parts/deferred.js';
import type { AnyField, FormModel } from '../store/field.js';
import { isMasked } from '../store/traits.js';
import { AnyValue } from './any-value.js';
import { Checkbox } from './checkbox.js';
import { Checkboxes } from './checkboxes.js';
import { Constant } from './constant.js';
import { List } from './list.js';
import { NumberBox } from './number.js';
import { RecordRows } from './record.js';
import { Recursion } from './recursion.js';
import { Section } from './section.js';
import { Select } from './select.js';
import { Text } from './text.js';
import { Tuple } from './tuple.js';
import { Union } from './union.js';
import type { Widget, Widgets } from './widget.js';

/** With more options than this, a list is searched and not scanned. */
const LONG_LIST = 20;

const search = () => import('./search.js');

export const builtInWidgets = {
  string: Text,
  integer: NumberBox,
  float: NumberBox,
  boolean: Checkbox,
  constant: Constant,
  select: Select,
  multi_select: Checkboxes,
  expandable: Section,
  list: List,
  tuple: Tuple,
  record: RecordRows,
  union: Union,
  any: AnyValue,
  ref: Recursion,
  datetime: deferred(() => import('./date.js')),
  slider: deferred(() => import('./slider.js')),
  search: deferred(search),
  multi_search: Object.assign(deferred(search), { empty: Checkboxes.empty }),
  duration: Object.assign(
    deferred(() => import('./duration.js')),
    { layout: 'group' },
  ),
  iso_duration: Object.assign(
    deferred(() => import('./iso-duration.js')),
    { layout: 'group' },
  ),
  radio: Object.assign(
    deferred(() => import('./radios.js')),
    { layout: 'group' },
  ),
  color_rgb: deferred(() => import('./color.js')),
  unknown: deferred(() => import('./unknown.js')),
  // The containers take props that are not public.
} as Record<string, unknown> as Widgets;

/** The key of a widget that suits the field better than the plain one for its type. */
function variantOf(field: AnyField): string | undefined {
  const [kind, { mode, custom_value, multiple, multiline }] = readSelector(field);
  if (kind === 'duration' || field.type === 'positive_time_period_dict') return 'duration';
  if (kind === 'color_rgb') return kind;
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

/** Looks a field up by its `widget`, the kind of its selector, its variant and its `type`, in that order. */
export const widgetPicker =
  (widgets: Widgets): FormModel['pick'] =>
  (field) => {
    const [kind] = readSelector(field);
    // A selector may share its name with a type that does not cover it, as `select` with `multiple` does.
    const keys = [field.widget, !getOwn(builtInWidgets, kind) && kind, variantOf(field), field.type];
    const key = keys.find((each) => each && getOwn(widgets, each)) || 'unknown';
    return [key, widgets[key] as Widget];
  };
