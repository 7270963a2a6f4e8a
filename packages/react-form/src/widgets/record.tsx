import { createRecordRow, type FieldState } from '../../../form/src/internal.js';
import { bareFrame } from '../look/frame-props.js';
import { useForm } from '../parts/context.js';
import { Rows } from '../parts/rows.js';
import { SideBySide } from '../parts/side-by-side.js';
import type { BuiltInProps, Widget } from './widget.js';

function Entry({ state, label }: { state: FieldState; label: string }) {
  const { Frame, texts } = useForm();
  return (
    <Frame {...bareFrame(state.id, label)} layout="group">
      <SideBySide state={state} labelAt={(index) => texts.message(index ? 'value' : 'key')} />
    </Frame>
  );
}

export const RecordRows: Widget<BuiltInProps> = (props) => <Rows {...props} create={createRecordRow} Content={Entry} />;

RecordRows.layout = 'group';
