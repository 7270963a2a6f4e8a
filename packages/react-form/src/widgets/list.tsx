import { FieldView } from '../parts/field-view.js';
import { Rows } from '../parts/rows.js';
import { createItem } from '../store/create.js';
import { CONTENT, EMPTY } from '../store/field.js';
import type { BuiltInProps, Widget } from './widget.js';

export const List: Widget<BuiltInProps> = (props) => (
  <Rows
    {...props}
    isOrdered
    create={() => createItem(props.state, props.field)}
    render={(row, label) => <FieldView state={row} label={label} />}
  />
);

List.layout = 'group';
List.empty = () => [];
List.structure = {
  fits: Array.isArray,
  create: (field, initial = []) => (initial as unknown[]).map((value) => createItem(field, field.descriptor, value)),
  read: (_, parts) => ({ value: parts.map((part) => part.value), fill: parts.length ? CONTENT : EMPTY }),
  find: ({ children }, [index]) => [children[Number(index)], 1],
};
