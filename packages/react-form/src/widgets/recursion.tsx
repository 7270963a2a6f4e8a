import { createLevel } from '../../../form/src/internal.js';
import { FieldView } from '../parts/field-view.js';
import { Rows } from '../parts/rows.js';
import type { BuiltInProps, Widget } from './widget.js';

/** A field that holds its own kind, as a list of at most one row. */
export const Recursion: Widget<BuiltInProps> = (props) => (
  <Rows {...props} max={1} create={createLevel} Content={FieldView} />
);

Recursion.layout = 'group';
