import type { WidgetKey } from '../../../form/src/internal.js';
import { deferred } from '../parts/deferred.js';
import { AnyValue } from './any-value.js';
import { Checkbox } from './checkbox.js';
import { Checkboxes } from './checkboxes.js';
import { Constant } from './constant.js';
import { DateBox } from './date.js';
import { List } from './list.js';
import { NumberBox } from './number.js';
import { Radios } from './radios.js';
import { RecordRows } from './record.js';
import { Recursion } from './recursion.js';
import { Section } from './section.js';
import { Select } from './select.js';
import { Text } from './text.js';
import { Tuple } from './tuple.js';
import { Union } from './union.js';
import type { BuiltInProps, LeafProps, Widget } from './widget.js';

const Search = deferred(() => import('./search.js'), { isBox: true });

export const leafWidgets = {
  string: Text,
  integer: NumberBox,
  float: NumberBox,
  boolean: Checkbox,
  constant: Constant,
  select: Select,
  multi_select: Checkboxes,
  radio: Radios,
  datetime: DateBox,
  search: Search,
  multi_search: Search,
  slider: deferred(() => import('./slider.js')),
  duration: deferred(() => import('./duration.js'), { layout: 'group' }),
  iso_duration: deferred(() => import('./iso-duration.js'), { layout: 'group' }),
  color_rgb: deferred(() => import('./color.js')),
  unknown: deferred(() => import('./unknown.js'), { isBox: true }),
} satisfies Record<string, Widget<LeafProps>>;

export const builtInWidgets: Record<WidgetKey, Widget<BuiltInProps> | Widget<LeafProps>> = {
  ...leafWidgets,
  expandable: Section,
  list: List,
  tuple: Tuple,
  record: RecordRows,
  union: Union,
  any: AnyValue,
  ref: Recursion,
};
