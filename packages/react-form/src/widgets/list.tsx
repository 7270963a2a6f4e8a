import { FieldView } from '../parts/field-view.js';
import { Rows } from '../parts/rows.js';
import { createChild } from '../store/create.js';
import { CONTENT, EMPTY, type FieldState } from '../store/field.js';
import type { BuiltInProps, Widget } from './widget.js';

function createRow(list: FieldState, value?: unknown): FieldState {
  const { item, secret } = list.descriptor;
  return createChild(list, secret ? { ...item, secret } : (item ?? {}), value, true);
}

export const List: Widget<BuiltInProps> = (props) => (
  <Rows
    {...props}
    isOrdered
    create={() => createRow(props.state)}
    render={(row, label) => <FieldView state={row} label={label} />}
  />
);

List.layout = 'group';
List.empty = () => [];
List.structure = {
  fits: Array.isArray,
  create: (field, initial = []) => (initial as unknown[]).map((value) => createRow(field, value)),
  read: (_, parts) => ({ value: parts.map((part) => part.value), fill: parts.length ? CONTENT : EMPTY }),
  find: ({ children }, [index]) => [children[Number(index)], 1],
};
