import { deferred } from '../parts/deferred.js';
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
import type { Widgets } from './widget.js';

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
  multi_search: deferred(search),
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
