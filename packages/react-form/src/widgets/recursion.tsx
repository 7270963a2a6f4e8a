import { FieldView } from '../parts/field-view.js';
import { Rows } from '../parts/rows.js';
import { createChild } from '../store/create.js';
import { CONTENT, EMPTY, type FieldState } from '../store/field.js';
import type { BuiltInProps, Widget } from './widget.js';

const createLevel = (field: FieldState, value?: unknown) =>
  createChild(field, { type: 'ref', id: field.descriptor.id }, value, true);

/** A field that holds its own kind. Each level is added by the person, since the levels have no end. */
export const Recursion: Widget<BuiltInProps> = (props) => (
  <Rows
    {...props}
    max={1}
    create={() => createLevel(props.state)}
    render={(row, label) => <FieldView state={row} label={label} />}
  />
);

Recursion.layout = 'group';
Recursion.structure = {
  fits: () => true,
  create: (field, initial) => (initial === undefined ? [] : [createLevel(field, initial)]),
  read: (_, [part]) => ({ value: part?.value, fill: part ? CONTENT : EMPTY }),
  find: ({ children }) => [children[0], 0],
};
