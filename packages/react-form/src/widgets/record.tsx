import { createRecordRow, type FieldState } from '../../../form/src/internal.js';
import { useForm } from '../parts/context.js';
import { FieldView } from '../parts/field-view.js';
import { Rows } from '../parts/rows.js';
import type { BuiltInProps, Widget } from './widget.js';

export const RecordRows: Widget<BuiltInProps> = (props) => {
  const { Frame, texts } = useForm();
  const render = ({ id, children }: FieldState, label: string) => (
    <Frame
      layout="group"
      label={label}
      required={false}
      help={null}
      error={undefined}
      ids={{ control: id, help: '', error: '' }}
    >
      <div className="fw-columns">
        {children.map((child, index) => (
          <FieldView
            key={child.id}
            state={child}
            label={child.descriptor.label ?? texts.message(index ? 'value' : 'key')}
          />
        ))}
      </div>
    </Frame>
  );
  return <Rows {...props} create={() => createRecordRow(props.state)} render={render} />;
};

RecordRows.layout = 'group';
