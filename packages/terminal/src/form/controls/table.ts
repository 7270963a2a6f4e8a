import type { ContainerKey, WidgetKey } from '../../../../form/src/internal.js';
import { askBoolean, askConstant, askMultiSelect, askSearch, askSelect, askSource } from './chosen.js';
import type { Control } from './control.js';
import { askDuration, askIsoDuration } from './duration.js';
import { askFile, askFileText } from './file.js';
import { askColor, askDate, askNumber, askText, askUnknown } from './typed.js';

export type LeafKey = Exclude<WidgetKey, ContainerKey>;

export const CONTROLS: Record<LeafKey, Control> = {
  string: askText,
  integer: askNumber,
  float: askNumber,
  slider: askNumber,
  boolean: askBoolean,
  constant: askConstant,
  select: askSelect,
  radio: askSelect,
  multi_select: askMultiSelect,
  search: askSearch,
  multi_search: askSearch,
  source: askSource,
  multi_source: askSource,
  datetime: askDate,
  duration: askDuration,
  iso_duration: askIsoDuration,
  color_rgb: askColor,
  file: askFile,
  file_text: askFileText,
  unknown: askUnknown,
};
