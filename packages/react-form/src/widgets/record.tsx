import { createRecordRow, type FieldState } from '../../../form/src/internal.js';
import { useForm } from '../parts/context.js';
import { FieldView } from '../parts/field-view.js';
import { NOTHING_ELSE } from '../parts/inner.js';
import { Rows } from '../parts/rows.js';
import type { BuiltInProps, Widget } from './widget.js';

function Entry({ state: { id, children }, label }: { state: FieldState; label: string }) {
  const { Frame, texts, components } = useForm();
  return (
    <Frame layout="group" label={label} ids={{ control: id, help: '', error: '' }} {...NOTHING_ELSE}>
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
