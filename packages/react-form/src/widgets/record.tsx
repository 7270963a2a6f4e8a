import { createRecordRow, type FieldState } from '../../../form/src/internal.js';
import { bareFrame } from '../look/frame-props.js';
import { useForm } from '../parts/context.js';
import { FieldView } from '../parts/field-view.js';
import { Rows } from '../parts/rows.js';
import type { BuiltInProps, Widget } from './widget.js';

function Entry({ state: { id, children }, label }: { state: FieldState; label: string }) {
  const { Frame, texts, components } = useForm();
  return (
    <Frame {...bareFrame(id, label)} layout="group">
      <components.Columns>
        {children.map((child, index) => (
          <FieldView
            key={child.id}
            state={child}
            label={child.descriptor.label ?? texts.message(index ? 'value' : 'key')}
          />
        ))}
      </components.Columns>
    </Frame>
  );
}

export const RecordRows: Widget<BuiltInProps> = (props) => <Rows {...props} create={createRecordRow} Content={Entry} />;

RecordRows.layout = 'group';
