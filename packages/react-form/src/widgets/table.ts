import type { WidgetKey } from '../../../form/src/internal.js';
import { deferred } from '../parts/deferred.js';
import { Checkbox } from './checkbox.js';
import { Checkboxes } from './checkboxes.js';
import { DateBox } from './date.js';
import { List } from './list.js';
import { NumberBox } from './number.js';
import { Radios } from './radios.js';
import { RecordRows } from './record.js';
import { Recursion } from './recursion.js';
import { Section } from './section.js';
import { Select } from './select.js';
import { Source } from './source.js';
import { Text } from './text.js';
import { Tuple } from './tuple.js';
import { Union } from './union.js';
import type { BuiltInProps, LeafProps, Widget } from './widget.js';

const Search = deferred((rare) => rare.Search, { isBox: true });

export const leafWidgets = {
  string: Text,
  integer: NumberBox,
  float: NumberBox,
  boolean: Checkbox,
  select: Select,
  multi_select: Checkboxes,
  radio: Radios,
  datetime: DateBox,
  search: Search,
  multi_search: Search,
  source: Source,
  multi_source: Source,
  constant: deferred((rare) => rare.Constant),
  slider: deferred((rare) => rare.Slider),
  duration: deferred((rare) => rare.Duration, { layout: 'group' }),
  iso_duration: deferred((rare) => rare.IsoDuration, { layout: 'group' }),
  color_rgb: deferred((rare) => rare.Color),
  file: deferred((rare) => rare.FileField),
  file_text: deferred((rare) => rare.FileText, { isBox: true }),
  unknown: deferred((rare) => rare.Unknown, { isBox: true }),
} satisfies Record<string, Widget<LeafProps>>;

export const builtInWidgets: Record<WidgetKey, Widget<BuiltInProps> | Widget<LeafProps>> = {
  ...leafWidgets,
  expandable: Section,
  list: List,
  tuple: Tuple,
  record: RecordRows,
  union: Union,
  any: deferred((rare) => rare.AnyValue, { ownsFrame: true }),
  ref: Recursion,
};
