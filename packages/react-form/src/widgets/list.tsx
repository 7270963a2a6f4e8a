import { createItem } from '../../../form/src/internal.js';
import { FieldView } from '../parts/field-view.js';
import { Rows } from '../parts/rows.js';
import type { BuiltInProps, Widget } from './widget.js';

export const List: Widget<BuiltInProps> = (props) => (
  <Rows {...props} isOrdered create={createItem} Content={FieldView} />
);

List.layout = 'group';
