import { FieldView } from '../parts/field-view.js';
import { Rows } from '../parts/rows.js';
import { createItem } from '../store/create.js';
import { listStructure } from '../store/structures/list.js';
import type { BuiltInProps, Widget } from './widget.js';

export const List: Widget<BuiltInProps> = (props) => (
  <Rows
    {...props}
    isOrdered
    create={() => createItem(props.state)}
    render={(row, label) => <FieldView state={row} label={label} />}
  />
);

List.layout = 'group';
List.empty = () => [];
List.structure = listStructure;
