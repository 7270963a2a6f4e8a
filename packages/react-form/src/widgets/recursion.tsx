import { createLevel } from '../../../form/src/internal.js';
import { FieldView } from '../parts/field-view.js';
import { Rows } from '../parts/rows.js';
import type { BuiltInProps, Widget } from './widget.js';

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
